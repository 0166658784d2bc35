package dev.smartbox.testbed.simulation;

import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Which cards should work, by what admins and HR were told had been done. It shares no code with the hub. */
final class Truth {
    /** A card, and who holds it. */
    record Card(String number, String id, String userId) {}

    final Set<String> users = Collections.synchronizedSet(new LinkedHashSet<>());
    final Set<Card> cards = Collections.synchronizedSet(new LinkedHashSet<>());

    /** The ids of blocked people and of blocked cards. */
    final Set<String> blocked = ConcurrentHashMap.newKeySet();

    /** The people whom ErgoFlow did not allow at the last sync. */
    final Set<String> switchedOff = ConcurrentHashMap.newKeySet();

    final KioskTruth kiosks = new KioskTruth();

    boolean works(Card card) {
        return cards.contains(card)
                && !blocked.contains(card.id())
                && !blocked.contains(card.userId())
                && !switchedOff.contains(card.userId());
    }

    Truth copy() {
        Truth copy = new Truth();
        copy.kiosks.copyFrom(kiosks);
        copy.users.addAll(users);
        copy.cards.addAll(cards);
        copy.blocked.addAll(blocked);
        copy.switchedOff.addAll(switchedOff);
        return copy;
    }
}
