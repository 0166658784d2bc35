package dev.smartbox.hub.health.alerts;

import dev.smartbox.protocol.text.Message;
import java.util.EnumSet;

/** The kinds of condition. Outside programs rely on these names. */
public enum AlertCode {
    SYNC_FAILING,
    SOURCE_STALE,
    SYNC_HELD,
    SYNC_SKIPS,
    MASS_SWITCH_OFF,
    IDENTITY_QUESTION,
    RULE_GROUP_GONE,
    NOBODY_QUALIFIED,
    KEYCLOAK_BEHIND,
    KIOSK_SILENT,
    KIOSK_FAULT,
    KIOSK_CLONED,
    KIOSK_OUTDATED,
    KIOSK_UNKNOWN,
    NO_READER,
    READER_DOWN,
    READER_CHATTER,
    APPLICATION_DOWN,
    SCREEN_DOWN,
    UPDATE_FAILED,
    BLOCKED_CARD_USED,
    RESTORED,
    DELIVERY_FAILING;

    /** Whether it is something for a technician. Those codes stand together above. */
    public boolean isAboutAKiosk() {
        return EnumSet.range(KIOSK_SILENT, UPDATE_FAILED).contains(this);
    }

    public Message title() {
        return Message.of("alert." + this);
    }

    /** What it means, and what to do. */
    public Message advice() {
        return Message.of("alert-advice." + this);
    }
}
