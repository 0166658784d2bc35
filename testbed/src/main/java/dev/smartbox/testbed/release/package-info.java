/**
 * A small site's data directories, kept from each release so that later ones can prove that they still open them.
 */
@NullMarked
package dev.smartbox.testbed.release;

import org.jspecify.annotations.NullMarked;
