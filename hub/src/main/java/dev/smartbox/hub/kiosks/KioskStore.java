package dev.smartbox.hub.kiosks;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.base.db.JsonColumn;
import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.kiosks.KioskSetupQueries.SetupRow;
import dev.smartbox.hub.people.stops.NoteStore;
import dev.smartbox.hub.people.stops.Stop;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskReport;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The {@code machines} and {@code machine_tokens} tables. */
public final class KioskStore {
    /** A replaced device is often broken, and never calls again. */
    private static final Duration FORMER_DEVICE_SHOWN = Duration.ofDays(30);

    private static final String WITH_ROWS =
            "SELECT m.id FROM machines m JOIN machine_tokens t ON t.machine_id = m.id WHERE t.has_polled AND NOT t.ended";

    private record KioskRow(
            String id,
            SetupRow inForce,
            @Nullable String groupId,
            @Nullable String groupName,
            boolean ownRule,
            OwnSettings own,
            boolean welcomeInForce,
            @Nullable String confirmedSetup,
            boolean confirmedLockdown,
            boolean mayBeLocked,
            boolean namesake,
            boolean tooOld,
            @Nullable Instant enrolledAt,
            boolean revoked,
            @Nullable Instant lastSeenAt,
            @Nullable String hostname,
            @Nullable String address,
            long cacheVersion,
            long feedVersion,
            boolean renewing,
            boolean lacksView,
            @JsonColumn @Nullable KioskReport report,
            @Nullable Instant unheardEnd) {}

    private KioskStore() {}

    public static Kiosk get(Tx tx, String id, Instant now) {
        return select().where("m.id = ?", id)
                .first(tx, KioskRow.class)
                .map(reader(tx, now))
                .orElseThrow(() -> Refusal.notFound("kiosk"));
    }

    static boolean exists(Tx tx, String id) {
        return tx.count("machines WHERE id = ?", id) > 0;
    }

    /** Those of these ids that a kiosk has. */
    static Set<String> existing(Tx tx, List<String> ids) {
        return Set.copyOf(tx.list("SELECT id FROM machines WHERE id = ANY(?)", String.class, ids));
    }

    /** Folded for search, and only of kiosks that are not revoked. */
    static Set<String> names(Tx tx) {
        return Set.copyOf(tx.list("SELECT search FROM machines WHERE revoked_at IS NULL", String.class));
    }

    public static boolean isRevoked(Tx tx, String id) {
        return tx.count("machines WHERE id = ? AND revoked_at IS NOT NULL", id) > 0;
    }

    /** Makes others who lock the same kiosk wait for this transaction. */
    public static void lock(Tx tx, String id) {
        tx.list("SELECT id FROM machines WHERE id = ? FOR UPDATE", String.class, id);
    }

    /** Gives those that it found, in the order of ids. */
    static List<String> lock(Tx tx, List<String> ids) {
        return tx.list("SELECT id FROM machines WHERE id = ANY(?) ORDER BY id FOR UPDATE", String.class, ids);
    }

    /** In the order of ids, like every other writer of many kiosks. */
    public static void lockAll(Tx tx) {
        tx.list("SELECT id FROM machines ORDER BY id FOR UPDATE", String.class);
    }

    static Page<Kiosk> page(Tx tx, @Nullable String groupId, Paging paging, Instant now) {
        return select(groupId, paging.search())
                .page(tx, "m.revoked_at IS NOT NULL, m.search, m.id", paging, KioskRow.class)
                .map(reader(tx, now));
    }

    static List<Kiosk> inGroup(Tx tx, @Nullable String groupId, Instant now) {
        return select(groupId, "").list(tx, "m.search, m.id", Integer.MAX_VALUE, KioskRow.class).stream()
                .map(reader(tx, now))
                .toList();
    }

    static List<Kiosk> all(Tx tx, Instant now) {
        return inGroup(tx, null, now);
    }

    /** Only a search for one longer word looks at hosts too. Otherwise "Gate 1" would find every address with a 1. */
    private static Select select(@Nullable String groupId, String search) {
        String searched =
                search.matches("\\S{4,}") ? "CONCAT_WS(' ', m.search, LOWER(m.hostname), m.address)" : "m.search";
        return select().whereGiven("m.group_id = ?", groupId).matching(searched, search);
    }

    static List<String> idsInGroup(Tx tx, String groupId) {
        return tx.list("SELECT id FROM machines WHERE group_id = ?", String.class, groupId);
    }

