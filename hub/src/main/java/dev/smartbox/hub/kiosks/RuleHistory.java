package dev.smartbox.hub.kiosks;

import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.kiosks.RuleHistoryStore.Entry;
import dev.smartbox.hub.kiosks.RuleHistoryStore.Facts;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.Json;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What was in force at kiosks. Each kiosk, each group and the site has its own rows, so a change to a large group
 * writes one row. Reading puts them together. Every change of a rule passes here, so it also tells {@link KioskViews}.
 * Its writers hold the feed's lock.
 */
public final class RuleHistory {
    private static final String SITE = "site";

    private RuleHistory() {}

    /**
     * What was in force at a kiosk, oldest first. A time that no period covers is one that the hub knows nothing about:
     * before the kiosk was added, before the hub kept this history, or past its retention. A rule names the survivor of a
     * merge, and nobody who was erased.
     */
    public static List<RulePeriod> of(Tx tx, String kioskId) {
        Map<String, NavigableMap<Instant, Entry>> subjects = new HashMap<>();
        NavigableSet<Instant> changes = new TreeSet<>();
        List<String> ids = new ArrayList<>(List.of(SITE, kioskId));
        ids.addAll(RuleHistoryStore.groupsOf(tx, kioskId));
        for (Entry entry : RuleHistoryStore.of(tx, ids)) {
            subjects.computeIfAbsent(entry.subject(), first -> new TreeMap<>()).put(entry.startedAt(), entry);
            changes.add(entry.startedAt());
        }

        List<RulePeriod> periods = new ArrayList<>();
        for (Instant since : changes) {
            period(id -> at(subjects.get(id), since), kioskId, since, changes.higher(since))
                    .ifPresent(next -> append(periods, next));
        }
        return periods;
    }

    private static @Nullable Facts at(@Nullable NavigableMap<Instant, Entry> entries, Instant time) {
        Map.Entry<Instant, Entry> found = entries == null ? null : entries.floorEntry(time);
        return found == null ? null : found.getValue().facts();
    }

    private static Optional<RulePeriod> period(
            Function<String, @Nullable Facts> factsOf, String kioskId, Instant since, @Nullable Instant until) {
        Facts kiosk = factsOf.apply(kioskId);
        Facts site = factsOf.apply(SITE);
        Facts group = kiosk == null || kiosk.groupId() == null ? kiosk : factsOf.apply(kiosk.groupId());
        if (kiosk == null || site == null || group == null) {
            return Optional.empty();
        }
        Facts ruling = kiosk.rule() == null ? group : kiosk;
        return Optional.of(new RulePeriod(
                since,
                until,
                Json.read(requireNonNull(ruling.rule()), Rule.class),
                ruling.name(),
                kiosk.lockedDown() || group.lockedDown() || site.lockedDown(),
                kiosk.inService()));
    }

    /** A period that continues the last one unchanged makes it longer. */
    private static void append(List<RulePeriod> periods, RulePeriod next) {
        RulePeriod last = periods.isEmpty() ? null : periods.getLast();
        if (last != null && last.equals(next.lasting(last.since(), next.since()))) {
            periods.set(periods.size() - 1, next.lasting(last.since(), next.until()));
        } else {
            periods.add(next);
        }
    }

    /** When the site's switch last changed. */
    static Instant siteChangedAt(Tx tx) {
        return RuleHistoryStore.open(tx, SITE).orElseThrow().startedAt();
    }

    static void followKiosk(Tx tx, String id, Instant now) {
        Facts facts = RuleHistoryStore.factsOfKiosk(tx, id);
        follow(tx, id, facts, now)
                .filter(before -> before.inService() && facts.inService())
                .ifPresent(before -> KioskViews.ruleChanged(
                        tx, inForce(tx, before), inForce(tx, facts), now, () -> KioskStore.withRows(tx, id)));
    }

    private static Rule inForce(Tx tx, Facts kiosk) {
        Facts ruling = kiosk.rule() != null
                ? kiosk
                : RuleHistoryStore.open(tx, requireNonNull(kiosk.groupId()))
                        .orElseThrow()
                        .facts();
        return Json.read(requireNonNull(ruling.rule()), Rule.class);
    }

    static void followGroup(Tx tx, KioskGroup group, Instant now) {
        follow(tx, group.id(), new Facts(group.name(), Json.write(group.rule()), null, group.lockedDown(), true), now)
                .ifPresent(before -> KioskViews.ruleChanged(
                        tx,
                        inForce(tx, before),
                        group.rule(),
                        now,
                        () -> KioskStore.followersWithRows(tx, group.id())));
    }

    static void followSite(Tx tx, boolean lockedDown, Instant now) {
        follow(tx, SITE, new Facts(null, null, null, lockedDown, true), now);
    }

    /** Gives the facts that it has replaced, if there were any others. */
    private static Optional<Facts> follow(Tx tx, String subject, Facts facts, Instant now) {
        Optional<Entry> last = RuleHistoryStore.open(tx, subject);
        if (last.filter(entry -> entry.facts().equals(facts)).isEmpty()) {
            // The clock may have gone back.
            Instant since = last.map(Entry::startedAt).filter(now::isBefore).orElse(now);
            RuleHistoryStore.begin(tx, new Entry(subject, facts, since));
        }
        return last.map(Entry::facts).filter(before -> !before.equals(facts));
    }
}
