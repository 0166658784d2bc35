/**
 * From a read to its consequences: hash, look up, decide, journal, then relay and listeners. It also checks that the
 * application answers. It never asks the hub.
 */
@NullMarked
package dev.smartbox.kiosk.swipe;

import org.jspecify.annotations.NullMarked;
