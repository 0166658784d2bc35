package dev.smartbox.hub.history.restore;

import dev.smartbox.hub.access.ApiTokens;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.history.privacy.Erasure;
import dev.smartbox.hub.history.privacy.VisitorPrivacy;
import dev.smartbox.hub.kiosks.KioskReplay;
import dev.smartbox.hub.kiosks.joining.JoinKeys;
import dev.smartbox.hub.kiosks.visitors.Visitors;
import dev.smartbox.hub.people.PersonReplay;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.feed.ViewChange;
import dev.smartbox.hub.people.stops.Stop;
import dev.smartbox.hub.people.stops.StopNote;

/** Gives each note that came back to the part of the hub that it is about. */
public record StopReplay(
        PersonReplay people,
        KioskReplay kiosks,
        Visitors visitors,
        ApiTokens tokens,
        JoinKeys joinKeys,
        Erasure erasure,
        VisitorPrivacy visitorPrivacy) {
    /** Says whether the note stopped something. */
    boolean apply(Tx tx, StopNote note) {
        return switch (note.stop()) {
            case Stop.OfPerson stop -> people.apply(tx, stop, note.at());
            case Stop.OfKiosks stop -> kiosks.apply(tx, stop, note.at());
            case Stop.PinWithdrawn stop -> visitors.replay(tx, stop, note.at());
            case Stop.ApiTokenRevoked stop -> tokens.replay(tx, stop);
            case Stop.JoinKeyRevoked stop -> joinKeys.replay(tx, stop);
            case Stop.PersonErased stop -> people.erase(tx, stop.id(), () -> erasure.replay(tx, stop));
            case Stop.RecordErased stop -> erasure.replay(tx, stop);
            case Stop.ViewsChanged lostEdit -> {
                Feed.renew(tx, ViewChange.UNKNOWN);
                yield false;
            }
            // A visitor whom the backup lacks is kept as a person, once their entries have come.
            case Stop.VisitorErased stop ->
                visitorPrivacy.replay(tx, stop) || erasure.replay(tx, new Stop.PersonErased(stop.visitorId()));
        };
    }
}
