package dev.smartbox.hub.history.events;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.audit.AuditEntry;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.kiosks.KioskStore;
import dev.smartbox.hub.kiosks.visitors.Visitors;
import dev.smartbox.hub.people.RestoredPeople;
import dev.smartbox.hub.sources.runs.RunStarter;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.protocol.text.Language;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.MenuAction;
import dev.smartbox.protocol.wire.Receipt;
import dev.smartbox.protocol.wire.Upload;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.logging.Logger;

/** Takes in what a kiosk has journalled. An entry is stored once by its id, however often it is sent. */
public final class UploadReceiver {
    private static final Logger LOG = Logger.getLogger(UploadReceiver.class.getName());

    /** After this, whoever swiped an unknown card is no longer waiting at the kiosk. */
    private static final Duration STILL_WAITING = Duration.ofMinutes(10);

    private static final Duration LONGEST_OUTAGE = Duration.ofDays(365);

    private final Database database;
    private final Site site;
    private final Visitors visitors;
    private final RestoredPeople restored;
    private final RunStarter runs;
    private final Audit audit;
    private final Clock clock;

    public UploadReceiver(
            Database database,
            Site site,
            Visitors visitors,
            RestoredPeople restored,
            RunStarter runs,
            Audit audit,
            Clock clock) {
        this.restored = restored;
        this.database = database;
        this.site = site;
        this.visitors = visitors;
        this.runs = runs;
        this.audit = audit;
        this.clock = clock;
    }

    public Receipt accept(Actor kiosk, Upload upload, Language language) {
        UploadedEntries entries = UploadedEntries.of(upload);
        Instant now = clock.instant();
        UUID after = upload.after();
        if (after != null && !database.read(tx -> isStored(tx, after))) {
            // Nothing is stored past a gap. A backup taken now would hold the kiosk's latest event, and hide the gap.
            return new Receipt(site.id(), 0, List.of(), true, null);
        }

        List<KioskEvent> fresh = database.write(tx -> store(tx, kiosk, entries, now));
        if (fresh.stream().anyMatch(event -> isWaitingStranger(event, now))) {
            runs.startForUnknownCard();
        }
        return receipt(kiosk, entries, language);
    }

    /**
     * Stores the entries from before the kiosk was revoked or replaced, and marks the events. It gives a receipt only if
     * more such entries may follow.
     */
    public Optional<Receipt> acceptFromRevoked(Actor kiosk, Upload upload, Instant endedAt, Language language) {
        UploadedEntries sent = UploadedEntries.of(upload);
        UploadedEntries earlier = sent.before(endedAt);
        database.change(tx -> EventStore.markSentAfterRevocation(tx, store(tx, kiosk, earlier, clock.instant())));
        boolean full = UploadedEntries.count(upload) == Upload.MAX_ENTRIES
                || upload.recordsOrNone().size() >= Upload.MAX_RECORDS;
        return full && earlier.equals(sent) ? Optional.of(receipt(kiosk, earlier, language)) : Optional.empty();
    }

    private Receipt receipt(Actor kiosk, UploadedEntries entries, Language language) {
        if (!entries.rejected().isEmpty()) {
            LOG.warning("Rejected " + entries.rejected().size() + " entries from kiosk " + kiosk.id() + ": "
                    + entries.rejected().getFirst().reason());
        }
        return new Receipt(
                site.id(),
                entries.events().size()
                        + entries.actions().size()
                        + entries.records().size(),
                entries.rejected().stream()
                        .map(entry ->
                                new Receipt.Rejection(entry.id(), entry.reason().in(language)))
                        .toList(),
                false,
                null);
    }

    private List<KioskEvent> store(Tx tx, Actor kiosk, UploadedEntries entries, Instant now) {
        // First, because these may lock the feed, and that lock comes before any other.
        restored.makeMissing(tx, entries.namesOfPeople());
        visitors.noteUses(tx, kiosk.id(), entries.events());
        KioskStore.lock(tx, kiosk.id());

        Set<String> seen = EventStore.known(
                tx,
                entries.events().stream().map(event -> event.id().toString()).toList());
        List<KioskEvent> fresh = entries.events().stream()
                .filter(event -> seen.add(event.id().toString()))
                .toList();
        List<ArrivalStore.Row> freshEvents = EventStore.insert(tx, kiosk.id(), fresh, now);
        DecisionCounts.add(tx, kiosk.id(), fresh);

        for (MenuAction action : entries.actions()) {
            audit.recordOnce(
                    tx,
                    new AuditEntry(
                            action.id().toString(),
                            believable(action.at(), now),
                            kiosk.id(),
                            kiosk.label(),
                            "kiosk." + action.action(),
                            kiosk.id(),
                            kiosk.label(),
                            action.detail(),
                            describe(action)));
        }
        List<ArrivalStore.Row> freshRecords = RecordStore.insertNew(tx, kiosk.id(), entries.records(), now);
        Arrivals.EVENTS.append(tx, freshEvents);
        Arrivals.RECORDS.append(tx, freshRecords);
        return fresh;
    }

    private static boolean isStored(Tx tx, UUID entry) {
        List<String> id = List.of(entry.toString());
        return !EventStore.known(tx, id).isEmpty() || !RecordStore.known(tx, id).isEmpty();
    }

    /** A detail is an address, a time or a reader's spec, except that an output is named in English. */
    private static Message describe(MenuAction action) {
        String output = "output." + action.detail();
        return action.action().equals("output.test") && Language.EN.has(output)
                ? Message.of(output)
                : Message.verbatim(action.detail());
    }

    /** A time from 1970 would be pruned at once, and one from 2036 would outlive its retention. */
    private static Instant believable(Instant at, Instant now) {
        return at.isAfter(now) || at.isBefore(now.minus(LONGEST_OUTAGE)) ? now : at;
    }

    private static boolean isWaitingStranger(KioskEvent event, Instant now) {
        return Reason.UNKNOWN_CARD.name().equals(event.reason())
                && EventStore.filedAt(event, now).isAfter(now.minus(STILL_WAITING));
    }
}
