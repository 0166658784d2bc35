/**
 * A simulated ErgoFlow, as strict as the real one is known to be, which can be changed while it runs. It shares no
 * parsing code with the client, so that the two cannot agree on a mistake.
 */
@NullMarked
package dev.smartbox.simulator;

import org.jspecify.annotations.NullMarked;
