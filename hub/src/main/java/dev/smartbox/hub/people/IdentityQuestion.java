package dev.smartbox.hub.people;

import java.time.Instant;
import java.util.List;

/** "Same person?", about someone whom a sync made and someone who was there before. */
public record IdentityQuestion(String id, Kind kind, String earlierUserId, String laterUserId, Instant askedAt) {
    /** Why the hub asks. */
    public enum Kind {
        /** One number came with two names. */
        RENAMED,
        /** One name came with two numbers. */
        RENUMBERED,
        /** A list has the name and the card of someone on the staff, or of someone whom another source has stopped. */
        SAME_CARD,
        /** The later person is known only from what kiosks sent after a restore. */
        RESTORED
    }

    /** The earlier person's id, and the later one's. */
    List<String> people() {
        return List.of(earlierUserId, laterUserId);
    }

    /** The person in it who is not this one. */
    public String otherThan(String personId) {
        return earlierUserId.equals(personId) ? laterUserId : earlierUserId;
    }
}
