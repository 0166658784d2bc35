/**
 * The data folder, its keys and its H2 files: durable writes, snapshot reads, and what happens to a file that is
 * damaged or cannot be written. It knows nothing of what the files hold.
 */
@NullMarked
package dev.smartbox.kiosk.store;

import org.jspecify.annotations.NullMarked;
