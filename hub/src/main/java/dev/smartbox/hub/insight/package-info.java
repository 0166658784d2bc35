/**
 * How the site stands, for admins and for Prometheus. It reads across features and writes nothing.
 */
@NullMarked
package dev.smartbox.hub.insight;

import org.jspecify.annotations.NullMarked;
