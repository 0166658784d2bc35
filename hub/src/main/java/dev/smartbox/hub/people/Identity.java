package dev.smartbox.hub.people;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.audit.Audit;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.feed.Feed;
import dev.smartbox.hub.mirror.Mirror;
import dev.smartbox.hub.web.Actor;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.protocol.card.CardNumber;
import java.util.List;

/** Settles whether a card that came back under another name still belongs to the same person. */
public final class Identity {
    /** Something that another feature has given to a person, and that must not pass on with their card. */
    public interface Right {
        void takeFrom(Tx tx, Person formerHolder);
    }

    private final Database database;
    private final Feed feed;
    private final PersonPublisher publisher;
    private final Audit audit;
    private final List<Right> rights;

    public Identity(Database database, Feed feed, PersonPublisher publisher, Audit audit, List<Right> rights) {
        this.database = database;
        this.feed = feed;
        this.publisher = publisher;
        this.audit = audit;
        this.rights = rights;
    }

    /** "Yes" restores what the doubt suspended, and "no" removes it. */
    public void answer(Actor admin, String userId, boolean samePerson) {
        database.change(tx -> {
            feed.lock(tx);
            Person before = PersonStore.get(tx, userId);
            if (!before.identityInDoubt()) {
                throw Refusal.conflict("no_doubt");
            }

            if (!samePerson) {
                publisher.delete(
                        tx,
                        CardStore.of(tx, List.of(userId)).stream()
                                .filter(Card::extra)
                                .toList());
                rights.forEach(right -> right.takeFrom(tx, before));
            }
            Person after = samePerson ? before.confirmed() : before.succeeded(ergoFlowAddress(tx, before));
            PersonStore.update(tx, before, after);
            publisher.publish(tx, List.of(after));
            audit.record(
                    tx,
                    admin,
                    samePerson ? "user.same-person" : "user.other-person",
                    after.subject(),
                    samePerson ? requireNonNull(before.doubtedName()) : "");
        });
    }

    private static String ergoFlowAddress(Tx tx, Person person) {
        CardNumber number = requireNonNull(person.employeeNumber());
        return Emails.of(number, Mirror.user(tx, number).orElseThrow().userNumber());
    }
}
