/**
 * The pages of visitors' PINs.
 */
@NullMarked
package dev.smartbox.hub.panel.visitors;

import org.jspecify.annotations.NullMarked;
