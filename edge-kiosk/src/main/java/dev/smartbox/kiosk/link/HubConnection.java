package dev.smartbox.kiosk.link;

import dev.smartbox.kiosk.cache.Cache;
import dev.smartbox.kiosk.settings.Membership;
import dev.smartbox.kiosk.settings.MembershipFile;
import dev.smartbox.kiosk.store.FolderKeys;
import dev.smartbox.program.Failure;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The kiosk's hub, the link to it, and whether the kiosk is revoked. Every change to the cache holds this object's
 * lock, so a page from the old hub cannot be applied after a revocation or a new enrollment.
 */
public final class HubConnection implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(HubConnection.class.getName());

    private final MembershipFile file;
    private final Cache cache;
    private final Function<Membership, HubLink> links;
    private volatile ActiveLink active;
    private volatile @Nullable ActiveLink unknownToHub;

    /** A membership and the link that carries its token. */
    record ActiveLink(Membership membership, HubLink link) {}

    public HubConnection(MembershipFile file, Cache cache, Function<Membership, HubLink> links) {
        this.file = file;
        this.cache = cache;
        this.links = links;
        Membership membership = file.read();
        active = new ActiveLink(membership, links.apply(membership));
        eraseCacheUnlessOf(membership);
    }

    public Membership membership() {
        return active.membership();
    }

    /** Writes the membership with the folder's current key. */
    public synchronized void sealMembership() {
        file.write(membership());
    }

    /** See {@link DataKeySender#sendNew}. */
    public void sendNewKey(FolderKeys keys) {
        DataKeySender.sendNew(keys, active.link());
    }

    ActiveLink active() {
        return active;
    }

    /**
     * Replaces the membership. Waiting events stay, and so does the cache if the site is the same. The hub answers the
     * old token with 410 from the moment it takes the code, so the enrolling happens under the lock.
     */
    public synchronized void join(Supplier<Membership> enrolling) {
        Membership membership = enrolling.get();
        file.write(membership);
        eraseCacheUnlessOf(membership);
        ActiveLink old = active;
        active = new ActiveLink(membership, links.apply(membership));
        old.link().close();
    }

    private void eraseCacheUnlessOf(Membership membership) {
        if (cache.feedSettings()
                .filter(feedSettings ->
                        membership.revoked() || !feedSettings.siteId().equals(membership.siteId()))
                .isPresent()) {
            cache.erase();
        }
    }

    /** Revokes the kiosk if its own site has answered that the present token is revoked. */
    void noteFailure(ActiveLink used, HubFailure failure) {
        if (failure.isRevocationBy(used.membership().siteId())) {
            revoke(used);
        }
        if (used.equals(active)) {
            unknownToHub = failure.refusalStatus() == 401 ? used : null;
        }
    }

    /** Whether the latest failure was the hub's answer that it does not know the present token. */
    boolean isUnknownToHub() {
        return active.equals(unknownToHub) && !membership().revoked();
    }

    private synchronized void revoke(ActiveLink used) {
        if (!used.equals(active) || used.membership().revoked()) {
            return;
        }
        active = new ActiveLink(used.membership().asRevoked(), used.link());
        LOG.warning("The hub has revoked this kiosk, which refuses everyone until it is enrolled again");
        try {
            file.write(active.membership());
        } catch (Failure fullDisk) {
            // Erasing the cache makes room.
            cache.erase();
            file.write(active.membership());
        }
        cache.erase();
    }

    @Override
    public void close() {
        active.link().close();
    }
}
