/**
 * The ErgoFlow client. It returns complete lists or fails, and judges no record: that is the plan's job.
 *
 * <p>From the top: {@code ErgoFlow}, {@code Puller}, {@code Pages}, {@code Session} (the token), {@code Caller}
 * (retries and the clock), {@code Wire} (one exchange).
 */
@NullMarked
package dev.smartbox.provisioning.ergoflow;

import org.jspecify.annotations.NullMarked;
