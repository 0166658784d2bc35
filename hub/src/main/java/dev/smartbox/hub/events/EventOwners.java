package dev.smartbox.hub.events;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.db.Tx;
import dev.smartbox.hub.people.Card;
import dev.smartbox.hub.people.CardStore;
import dev.smartbox.hub.people.PeriodStore;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.wire.KioskEvent;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the person to whom each event belongs. */
final class EventOwners {
    private EventOwners() {}

    /**
     * An event keeps the person whom the kiosk named, or the survivor of their merge. A card that the kiosk did not know
     * belongs to whoever held it at that time, provided that the kiosk's clock can be believed.
     */
    static List<KioskEvent> assign(Tx tx, List<KioskEvent> events) {
        UnaryOperator<String> survivor = PersonStore.survivors(
                tx,
                events.stream().map(KioskEvent::userId).filter(Objects::nonNull).toList());
        Map<CredentialHash, List<PeriodStore.Holding>> holdings = PeriodStore.holdings(
                        tx,
                        events.stream()
                                .map(KioskEvent::cardHash)
                                .filter(Objects::nonNull)
                                .distinct()
                                .toList())
                .stream()
                .collect(groupingBy(PeriodStore.Holding::hash));
        Map<String, String> mainIds = CardStore.byIds(
                        tx,
                        events.stream()
                                .map(KioskEvent::credentialId)
                                .filter(Objects::nonNull)
                                .distinct()
                                .toList())
                .stream()
                .collect(toMap(Card::id, Card::mainId));

        return events.stream()
                .map(event -> {
                    if (event.userId() != null) {
                        return with(
                                event,
                                survivor.apply(event.userId()),
                                event.name(),
                                mainIds.getOrDefault(event.credentialId(), event.credentialId()));
                    }
                    return holdings.getOrDefault(event.cardHash(), List.of()).stream()
                            .filter(holding -> event.clockTrusted() && holding.covers(event.at()))
                            .findFirst()
                            .map(holding -> with(event, holding.personId(), holding.name(), holding.cardId()))
                            .orElse(event);
                })
                .toList();
    }

    private static KioskEvent with(
            KioskEvent event, String personId, @Nullable String name, @Nullable String credentialId) {
        return new KioskEvent(
                event.id(),
                event.at(),
                event.granted(),
                event.reason(),
                personId,
                name,
                credentialId,
                event.cardHash(),
                event.clockTrusted());
    }
}
