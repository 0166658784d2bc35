/** The pages of an auditor: the access report, the audit list, and exports of lists. */
@NullMarked
package dev.smartbox.hub.panel.reports;

import org.jspecify.annotations.NullMarked;
