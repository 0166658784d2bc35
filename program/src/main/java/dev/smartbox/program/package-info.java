/**
 * What the hub, the kiosk and the testbed have in common as programs: exit codes, logs, private files and background
 * loops. It knows nothing of cards.
 */
@NullMarked
package dev.smartbox.program;

import org.jspecify.annotations.NullMarked;
