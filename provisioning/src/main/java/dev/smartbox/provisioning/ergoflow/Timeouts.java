package dev.smartbox.provisioning.ergoflow;

import java.time.Duration;

/**
 * How long the client waits.
 *
 * @param reply for one whole reply, body included
 * @param firstRetry before the second try of a request; it doubles with each further try
 * @param retryAfter the longest {@code Retry-After} that is obeyed
 * @param failedGroups the time that member lists which then fail may take together, before the rest are left unread
 * @param total for a whole pull
 */
record Timeouts(Duration reply, Duration firstRetry, Duration retryAfter, Duration failedGroups, Duration total) {
    static final Timeouts DEFAULT = new Timeouts(
            Duration.ofSeconds(30),
            Duration.ofMillis(250),
            Duration.ofMinutes(2),
            Duration.ofMinutes(2),
            Duration.ofMinutes(15));
}
