/** Runs: pull, plan and apply, and the history of each. A source has one run at a time, across all replicas. */
@NullMarked
package dev.smartbox.hub.sources.runs;

import org.jspecify.annotations.NullMarked;
