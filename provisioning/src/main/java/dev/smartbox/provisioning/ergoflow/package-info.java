/**
 * The ErgoFlow client. It returns complete lists or fails, and judges no record: that is the plan's job.
 *
 * <p>From the top: {@code ErgoFlow}, {@code Puller}, {@code PageReader}, {@code ErgoFlowSession} (the token), {@code RetryingCaller}
 * (retries and the clock), {@code ErgoFlowHttp} (one exchange).
 */
@NullMarked
package dev.smartbox.provisioning.ergoflow;

import org.jspecify.annotations.NullMarked;
