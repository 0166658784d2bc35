/** The pages of applications, their records, and API tokens. */
@NullMarked
package dev.smartbox.hub.panel.applications;

import org.jspecify.annotations.NullMarked;
