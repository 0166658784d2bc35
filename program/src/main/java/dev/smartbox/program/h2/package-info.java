/**
 * How hub and kiosk keep an embedded H2 file durable and small. It knows nothing of their tables.
 */
@NullMarked
package dev.smartbox.program.h2;

import org.jspecify.annotations.NullMarked;
