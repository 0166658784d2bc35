package dev.smartbox.hub.kiosks;

import dev.smartbox.hub.db.Page;
import dev.smartbox.hub.db.Paging;
import dev.smartbox.hub.db.Row;
import dev.smartbox.hub.db.Select;
import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskReport;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The {@code machines} and {@code machine_tokens} tables. */
public final class KioskStore {
    /** A replaced device is often broken, and never calls again. */
    private static final Duration FORMER_DEVICE_SHOWN = Duration.ofDays(30);

    private KioskStore() {}

    public static Kiosk get(Tx tx, String id, Instant now) {
        return select().where("id = ?", id)
                .first(tx, row -> read(row, now))
                .orElseThrow(() -> Refusal.notFound("kiosk"));
    }

    /** Makes others who lock the same kiosk wait for this transaction. */
    public static void lock(Tx tx, String id) {
        tx.list("SELECT id FROM machines WHERE id = ? FOR UPDATE", row -> row.text("id"), id);
    }

    /** In the order of ids, like every other writer of many kiosks. */
    public static void lockAll(Tx tx) {
        tx.list("SELECT id FROM machines ORDER BY id FOR UPDATE", row -> row.text("id"));
    }

    static Page<Kiosk> page(Tx tx, Paging paging, Instant now) {
        return select().matching("search", paging.search())
                .page(tx, "revoked_at IS NOT NULL, search, id", paging, row -> read(row, now));
    }

    static List<Kiosk> all(Tx tx, Instant now) {
        return select().list(tx, "search, id", Integer.MAX_VALUE, row -> read(row, now));
    }

    static void insert(Tx tx, String id, String name, Rule rule) {
        tx.update(
                "INSERT INTO machines (id, name, rule, search) VALUES (?, ?, ?, ?)",
                id,
                name,
                Json.write(rule),
                Select.searchable(name));
    }

    static void update(Tx tx, String id, String name, Rule rule) {
        tx.update(
                "UPDATE machines SET name = ?, rule = ?, search = ? WHERE id = ?",
                name,
                Json.write(rule),
                Select.searchable(name),
                id);
    }

    static void setApplication(Tx tx, String id, @Nullable String applicationId) {
        tx.update("UPDATE machines SET application_id = ? WHERE id = ?", applicationId, id);
    }

    /** The names of the kiosks that have this application and are not revoked. */
    public static List<String> withApplication(Tx tx, String applicationId) {
        return tx.list(
                "SELECT name FROM machines WHERE application_id = ? AND revoked_at IS NULL ORDER BY search",
                row -> row.text("name"),
                applicationId);
    }

    static void revoke(Tx tx, String id, Instant now) {
        tx.update("UPDATE machines SET revoked_at = COALESCE(revoked_at, ?), code_hash = NULL WHERE id = ?", now, id);
        endTokens(tx, id, now);
    }

    static void setCode(Tx tx, String id, String codeHash, Instant expiresAt) {
        tx.update("UPDATE machines SET code_hash = ?, code_expires_at = ? WHERE id = ?", codeHash, expiresAt, id);
    }

    static Optional<Kiosk> byCode(Tx tx, String codeHash, Instant now) {
        return select().where("code_hash = ? AND code_expires_at > ?", codeHash, now)
                .first(tx, row -> read(row, now));
    }

    /** Spends the code, and replaces any earlier token. */
    static void enroll(Tx tx, String id, String tokenHash, Instant now) {
        tx.update(
                "UPDATE machines SET code_hash = NULL, enrolled_at = ?, revoked_at = NULL, cache_version = 0, report = NULL WHERE id = ?",
                now,
                id);
        endTokens(tx, id, now);
        tx.update("INSERT INTO machine_tokens (token_hash, machine_id, ended) VALUES (?, ?, FALSE)", tokenHash, id);
    }

