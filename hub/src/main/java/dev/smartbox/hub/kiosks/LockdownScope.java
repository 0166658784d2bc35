package dev.smartbox.hub.kiosks;

/** The three switches. A kiosk is locked down while any one of them is on. */
public enum LockdownScope {
    KIOSK,
    GROUP,
    SITE
}
