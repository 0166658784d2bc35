/** The kiosk's failure that a technician reads, and writing a file so that its failure is one of those. */
@NullMarked
package dev.smartbox.kiosk.failure;

import org.jspecify.annotations.NullMarked;
