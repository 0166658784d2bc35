/**
 * What only this kiosk knows, in an H2 file that cannot be rebuilt: events, records and menu actions until the hub has them, used
 * PINs and lock-outs.
 */
@NullMarked
package dev.smartbox.kiosk.journal;

import org.jspecify.annotations.NullMarked;
