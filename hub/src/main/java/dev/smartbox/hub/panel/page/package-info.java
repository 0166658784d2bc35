/** What the panel's pages share: their routes and gates, pickers, the form for a file, and the two GDPR requests. */
@NullMarked
package dev.smartbox.hub.panel.page;

import org.jspecify.annotations.NullMarked;
