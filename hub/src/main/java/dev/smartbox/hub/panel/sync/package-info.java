/**
 * The pages about ErgoFlow: the config, runs and the mirror.
 */
@NullMarked
package dev.smartbox.hub.panel.sync;

import org.jspecify.annotations.NullMarked;
