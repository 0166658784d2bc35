/**
 * What has happened: events, records, reports, privacy and restores. It may use every area but {@code health}, {@code
 * panel} and {@code server}.
 */
@NullMarked
package dev.smartbox.hub.history;

import org.jspecify.annotations.NullMarked;
