/**
 * The panel's first page.
 */
@NullMarked
package dev.smartbox.hub.panel.overview;

import org.jspecify.annotations.NullMarked;
