package dev.smartbox.protocol.rule;

/** Why a kiosk refused. */
public enum Reason {
    /** Also a deactivated person, who is no longer in the cache. */
    UNKNOWN_CARD,
    NOT_ALLOWED_HERE,
    OUTSIDE_HOURS,
    CACHE_TOO_OLD,
    CLOCK_UNSET,
    UNKNOWN_PIN,
    PIN_EXPIRED,
    PIN_USED,
    LOCKED_OUT,
    KIOSK_REVOKED,
    KIOSK_FAULT
}
