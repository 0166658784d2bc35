package dev.smartbox.hub.kiosks;

import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.web.Input;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskReport;
import java.time.Clock;
import java.time.Instant;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** What kiosks say of themselves. Each poll is a heartbeat, and they are written in batches. */
public final class Heartbeats {
    private static final int MAX_MESSAGE_JSON = 1500;

    private record Beat(Instant at, long cacheVersion) {}

    private final Database database;
    private final Clock clock;
    private final Map<String, Beat> unwritten = new ConcurrentHashMap<>();

    public Heartbeats(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    public void heard(String machineId, long cacheVersion) {
        unwritten.put(machineId, new Beat(clock.instant(), cacheVersion));
    }

    /** In the order of ids, so that two replicas cannot deadlock. */
    public void flush() {
        Map<String, Beat> beats = new TreeMap<>(unwritten);
        if (!beats.isEmpty()) {
            database.change(
                    tx -> beats.forEach((id, beat) -> KioskStore.heard(tx, id, beat.at(), beat.cacheVersion())));
            beats.forEach(unwritten::remove);
        }
    }

    public void report(String machineId, KioskReport report) {
        KioskReport kept = new KioskReport(
                cut(report.version()),
                report.readers().stream()
                        .limit(KioskReport.MAX_ITEMS)
                        .map(reader -> new KioskReport.Reader(
                                cut(reader.spec()),
                                reader.connected(),
                                reader.problem() == null ? null : cut(reader.problem()),
                                reader.problemMessage() == null ? null : cut(reader.problemMessage())))
                        .toList(),
                report.clockTrusted(),
                report.pendingEvents(),
                report.faults().stream()
                        .limit(KioskReport.MAX_ITEMS)
                        .map(Heartbeats::cut)
                        .toList(),
                report.faultMessages() == null
                        ? null
                        : report.faultMessages().stream()
                                .limit(KioskReport.MAX_ITEMS)
                                .map(Heartbeats::cut)
                                .toList());
        database.change(tx -> KioskStore.setReport(tx, machineId, kept));
    }

    /** A message that is too long is kept as the start of its English sentence. */
    private static Message cut(Message message) {
        return Json.write(message).length() <= MAX_MESSAGE_JSON ? message : Message.verbatim(cut(message.toString()));
    }

    private static String cut(String text) {
        return Input.cut(text, KioskReport.MAX_TEXT);
    }
}
