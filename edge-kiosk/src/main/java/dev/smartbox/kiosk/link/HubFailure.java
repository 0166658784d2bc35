package dev.smartbox.kiosk.link;

import org.jspecify.annotations.Nullable;

/** A request that did not get its answer. The message completes "offline, because …". */
public final class HubFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final @Nullable String revokedBy;

    private HubFailure(String because, @Nullable String revokedBy) {
        super(because);
        this.revokedBy = revokedBy;
    }

    public static HubFailure because(String cause) {
        return new HubFailure(cause, null);
    }

    /** A 410 from the site with this id. It is a revocation only if that is the kiosk's own site. */
    public static HubFailure gone(String siteId) {
        return new HubFailure("another site's hub answered", siteId);
    }

    static HubFailure otherSite() {
        return because("another site's hub answered");
    }

    boolean isRevocationBy(String siteId) {
        return siteId.equals(revokedBy);
    }

    public String reason() {
        return String.valueOf(getMessage());
    }
}
