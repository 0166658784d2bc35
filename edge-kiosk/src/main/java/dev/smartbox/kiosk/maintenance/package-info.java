/**
 * What a technician can see and do, as one set of functions. The screen and the terminal only present them.
 */
@NullMarked
package dev.smartbox.kiosk.maintenance;

import org.jspecify.annotations.NullMarked;