    /** By the kiosk's id. */
    static Map<String, Rule> ownRules(Tx tx) {
        record OwnRule(String id, @JsonColumn Rule rule) {}
        return tx.list("SELECT id, rule FROM machines WHERE rule IS NOT NULL", OwnRule.class).stream()
                .collect(toMap(OwnRule::id, OwnRule::rule));
    }

    static KioskChoices choices(Tx tx, String id) {
        return tx.first("SELECT * FROM machines WHERE id = ?", KioskChoices.class, id)
                .orElseThrow(() -> Refusal.notFound("kiosk"));
    }

    static void insert(Tx tx, String id, KioskChoices choices, Instant now) {
        tx.insert("machines", columns(id, choices));
        RuleHistory.followKiosk(tx, id, now);
    }

    static void update(Tx tx, String id, KioskChoices choices, Instant now) {
        tx.updateRow("machines", columns(id, choices), "id");
        RuleHistory.followKiosk(tx, id, now);
    }

    private static Named columns(String id, KioskChoices choices) {
        return Named.of(choices).and("id", id).and("search", Select.searchable(choices.name()));
    }

    /** By the kiosk's id. */
    static Map<String, SettingsConfirmation> confirmations(Tx tx, List<String> ids) {
        record Confirmed(String id, SettingsConfirmation seen) {}
        return tx.list("""
                SELECT id, confirmed_setup AS setup, may_be_locked, NOT confirmed_lockdown AS may_be_open, confirmed_rank AS rank
                FROM machines WHERE id = ANY(?)""", Confirmed.class, ids).stream().collect(toMap(Confirmed::id, Confirmed::seen));
    }

    static void setConfirmation(Tx tx, String id, SettingsConfirmation seen) {
        tx.update("""
                UPDATE machines SET confirmed_setup = :setup, may_be_locked = :may_be_locked,
                    confirmed_lockdown = NOT :may_be_open, confirmed_rank = :rank
                WHERE id = :id""", Named.of(seen).and("id", id));
    }

    /** The names of the kiosk groups that have this application, and of the kiosks that have it as their own. */
    public static List<String> withApplication(Tx tx, String applicationId) {
        return tx.list("""
                SELECT name FROM machine_groups WHERE application_id = :id
                UNION ALL SELECT name FROM machines WHERE application_id = :id AND revoked_at IS NULL
                ORDER BY name""", String.class, Named.of("id", applicationId));
    }

    static void revoke(Tx tx, String id, Instant now) {
        String tokenHash = tx.first(
                        "SELECT token_hash FROM machine_tokens WHERE machine_id = ? ORDER BY ended, ended_at DESC LIMIT 1",
                        String.class,
                        id)
                .orElse(null);
        NoteStore.write(tx, List.of(new Stop.KioskDevice(id, tokenHash, true, null), new Stop.CodesRevoked(id)), now);
        tx.update("UPDATE machines SET revoked_at = COALESCE(revoked_at, ?), code_hash = NULL WHERE id = ?", now, id);
        RuleHistory.followKiosk(tx, id, now);
        endTokens(tx, id, now);
    }

    /** Whether nothing refers to the kiosk: it has never had a device, and no visitor has a PIN for it. */
    static boolean isUnused(Tx tx, String id) {
        return tx.count("machine_tokens WHERE machine_id = ?", id) + tx.count("visitors WHERE machine_id = ?", id) == 0;
    }

    static void delete(Tx tx, String id) {
        tx.update("DELETE FROM machines WHERE id = ?", id);
        RuleHistoryStore.delete(tx, id);
    }

    static void setCode(Tx tx, String id, String codeHash, Instant expiresAt) {
        tx.update("UPDATE machines SET code_hash = ?, code_expires_at = ? WHERE id = ?", codeHash, expiresAt, id);
    }

    static Optional<Kiosk> byCode(Tx tx, String codeHash, Instant now) {
        return select().where("code_hash = ? AND code_expires_at > ?", codeHash, now)
                .first(tx, KioskRow.class)
                .map(reader(tx, now));
    }

    /** For a kiosk that has a code. */
    static Instant codeExpiresAt(Tx tx, String id) {
        return tx.one("SELECT code_expires_at FROM machines WHERE id = ?", Instant.class, id);
    }

