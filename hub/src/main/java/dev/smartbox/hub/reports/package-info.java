/** Reports for an auditor. It reads across features and writes nothing. */
@NullMarked
package dev.smartbox.hub.reports;

import org.jspecify.annotations.NullMarked;
