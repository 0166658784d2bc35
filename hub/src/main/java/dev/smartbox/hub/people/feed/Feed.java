package dev.smartbox.hub.people.feed;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.protocol.wire.Digest;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.Json;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the feed. */
public final class Feed {
    private final Runnable onChange;

    /** {@code onChange} runs after each commit that kiosks should hear of. */
    public Feed(Runnable onChange) {
        this.onChange = onChange;
    }

    /**
     * Every transaction that may change the feed starts here. That puts versions in commit order, and lets the caller
     * read people and cards knowing that nobody else is changing them.
     */
    public FeedHead lock(Tx tx) {
        return lockHead(tx);
    }

    /** Without the lock, so the feed may be further by the time that the caller looks at it. */
    public FeedHead head(Tx tx) {
        return FeedStore.head(tx);
    }

    /** As {@link #lock}, for a writer of notes. */
    public static FeedHead lockHead(Tx tx) {
        return FeedStore.lockHead(tx);
    }

    /** Waiting kiosks hear of it with the change that it belongs to, or else at the watch's next look. */
    public static void setLastNote(Tx tx, long seq, String mark) {
        FeedStore.setLastNote(tx, seq, mark);
    }

    /** Removes some rows and puts others. An unchanged row, or the removal of one that is not there, takes no version. */
    public void put(
            Tx tx, List<PublishedPerson> people, List<FeedCredential> credentials, Collection<String> removals) {
        FeedHead head = lock(tx);
        Map<String, FeedEntry> live = FeedStore.live(
                tx,
                Stream.of(
                                removals.stream(),
                                people.stream().map(PublishedPerson::id),
                                credentials.stream().map(FeedCredential::id))
                        .flatMap(ids -> ids)
                        .toList());
        Changes changes = new Changes(head.version(), head.digest());

        for (String id : removals) {
            FeedEntry old = live.remove(id);
            if (old != null) {
                changes.add(id, FeedEntry.Kind.REMOVAL, null, old);
            }
        }
        people.forEach(person -> changes.put(person.id(), FeedEntry.Kind.USER, Json.write(person), live));
        credentials.forEach(card -> changes.put(card.id(), FeedEntry.Kind.CREDENTIAL, Json.write(card), live));
        if (changes.entries.isEmpty()) {
            return;
        }

        FeedStore.append(tx, changes.entries);
        tx.afterCommit(onChange);
    }

    public void remove(Tx tx, Collection<String> ids) {
        put(tx, List.of(), List.of(), ids);
    }

    /**
     * Sends the rows again that some kiosk now sees differently. A feed of few people is renewed at once. For any other
     * the work is stored for {@code FeedKeeper}. The caller also tells of a change of settings, which wakes the kiosks.
     */
    public static void renew(Tx tx, ViewChange change) {
        FeedHead head = lockHead(tx);
        List<FeedEntry> first = FeedStore.peopleAfter(tx, 0, Batches.PEOPLE_UNDER_LOCK + 1);
        if (first.size() > Batches.PEOPLE_UNDER_LOCK) {
            RenewalStore.add(tx, change, head.version());
        } else {
            renew(tx, head, first.stream().filter(row -> change.on(row.person()) != ViewChange.Effect.NONE));
        }
    }

    /**
     * During a renewal a kiosk may read a row under the new rule, and with its old hash. If a restore has undone that edit,
     * nothing shows which rows those are, so all are sent again. This is for kiosks that bring no note of the edit.
     */
    public static void renewAfterRestore(Tx tx) {
        if (FeedStore.peopleAfter(tx, 0, Batches.PEOPLE_UNDER_LOCK + 1).size() > Batches.PEOPLE_UNDER_LOCK) {
            renew(tx, ViewChange.UNKNOWN);
        }
    }

    /** Sends these people's rows again, apart from those that have a version above {@code upTo}. */
    public static void renew(Tx tx, List<String> people, long upTo) {
        FeedHead head = lockHead(tx);
        Map<String, FeedEntry> live = FeedStore.live(tx, people);
        renew(tx, head, people.stream().map(live::get).filter(row -> row != null && row.version() <= upTo));
    }

    private static void renew(Tx tx, FeedHead head, Stream<FeedEntry> rows) {
        Changes changes = new Changes(head.version(), head.digest());
        List<Long> versions = new ArrayList<>();
        rows.forEach(row -> {
            versions.add(row.version());
            changes.add(row.id(), row.kind(), row.payload(), row);
        });
        if (!versions.isEmpty()) {
            FeedStore.renumber(tx, versions, changes.entries);
        }
    }

    /** Makes waiting kiosks look again at their settings, their commands and their token. */
    public void settingsChanged(Tx tx) {
        FeedStore.raiseSettingsVersion(tx);
        tx.afterCommit(onChange);
    }

    /** The version that a kiosk needs in order to have the latest state of all these rows. */
    public long versionOf(Tx tx, Collection<String> ids) {
        return FeedStore.versionOf(tx, ids);
    }

    /** New entries, each with the next version and the digest that follows from it. */
    private static final class Changes {
        private final List<FeedEntry> entries = new ArrayList<>();
        private long version;
        private Digest digest;

        Changes(long version, Digest digest) {
            this.version = version;
            this.digest = digest;
        }

        void put(String id, FeedEntry.Kind kind, String payload, Map<String, FeedEntry> live) {
            FeedEntry old = live.get(id);
            if (old == null || !payload.equals(old.payload())) {
                add(id, kind, payload, old);
            }
        }

        /** A kiosk skips a row whose hash it knows. So a person's hash covers a random revision, which is never sent. */
        void add(String id, FeedEntry.Kind kind, @Nullable String payload, @Nullable FeedEntry old) {
            String revision = kind == FeedEntry.Kind.USER ? UUID.randomUUID().toString() : "";
            Digest hash = payload == null ? Digest.EMPTY : Digest.of(payload + revision);
            version++;
            digest = digest.minus(old == null ? Digest.EMPTY : old.hash()).plus(hash);
            entries.add(new FeedEntry(id, kind, payload, version, hash, digest));
        }
    }
}