    /** Spends the code, and replaces any earlier token. {@code codeMadeAt} is null if the device gave no code. */
    static void enroll(Tx tx, String id, String tokenHash, @Nullable Instant codeMadeAt, Instant now) {
        NoteStore.write(tx, new Stop.KioskDevice(id, tokenHash, false, codeMadeAt), now);
        tx.update("""
                UPDATE machines SET code_hash = NULL, enrolled_at = ?, revoked_at = NULL, cache_version = 0, report = NULL,
                    too_old = FALSE, confirmed_setup = NULL, may_be_locked = FALSE, confirmed_lockdown = FALSE, confirmed_rank = 0,
                    hostname = NULL, address = NULL
                WHERE id = ?""", now, id);
        RuleHistory.followKiosk(tx, id, now);
        endTokens(tx, id, now);
        tx.update(
                "INSERT INTO machine_tokens (token_hash, machine_id, ended, has_polled) VALUES (?, ?, FALSE, FALSE)",
                tokenHash,
                id);
    }

    /** Whether this was the first poll of the kiosk's present device. */
    static boolean markPolled(Tx tx, String id) {
        return tx.update(
                        "UPDATE machine_tokens SET has_polled = TRUE WHERE machine_id = ? AND NOT ended AND NOT has_polled",
                        id)
                > 0;
    }

    /** This kiosk, if its present device has read the feed. */
    static List<String> withRows(Tx tx, String id) {
        return tx.list(WITH_ROWS + " AND m.id = ?", String.class, id);
    }

    /** The kiosks that have this group's rule, and whose present device has read the feed. */
    static List<String> followersWithRows(Tx tx, String groupId) {
        return tx.list(WITH_ROWS + " AND m.group_id = ? AND m.rule IS NULL", String.class, groupId);
    }

    static void awaitView(Tx tx, List<String> ids) {
        tx.update("UPDATE machine_tokens SET view_version = NULL WHERE machine_id = ANY(?) AND NOT ended", ids);
    }

    static void setAwaitedViews(Tx tx, long version) {
        tx.update("UPDATE machine_tokens SET view_version = ? WHERE view_version IS NULL", version);
    }

    static Optional<CallingKiosk> byToken(Tx tx, String tokenHash) {
        return tx.first("""
                SELECT m.id, m.name, t.ended, t.ended_at FROM machine_tokens t JOIN machines m ON m.id = t.machine_id
                WHERE t.token_hash = ?""", CallingKiosk.class, tokenHash);
    }

    /** When the device with this ended token first came to hand over its events. */
    static Instant noteLastCall(Tx tx, String tokenHash, Instant now) {
        tx.update(
                "UPDATE machine_tokens SET last_call_at = ? WHERE token_hash = ? AND last_call_at IS NULL",
                now,
                tokenHash);
        return tx.one("SELECT last_call_at FROM machine_tokens WHERE token_hash = ?", Instant.class, tokenHash);
    }

    /** The SD card that had this token now has another, and sends its events with that. */
    public static void markCardMoved(Tx tx, String tokenHash) {
        tx.update("UPDATE machine_tokens SET card_moved = TRUE WHERE token_hash = ?", tokenHash);
    }

    /** The JSON of the key of a kiosk that is enrolled and not revoked, once it has sent one. */
    static Optional<String> signingKey(Tx tx, String id) {
        return tx.first("SELECT signing_key FROM machine_tokens WHERE machine_id = ? AND NOT ended", String.class, id);
    }

    static void setSigningKey(Tx tx, String tokenHash, String json) {
        tx.update(
                "UPDATE machine_tokens SET signing_key = :key WHERE token_hash = :token AND signing_key IS DISTINCT FROM :key",
                Named.of("key", json).and("token", tokenHash));
    }

    static void heard(Tx tx, List<String> ids, Heartbeats.Heard heard) {
        tx.update(
                """
                UPDATE machines SET last_seen_at = :at, cache_version = :cache_version, too_old = :too_old
                WHERE id = ANY(:ids) AND (last_seen_at IS NULL OR last_seen_at <= :at OR last_seen_at > :far_ahead)""", Named.of(heard).and("ids", ids).and("far_ahead", heard.at().plus(Kiosk.ONLINE_FOR)));
    }

    static void setReport(Tx tx, String id, KioskReport report) {
        tx.update(
                "UPDATE machines SET report = :report WHERE id = :id AND report IS DISTINCT FROM :report",
                Named.of("id", id).and("report", Json.write(report)));
    }

    static void setHost(Tx tx, String id, KioskHost host) {
        tx.update("""
                UPDATE machines SET hostname = :hostname, address = :address
                WHERE id = :id AND (hostname IS DISTINCT FROM :hostname OR address IS DISTINCT FROM :address)""", Named.of(host).and("id", id));
    }

