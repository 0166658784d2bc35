/** The pages of an auditor: the access report and the audit list. */
@NullMarked
package dev.smartbox.hub.panel.reports;

import org.jspecify.annotations.NullMarked;
