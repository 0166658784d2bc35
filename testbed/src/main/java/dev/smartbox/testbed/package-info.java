/**
 * The entry point of the commands that never ship to a site.
 */
@NullMarked
package dev.smartbox.testbed;

import org.jspecify.annotations.NullMarked;
