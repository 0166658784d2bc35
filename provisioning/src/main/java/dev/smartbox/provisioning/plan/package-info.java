/**
 * What a sync should change, as a pure function of the present state and a pull. No I/O and no clock.
 */
@NullMarked
package dev.smartbox.provisioning.plan;

import org.jspecify.annotations.NullMarked;