    static Optional<CallingKiosk> byToken(Tx tx, String tokenHash) {
        return tx.first(
                """
                SELECT m.id, m.name, m.rule, m.application_id, t.ended, t.ended_at FROM machine_tokens t JOIN machines m ON m.id = t.machine_id
                WHERE t.token_hash = ?""",
                row -> new CallingKiosk(
                        row.text("id"),
                        row.text("name"),
                        row.text("rule"),
                        row.textOrNull("application_id"),
                        row.flag("ended"),
                        row.timeOrNull("ended_at")),
                tokenHash);
    }

    /** When the device with this ended token first came to hand over its events. */
    static Instant noteLastCall(Tx tx, String tokenHash, Instant now) {
        tx.update(
                "UPDATE machine_tokens SET last_call_at = ? WHERE token_hash = ? AND last_call_at IS NULL",
                now,
                tokenHash);
        return tx.one(
                "SELECT last_call_at FROM machine_tokens WHERE token_hash = ?",
                row -> row.time("last_call_at"),
                tokenHash);
    }

    static void heard(Tx tx, String id, Instant at, long cacheVersion) {
        tx.update(
                "UPDATE machines SET last_seen_at = ?, cache_version = ? WHERE id = ? AND (last_seen_at IS NULL OR last_seen_at <= ? OR last_seen_at > ?)",
                at,
                cacheVersion,
                id,
                at,
                at.plus(Kiosk.ONLINE_FOR));
    }

    static void setReport(Tx tx, String id, KioskReport report) {
        String json = Json.write(report);
        tx.update("UPDATE machines SET report = ? WHERE id = ? AND report IS DISTINCT FROM ?", json, id, json);
    }

    /** Locks the kiosks, and gives the trails of those that are not revoked. */
    static Map<String, ProcessTrail> lockTrails(Tx tx, Collection<String> ids) {
        Map<String, ProcessTrail> trails = new HashMap<>();
        tx.each(
                "SELECT id, processes, revoked_at FROM machines WHERE id = ANY(?) ORDER BY id FOR UPDATE",
                row -> {
                    String json = row.textOrNull("processes");
                    if (row.timeOrNull("revoked_at") == null) {
                        trails.put(
                                row.text("id"),
                                json == null ? ProcessTrail.EMPTY : Json.read(json, ProcessTrail.class));
                    }
                },
                ids);
        return trails;
    }

    static void setTrail(Tx tx, String id, ProcessTrail trail) {
        tx.update("UPDATE machines SET processes = ? WHERE id = ?", Json.write(trail), id);
    }

    private static void endTokens(Tx tx, String id, Instant now) {
        tx.update("UPDATE machine_tokens SET ended = TRUE, ended_at = ? WHERE machine_id = ? AND NOT ended", now, id);
        setTrail(tx, id, ProcessTrail.EMPTY);
        KioskSigns.forget(tx, id);
    }

    private static Select select() {
        return new Select("""
    m.*, (SELECT version FROM feed_counter) AS feed_version,
    (SELECT MAX(t.ended_at) FROM machine_tokens t WHERE t.machine_id = m.id AND t.last_call_at IS NULL) AS unheard_end""", "machines m");
    }

    private static Kiosk read(Row row, Instant now) {
        boolean revoked = row.timeOrNull("revoked_at") != null;
        Instant lastSeenAt = row.timeOrNull("last_seen_at");
        String report = row.textOrNull("report");
        Instant unheardEnd = row.timeOrNull("unheard_end");
        return new Kiosk(
                row.text("id"),
                row.text("name"),
                Json.read(row.text("rule"), Rule.class),
                row.textOrNull("application_id"),
                row.timeOrNull("enrolled_at"),
                revoked,
                !revoked
                        && lastSeenAt != null
                        && lastSeenAt.plus(Kiosk.ONLINE_FOR).isAfter(now),
                lastSeenAt,
                row.number("cache_version"),
                Math.max(0, row.number("feed_version") - row.number("cache_version")),
                report == null ? null : KioskHealth.of(Json.read(report, KioskReport.class)),
                unheardEnd != null
                                && (revoked
                                        || unheardEnd.plus(FORMER_DEVICE_SHOWN).isAfter(now))
                        ? unheardEnd
                        : null);
    }
}
