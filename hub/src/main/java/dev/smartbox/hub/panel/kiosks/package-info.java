/**
 * The pages of kiosks and their rules.
 */
@NullMarked
package dev.smartbox.hub.panel.kiosks;

import org.jspecify.annotations.NullMarked;