    /** Locks the kiosks, and gives the trails of those that are not revoked. */
    static Map<String, ProcessTrail> lockTrails(Tx tx, Collection<String> ids) {
        record Trail(
                String id,
                @JsonColumn @Nullable ProcessTrail processes,
                @Nullable Instant revokedAt) {}
        return tx
                .list(
                        "SELECT id, processes, revoked_at FROM machines WHERE id = ANY(?) ORDER BY id FOR UPDATE",
                        Trail.class,
                        ids)
                .stream()
                .filter(row -> row.revokedAt() == null)
                .collect(toMap(Trail::id, row -> requireNonNullElse(row.processes(), ProcessTrail.EMPTY)));
    }

    static void setTrail(Tx tx, String id, ProcessTrail trail) {
        tx.update("UPDATE machines SET processes = ? WHERE id = ?", Json.write(trail), id);
    }

    private static void endTokens(Tx tx, String id, Instant now) {
        tx.update("UPDATE machine_tokens SET ended = TRUE, ended_at = ? WHERE machine_id = ? AND NOT ended", now, id);
        setTrail(tx, id, ProcessTrail.EMPTY);
        KioskSignStore.removeAbout(tx, id);
    }

    private static Select select() {
        return new Select(KioskSetupQueries.COLUMNS + """
                , m.id, m.group_id, g.name AS group_name, (m.rule IS NOT NULL) AS own_rule, m.enrolled_at,
                m.last_seen_at, m.hostname, m.address, m.cache_version, m.report, m.too_old, m.confirmed_setup, m.confirmed_lockdown,
                m.may_be_locked, m.visitors_welcome, m.readers, m.outputs, m.software_version,
                (m.revoked_at IS NOT NULL) AS revoked,
                COALESCE(m.visitors_welcome, g.visitors_welcome) AS welcome_in_force,
                (SELECT version FROM feed_counter) AS feed_version,
                EXISTS (SELECT 1 FROM feed_renewals WHERE up_to IS NOT NULL) AS renewing,
                EXISTS (SELECT 1 FROM machine_tokens t WHERE t.machine_id = m.id AND NOT t.ended
                    AND (t.view_version IS NULL OR t.view_version > m.cache_version)) AS lacks_view,
                EXISTS (SELECT 1 FROM machines n WHERE n.search = m.search AND n.id <> m.id AND n.revoked_at IS NULL) AS namesake,
                (SELECT MAX(t.ended_at) FROM machine_tokens t WHERE t.machine_id = m.id AND t.last_call_at IS NULL AND NOT t.card_moved)
                    AS unheard_end""", "machines m").with(KioskSetupQueries.JOINS);
    }

    private static Function<KioskRow, Kiosk> reader(Tx tx, Instant now) {
        KioskSetupQueries setups = new KioskSetupQueries(tx);
        return row -> kiosk(row, setups.read(row.inForce()), now);
    }

    private static Kiosk kiosk(KioskRow row, KioskSetup setup, Instant now) {
        boolean revoked = row.revoked();
        Instant lastSeenAt = row.lastSeenAt();
        Instant unheardEnd = row.unheardEnd();
        return new Kiosk(
                row.id(),
                setup.name(),
                setup.rule(),
                row.ownRule(),
                row.groupId(),
                row.groupName(),
                row.inForce().applicationInForce(),
                row.own(),
                row.welcomeInForce(),
                row.inForce().lockedDown(),
                row.inForce().lockedBy(),
                !row.tooOld() && !row.lacksView() && setup.fingerprint().equals(row.confirmedSetup()),
                row.confirmedLockdown(),
                !revoked && !setup.lockedDown() && row.mayBeLocked(),
                !revoked && row.namesake(),
                setup,
                !revoked && row.tooOld(),
                row.enrolledAt(),
                revoked,
                !revoked
                        && lastSeenAt != null
                        && lastSeenAt.plus(Kiosk.ONLINE_FOR).isAfter(now),
                lastSeenAt,
                row.hostname(),
                row.address(),
                row.report() == null ? null : row.report().protection(),
                row.cacheVersion(),
                Math.max(row.renewing() ? 1 : 0, row.feedVersion() - row.cacheVersion()),
                row.lacksView(),
                row.report() == null ? null : KioskHealth.of(row.report()),
                unheardEnd != null
                                && (revoked
                                        || unheardEnd.plus(FORMER_DEVICE_SHOWN).isAfter(now))
                        ? unheardEnd
                        : null);
    }
}
