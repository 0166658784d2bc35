package dev.smartbox.hub.alerts;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** One part of the site that can need attention. */
public interface ConditionSource {
    /** How long something that happened once stays on the list. */
    Duration RECENT = Duration.ofDays(1);

    /** A condition whose start is not known begins {@code now}. */
    List<Alert> conditions(Instant now);
}
