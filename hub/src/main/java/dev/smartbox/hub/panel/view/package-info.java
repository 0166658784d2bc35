/**
 * What every page is made of: the request as a page sees it, forms, links, words and rendering. It changes nothing.
 */
@NullMarked
package dev.smartbox.hub.panel.view;

import org.jspecify.annotations.NullMarked;
