/**
 * A kiosk's local settings: the TOML file that a technician edits, the join file, and the membership that enrollment
 * writes.
 */
@NullMarked
package dev.smartbox.kiosk.settings;

import org.jspecify.annotations.NullMarked;
