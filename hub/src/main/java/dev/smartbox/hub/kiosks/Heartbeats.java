package dev.smartbox.hub.kiosks;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.Input;
import dev.smartbox.protocol.text.Language;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.DeviceSetup;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskReport;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What kiosks say of themselves. Each poll is a heartbeat, and they are written in batches. */
public final class Heartbeats {
    private static final int MAX_MESSAGE_JSON = 1500;

    /** The lockdown of one kiosk waits for the transaction that has locked it. */
    private static final int KIOSKS_PER_WRITE = 100;

    /**
     * @param processes the ids of the programs that polled since the last batch, in order. Each stands once, because
     *     polls that waited for a stopped hub arrive together and in any order.
     */
    private record Beat(Heard heard, List<String> processes) {
        Beat then(Beat next) {
            return new Beat(
                    next.heard,
                    Stream.concat(processes.stream(), next.processes.stream())
                            .distinct()
                            .limit(ProcessTrail.MAX_IDS)
                            .toList());
        }
    }

    /** Kiosks that polled together have the same time, and are written by one statement. */
    record Heard(Instant at, long cacheVersion, boolean tooOld) {}

    private final Database database;
    private final Clock clock;
    private final Map<String, Beat> unwritten = new ConcurrentHashMap<>();
    private final Map<String, SettingsConfirmation> confirmations = new ConcurrentHashMap<>();
    private final Map<String, Instant> unknownCards = new ConcurrentHashMap<>();
    private final AtomicReference<@Nullable Instant> restoreSeenAt = new AtomicReference<>();

    public Heartbeats(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** The kiosk has polled. {@code process} is empty if the poll named none. */
    public void heard(String machineId, Instant at, long cacheVersion, boolean tooOld, String process) {
        unwritten.merge(machineId, new Beat(new Heard(at, cacheVersion, tooOld), List.of(process)), Beat::then);
    }

    /** This is no heartbeat, because a poll may still be waiting after its kiosk has gone. */
    public void sawSettings(String machineId, SettingsConfirmation seen) {
        confirmations.merge(machineId, seen, SettingsConfirmation::then);
    }

    /** The kiosk has uploaded a swipe of an unknown card. */
    public void sawUnknownCard(String machineId) {
        unknownCards.put(machineId, clock.instant());
    }

    /** A kiosk has something from this hub that the hub no longer has. */
    public void sawRestore() {
        restoreSeenAt.set(clock.instant());
    }

    /** Each transaction locks its kiosks in the order of their ids, so that two replicas cannot deadlock. */
    public void flush() {
        Map<String, SettingsConfirmation> seen = Map.copyOf(confirmations);
        SortedSet<String> ids = new TreeSet<>(unwritten.keySet());
        ids.addAll(seen.keySet());
        for (List<String> batch : Batches.of(ids, KIOSKS_PER_WRITE)) {
            Map<String, Beat> beats = takeBeats(batch);
            try {
                database.change(tx -> write(tx, batch, beats, seen));
            } catch (RuntimeException e) {
                beats.forEach((id, beat) -> unwritten.merge(id, beat, (later, earlier) -> earlier.then(later)));
                throw e;
            }
            batch.forEach(id -> confirmations.remove(id, seen.get(id)));
        }
        Map.copyOf(unknownCards).forEach((id, at) -> {
            database.change(tx -> checkReader(tx, id, at));
            unknownCards.remove(id, at);
        });
        Instant restore = restoreSeenAt.get();
        if (restore != null) {
            database.change(tx -> KioskSigns.noteRestore(tx, restore));
            restoreSeenAt.compareAndSet(restore, null);
        }
    }

    /** Beats leave before they are written, so that a new poll cannot join one. Polls written twice look like a clone. */
    private Map<String, Beat> takeBeats(List<String> ids) {
        Map<String, Beat> taken = new HashMap<>();
        for (String id : ids) {
            Beat beat = unwritten.remove(id);
            if (beat != null) {
                taken.put(id, beat);
            }
        }
        return taken;
    }

    private static void write(
            Tx tx, List<String> ids, Map<String, Beat> beats, Map<String, SettingsConfirmation> seen) {
        Map<String, ProcessTrail> trails = KioskStore.lockTrails(tx, ids);
        SettingsConfirmation.write(tx, ids.stream().filter(seen::containsKey).toList(), seen);

        Map<Heard, List<String>> alike = new HashMap<>();
        for (String id : ids) {
            Beat beat = beats.get(id);
            ProcessTrail before = trails.get(id);
            if (beat != null) {
                alike.computeIfAbsent(beat.heard(), first -> new ArrayList<>()).add(id);
                if (before != null) {
                    follow(tx, id, before, beat);
                }
            }
        }
        alike.forEach((heard, same) -> KioskStore.heard(tx, same, heard));
    }

    private static void follow(Tx tx, String id, ProcessTrail before, Beat beat) {
        ProcessTrail trail = before;
        for (String process : beat.processes()) {
            trail = trail.after(process, beat.heard().at());
        }
        if (!trail.equals(before)) {
            KioskStore.setTrail(tx, id, trail);
        }
        if (trail.showsCloneSince(before)) {
            KioskSigns.note(tx, KioskSigns.Kind.CLONED, id, beat.heard().at());
        }
    }

    private static void checkReader(Tx tx, String id, Instant at) {
        if (ReaderChatter.isHeardAt(tx, id, at)) {
            KioskStore.lock(tx, id);
            KioskSigns.note(tx, KioskSigns.Kind.CHATTERING, id, at);
        }
    }

    public void report(String machineId, KioskReport report, String address) {
        KioskReport kept = new KioskReport(
                cut(report.version()),
                report.readers().stream()
                        .limit(KioskReport.MAX_ITEMS)
                        .map(reader -> new KioskReport.Reader(
                                cut(reader.spec()),
                                reader.connected(),
                                reader.problemMessage() == null ? null : cut(reader.problemMessage())))
                        .toList(),
                report.clockTrusted(),
                report.pendingEvents(),
                report.faultMessages().stream()
                        .limit(KioskReport.MAX_ITEMS)
                        .map(Heartbeats::cut)
                        .toList(),
                null,
                null,
                report.devices() == null ? null : cut(report.devices()),
                report.protection());
        database.change(tx -> {
            KioskStore.setReport(tx, machineId, kept);
            KioskStore.setHost(tx, machineId, new KioskHost(report.hostname(), address));
        });
    }

    /**
     * A fault's code chooses its alert, so a message that is too long first loses the ends of its arguments. If that is not
     * enough, it is kept as the start of its English sentence.
     */
    private static Message cut(Message message) {
        Object[] shortened = message.arguments().stream()
                .map(argument -> cut(argument.in(Language.EN)))
                .toArray();
        return Stream.of(message, Message.of(message.code(), shortened))
                .filter(form -> Json.write(form).length() <= MAX_MESSAGE_JSON)
                .findFirst()
                .orElseGet(() -> Message.verbatim(cut(message.toString())));
    }

    private static DeviceSetup cut(DeviceSetup devices) {
        return new DeviceSetup(
                Stream.ofNullable(devices.readers())
                        .flatMap(List::stream)
                        .limit(KioskReport.MAX_ITEMS)
                        .map(Heartbeats::cut)
                        .toList(),
                devices.outputs());
    }

    private static String cut(String text) {
        return Input.cut(text, KioskReport.MAX_TEXT);
    }
}
