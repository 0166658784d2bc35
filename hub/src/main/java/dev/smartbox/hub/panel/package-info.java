/**
 * The admins' web panel. A page reads a form, calls the same method as the API, and shows a template of
 * {@code src/main/jte}. It has no SQL and no table.
 */
@NullMarked
package dev.smartbox.hub.panel;

import org.jspecify.annotations.NullMarked;
