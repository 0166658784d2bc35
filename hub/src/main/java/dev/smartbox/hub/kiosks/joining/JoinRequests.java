package dev.smartbox.hub.kiosks.joining;

import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.audit.AuditSubject;
import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.Tokens;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.kiosks.JoinedKiosks;
import dev.smartbox.hub.kiosks.Kiosk;
import dev.smartbox.hub.kiosks.KioskHost;
import dev.smartbox.hub.kiosks.KioskStore;
import dev.smartbox.hub.kiosks.Kiosks;
import dev.smartbox.hub.kiosks.joining.JoinRequestStore.Waiting;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.protocol.wire.DataKeyCopy;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What admins do with the kiosks that wait. */
public record JoinRequests(
        Database database, Feed feed, JoinedKiosks fleet, DataKeyCopies dataKeys, Audit audit, Clock clock) {
    private static final int MAX_CODES = 500;
    private static final int MAX_NAMED = 20;
    private static final Duration DECLINED_FOR = Duration.ofDays(1);

    /**
     * How to accept one kiosk.
     *
     * @param replaces the id of the kiosk whose place it takes
     * @param groupId for a new kiosk, in place of its key's group; empty for none
     * @param sameKiosk a locked SD card stays the kiosk that it was, and gets its data key back
     */
    public record Acceptance(
            String code,
            @Nullable String name,
            @Nullable String replaces,
            @Nullable String groupId,
            @Nullable Boolean sameKiosk) {}

    /** The kiosk that a typed code has become. */
    public record AcceptedKiosk(
            String code, String id, String name, @Nullable String groupId) {}

    /**
     * The kiosk that a locked SD card belongs to.
     *
     * @param cardEnded this card's device was revoked or replaced
     */
    public record SameKiosk(Kiosk kiosk, boolean cardEnded) {}

    /** Oldest first. */
    public Page<JoinRequest> list(Paging paging) {
        return Page.slice(
                all(),
                paging,
                request -> String.join(
                        " ", request.hostname(), request.address(), Objects.toString(request.groupName(), "")));
    }

    public List<JoinRequest> all() {
        return database.read(tx -> JoinRequestStore.waiting(tx, clock.instant())).stream()
                .map(Waiting::request)
                .toList();
    }

    public JoinRequest get(String id) {
        return database.read(tx -> waiting(tx, id)).request();
    }

    /** The kiosk that this request could be accepted as, with its data key. */
    public Optional<SameKiosk> sameKiosk(String id) {
        return database.read(tx -> {
            Waiting waiting = waiting(tx, id);
            return Optional.ofNullable(waiting.request().machineId())
                    .flatMap(claimed -> dataKeys.find(tx, claimed, waiting.neededKeys())
                            .map(key -> new SameKiosk(
                                    KioskStore.get(tx, claimed, clock.instant()),
                                    DataKeyStore.ofPresentDevice(tx, claimed)
                                            .flatMap(held -> dataKeys.keyIn(held, key.id()))
                                            .isEmpty())));
        });
    }

    /** Accepts a few at a time, in the order of their codes. If any code is wrong at the start, it accepts none. */
    public List<AcceptedKiosk> acceptAll(Actor admin, String typedCodes) {
        List<String> codes = TypedCodes.in(typedCodes);
        if (codes.isEmpty() || codes.size() > MAX_CODES) {
            throw Refusal.invalid("join_code_count", MAX_CODES);
        }
        database.read(tx -> acceptable(tx, codes));
        List<AcceptedKiosk> accepted = new ArrayList<>();
        for (List<String> batch : Batches.of(codes, Kiosks.UNDER_LOCK)) {
            accepted.addAll(database.write(tx -> {
                lock(tx);
                Map<String, Waiting> byCode = acceptable(tx, batch);
                return batch.stream()
                        .map(code -> acceptByCode(tx, admin, code, Objects.requireNonNull(byCode.get(code))))
                        .toList();
            }));
        }
        return accepted;
    }

    /** The request of each code. A kiosk's own word may give it a place that no device has had, but never ends another's token. */
    private Map<String, Waiting> acceptable(Tx tx, List<String> codes) {
        Map<String, Waiting> byHash = JoinRequestStore.waiting(tx, clock.instant()).stream()
                .collect(toMap(Waiting::codeHash, waiting -> waiting));
        List<String> wrong = codes.stream()
                .filter(code -> !byHash.containsKey(Tokens.hash(code)))
                .toList();
        if (!wrong.isEmpty()) {
            throw Refusal.invalid("unknown_join_codes", named(wrong));
        }
        Map<String, Waiting> byCode = new HashMap<>();
        Set<String> places = new HashSet<>();
        for (String code : codes) {
            Waiting waiting = Objects.requireNonNull(byHash.get(Tokens.hash(code)));
            if (waiting.request().locked()) {
                throw Refusal.conflict("join_locked_card", code);
            }
            String claimed = claimedBy(waiting.request());
            if (claimed != null) {
                Kiosk former = KioskStore.get(tx, claimed, clock.instant());
                if (former.enrolledAt() != null || former.revoked() || !places.add(claimed)) {
                    throw Refusal.conflict("join_claims_kiosk", code, former.name());
                }
            }
            byCode.put(code, waiting);
        }
        return byCode;
    }

    private static @Nullable String claimedBy(JoinRequest request) {
        return request.machineName() == null ? null : request.machineId();
    }

    private AcceptedKiosk acceptByCode(Tx tx, Actor admin, String code, Waiting waiting) {
        Kiosk kiosk = accept(tx, admin, waiting, new Acceptance(code, null, claimedBy(waiting.request()), null, false));
        return new AcceptedKiosk(code, kiosk.id(), kiosk.name(), kiosk.groupId());
    }

    public Kiosk accept(Actor admin, String id, Acceptance chosen) {
        boolean same = Boolean.TRUE.equals(chosen.sameKiosk());
        if ((same || chosen.replaces() != null) && chosen.groupId() != null) {
            throw Refusal.invalid("replacement_keeps_group");
        }
        List<String> typed = TypedCodes.in(chosen.code());
        return database.write(tx -> {
            lock(tx);
            Waiting waiting = waiting(tx, id);
            if (typed.size() != 1 || !Tokens.hash(typed.getFirst()).equals(waiting.codeHash())) {
                throw Refusal.invalid("wrong_join_code");
            }
            return same ? acceptAsSame(tx, admin, waiting, chosen) : accept(tx, admin, waiting, chosen);
        });
    }

    private Kiosk acceptAsSame(Tx tx, Actor admin, Waiting waiting, Acceptance chosen) {
        JoinRequest request = waiting.request();
        String id = request.machineId();
        if (!request.locked() || id == null) {
            throw Refusal.conflict("not_a_locked_card");
        }
        KioskStore.lock(tx, id);
        DataKeyCopy key =
                dataKeys.find(tx, id, waiting.neededKeys()).orElseThrow(() -> Refusal.conflict("no_such_data_key"));
        if (chosen.replaces() != null && !chosen.replaces().equals(id)) {
            throw Refusal.conflict("card_of_another_kiosk");
        }
        JoinRequestStore.delete(tx, request.id());
        Kiosk kiosk = fleet.takeBack(tx, admin, device(waiting), chosen.name(), id);
        dataKeys.release(tx, id, key, waiting.tokenHash());
        return kiosk;
    }

    private Kiosk accept(Tx tx, Actor admin, Waiting waiting, Acceptance chosen) {
        JoinRequest request = waiting.request();
        JoinRequestStore.delete(tx, request.id());
        String groupId = chosen.groupId() == null ? request.groupId() : chosen.groupId();
        Kiosk kiosk = chosen.replaces() == null
                ? fleet.add(tx, admin, device(waiting), chosen.name(), groupId)
                : fleet.replace(tx, admin, device(waiting), chosen.name(), chosen.replaces());
        if (request.locked()) {
            dataKeys.withhold(tx, waiting.tokenHash());
        }
        return kiosk;
    }

    private static JoinedKiosks.Device device(Waiting waiting) {
        JoinRequest request = waiting.request();
        return new JoinedKiosks.Device(waiting.tokenHash(), new KioskHost(request.hostname(), request.address()));
    }

    /** The kiosk is told so. It can ask again with a new code. */
    public void decline(Actor admin, String id) {
        database.change(tx -> {
            lock(tx);
            JoinRequest request = waiting(tx, id).request();
            JoinRequestStore.decline(tx, id, clock.instant().plus(DECLINED_FOR));
            audit.record(
                    tx, admin, "join-request.decline", new AuditSubject(id, request.hostname()), request.address());
        });
    }

    private void lock(Tx tx) {
        feed.lock(tx);
        JoinRequestStore.lock(tx);
    }

    private Waiting waiting(Tx tx, String id) {
        return JoinRequestStore.waiting(tx, clock.instant()).stream()
                .filter(waiting -> waiting.request().id().equals(id))
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("join-request"));
    }

    private static String named(List<String> codes) {
        return codes.size() <= MAX_NAMED
                ? String.join(", ", codes)
                : String.join(", ", codes.subList(0, MAX_NAMED)) + ", …";
    }
}
