/**
 * The figures for Prometheus. It reads across features and writes nothing.
 */
@NullMarked
package dev.smartbox.hub.metrics;

import org.jspecify.annotations.NullMarked;
