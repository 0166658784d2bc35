/** The notes that applications hand to their kiosks, such as what was dispensed. The hub never reads their data. */
@NullMarked
package dev.smartbox.hub.records;

import org.jspecify.annotations.NullMarked;
