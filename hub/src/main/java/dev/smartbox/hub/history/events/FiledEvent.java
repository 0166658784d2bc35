package dev.smartbox.hub.history.events;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.base.db.Select;
import dev.smartbox.protocol.wire.KioskEvent;
import org.jspecify.annotations.Nullable;

/**
 * An event as the hub stores it.
 *
 * @param event with the person and the card that the hub found for it
 * @param cause set if the hub knows more than the kiosk's reason says
 */
record FiledEvent(KioskEvent event, @Nullable String cause) {
    /** The cause for somebody's card that the kiosk did not know, if the hub knows of no obstacle at that time. */
    static final String NOT_AT_KIOSK = "NOT_AT_KIOSK";

    String search() {
        String name = requireNonNullElse(event.name(), "");
        return Select.searchable(
                event.qualification() == null ? name : name + " " + event.qualification(), bestReason());
    }

    EventTextStore.Text text() {
        return new EventTextStore.Text(event.userId(), search(), event.granted(), bestReason());
    }

    private String bestReason() {
        return cause != null ? cause : requireNonNullElse(event.reason(), "");
    }
}
