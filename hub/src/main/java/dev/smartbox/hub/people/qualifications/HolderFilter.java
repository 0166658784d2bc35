package dev.smartbox.hub.people.qualifications;

import java.time.Duration;
import java.time.Instant;
import java.util.List;

/** A part of a qualification's holders. Only {@link #ALL} has those who are not active. */
public enum HolderFilter {
    ALL,
    VALID,
    /** Valid now, and ending within the qualification's days of warning. */
    ENDING,
    ENDED;

    public boolean takes(QualifiedPerson holder, Qualification kind, Instant now) {
        return switch (this) {
            case ALL -> true;
            case VALID -> holder.active() && holder.state() == QualifiedPerson.State.VALID;
            case ENDING -> holder.active() && holder.endsBy(now.plus(Duration.ofDays(kind.warnDays())));
            case ENDED -> holder.active() && holder.state() == QualifiedPerson.State.ENDED;
        };
    }

    public List<QualifiedPerson> among(List<QualifiedPerson> holders, Qualification kind, Instant now) {
        return holders.stream().filter(holder -> takes(holder, kind, now)).toList();
    }
}
