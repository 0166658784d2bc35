package dev.smartbox.hub.people.feed;

import dev.smartbox.hub.base.db.JsonColumn;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.FeedUser;
import java.time.Instant;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Some kiosk has rows as one rule sees them, and needs them as another does. With no rules, any row may differ. */
public record ViewChange(
        @JsonColumn @Nullable Rule ruleBefore,
        @JsonColumn @Nullable Rule ruleAfter) {
    public static final ViewChange UNKNOWN = new ViewChange(null, null);

    /** What the change does to one person's row. The most urgent comes first. */
    enum Effect {
        /** The kiosk must refuse them, or must do so sooner. */
        STOPS,
        OTHER,
        NONE
    }

    /** It keeps only the parts that decide a view. */
    public static ViewChange between(Rule before, Rule after) {
        return new ViewChange(whom(before), whom(after));
    }

    private static Rule whom(Rule rule) {
        return new Rule(rule.admit(), null, null, null, rule.requires());
    }

    public boolean changesNothing() {
        return ruleBefore != null && Objects.equals(ruleBefore, ruleAfter);
    }

    Effect on(PublishedPerson person) {
        if (ruleBefore == null || ruleAfter == null) {
            return Effect.OTHER;
        }
        FeedUser old = KioskView.of(ruleBefore).of(person);
        FeedUser fresh = KioskView.of(ruleAfter).of(person);
        if (old.equals(fresh)) {
            return Effect.NONE;
        }
        return endOf(fresh).isBefore(endOf(old)) ? Effect.STOPS : Effect.OTHER;
    }

    /** A blank row ended long ago. */
    private static Instant endOf(FeedUser row) {
        return Objects.requireNonNullElse(row.validUntil(), Instant.MAX);
    }
}
