/**
 * What the panel's pages share: their gates, the services that they call, and pickers.
 */
@NullMarked
package dev.smartbox.hub.panel.page;

import org.jspecify.annotations.NullMarked;
