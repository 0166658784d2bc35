package dev.smartbox.kiosk.link;

import dev.smartbox.protocol.text.Message;
import org.jspecify.annotations.Nullable;

/** A request that did not get its answer. Its reason completes the sentence "Offline, because …". */
public final class HubFailure extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final Message OTHER_SITE = Message.of("link.other-site");
    private static final String REFUSED = "link.refused";

    private final transient Message reason;
    private final @Nullable String revokedBy;

    private HubFailure(Message reason, @Nullable String revokedBy) {
        super(reason.toString());
        this.reason = reason;
        this.revokedBy = revokedBy;
    }

    public static HubFailure because(String code, Object... arguments) {
        return new HubFailure(Message.of(code, arguments), null);
    }

    /** A 410 from the site with this id. It is a revocation only if that is the kiosk's own site. */
    public static HubFailure gone(String siteId) {
        return new HubFailure(OTHER_SITE, siteId);
    }

    static HubFailure otherSite() {
        return new HubFailure(OTHER_SITE, null);
    }

    static HubFailure refused(int status, Message sentence) {
        return because(REFUSED, status, sentence);
    }

    /** The reason with a full stop, to end a sentence with. A hub's refusal already has one. */
    public static Message withFullStop(Message reason) {
        return reason.code().equals(REFUSED) ? reason : Message.of("link.full-stop", reason);
    }

    boolean isRevocationBy(String siteId) {
        return siteId.equals(revokedBy);
    }

    public Message reason() {
        return reason;
    }
}
