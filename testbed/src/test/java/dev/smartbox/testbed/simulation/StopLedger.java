package dev.smartbox.testbed.simulation;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The stops that admins have made and not undone. No restore changes it. Once a kiosk has heard of a stop, it must obey
 * it, and so must the hub as soon as that kiosk has caught up with it.
 */
final class StopLedger {
    static final String SITE = "site";

    /** Who has heard of each stop, by its subject. */
    private final Map<String, Set<String>> heardBy = new ConcurrentHashMap<>();

    /** The stops that the present hub has for certain. */
    private final Set<String> sinceLastRestore = ConcurrentHashMap.newKeySet();

    private final Set<String> everStopped = ConcurrentHashMap.newKeySet();

    void note(String subject, boolean stopped) {
        if (stopped) {
            heardBy.putIfAbsent(subject, ConcurrentHashMap.newKeySet());
            sinceLastRestore.add(subject);
            everStopped.add(subject);
        } else {
            heardBy.remove(subject);
            sinceLastRestore.remove(subject);
        }
    }

    void undoAll(String subjectStart) {
        heardBy.keySet().stream()
                .filter(subject -> subject.startsWith(subjectStart))
                .toList()
                .forEach(subject -> note(subject, false));
    }

    void restored() {
        sinceLastRestore.clear();
    }

    /** Gives what to run if the kiosk catches up with a request that it sends now. */
    Runnable whenCaughtUp(String kiosk) {
        List<Set<String>> listeners =
                sinceLastRestore.stream().map(heardBy::get).toList();
        return () -> listeners.forEach(heard -> heard.add(kiosk));
    }

    boolean stopsCard(String kiosk, Truth.Card card) {
        return heard(
                kiosk,
                card.id(),
                card.userId(),
                "removed:" + card.id(),
                "end:" + card.userId(),
                "off:" + card.userId());
    }

    boolean withdraws(String kiosk, Truth.Licence licence) {
        return heard(kiosk, licence.withdrawal());
    }

    boolean locksDown(String kiosk) {
        return heard(kiosk, SITE, "own:" + kiosk, "group:" + kiosk);
    }

    boolean wasEverStopped(String subject) {
        return everStopped.contains(subject);
    }

    private boolean heard(String kiosk, String... subjects) {
        return Stream.of(subjects)
                .anyMatch(subject -> heardBy.getOrDefault(subject, Set.of()).contains(kiosk));
    }
}
