package dev.smartbox.hub.web;

/** What a caller may do. Every route, page and page action names one. */
public enum Permission {
    /** For routes that are not for staff: those of kiosks and monitors, and those that are open to anyone. */
    NONE,
    OWN_ACCOUNT,
    OVERVIEW,
    DIAGNOSE,
    PEOPLE_READ,
    PEOPLE_CHANGE,
    PEOPLE_EXPORT,
    PEOPLE_ERASE,
    CARDS_GIVE,
    CARDS_BLOCK,
    VISITORS,
    KIOSKS_READ,
    KIOSKS_CHANGE,
    EVENTS_READ,
    AUDIT_READ,
    /** ErgoFlow's config, runs and mirror. The mirror shows card numbers. */
    SYNC_MANAGE
}
