package dev.smartbox.hub.people.qualifications;

import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.people.HolderStore;
import dev.smartbox.hub.people.QualificationDates;
import dev.smartbox.provisioning.plan.Validity;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Someone who has a qualification, had it or will have it. The dates are those of the running period, or else of the
 * coming one, or else of the last.
 *
 * @param active whether the person is, apart from the qualification
 * @param next a period that follows after a break
 */
public record QualifiedPerson(
        String userId,
        TypedText name,
        boolean active,
        @Nullable Instant validFrom,
        @Nullable Instant validUntil,
        State state,
        @Nullable Validity next) {

    /** Where the present time lies. */
    public enum State {
        NOT_YET,
        VALID,
        ENDED
    }

    public static QualifiedPerson of(HolderStore.Listed holder, Instant now) {
        QualificationDates dates = holder.dates();
        Validity shown = dates.shown(now);
        State state = shown.covers(now) ? State.VALID : shown.startsAfter(now) ? State.NOT_YET : State.ENDED;
        return new QualifiedPerson(
                holder.userId(),
                holder.name(),
                holder.active(),
                shown.from(),
                shown.until(),
                state,
                dates.afterBreak(now).orElse(null));
    }

    /** A part of a list, searched by name. */
    public static Page<QualifiedPerson> page(List<QualifiedPerson> all, Paging paging) {
        return Page.slice(all, paging, holder -> holder.name().value());
    }

    /** Whether it is valid now, and no longer at that time. */
    public boolean endsBy(Instant time) {
        return state == State.VALID && validUntil != null && !validUntil.isAfter(time);
    }
}
