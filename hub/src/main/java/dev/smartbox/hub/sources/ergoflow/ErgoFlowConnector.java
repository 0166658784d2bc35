package dev.smartbox.hub.sources.ergoflow;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.audit.AuditSubject;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.SiteKey;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.EditStamp;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.sources.ergoflow.SyncConfig.SealedSecret;
import dev.smartbox.provisioning.ergoflow.ErgoFlow;
import dev.smartbox.provisioning.ergoflow.ErgoFlowEndpoint;
import dev.smartbox.provisioning.ergoflow.ErgoFlowSignIn;
import java.time.Clock;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.logging.Logger;

/** Reads and changes the config, and opens clients by it. */
public final class ErgoFlowConnector {
    public static final AuditSubject SUBJECT = AuditSubject.named("ErgoFlow");

    private static final Logger LOG = Logger.getLogger(ErgoFlowConnector.class.getName());

    private final Database database;
    private final SiteKey key;
    private final Audit audit;
    private final Feed feed;
    private final Predicate<Tx> forgetUpstreamIds;
    private final Clock clock;

    /** {@code forgetUpstreamIds} runs when the profile names another field for people's ids, until it says that none is left. */
    public ErgoFlowConnector(
            Database database, SiteKey key, Audit audit, Feed feed, Predicate<Tx> forgetUpstreamIds, Clock clock) {
        this.feed = feed;
        this.forgetUpstreamIds = forgetUpstreamIds;
        this.database = database;
        this.key = key;
        this.audit = audit;
        this.clock = clock;
    }

    public SyncConfig config() {
        return database.read(SyncConfigStore::get);
    }

    /** Says at the start what the next run would find out. */
    public void warnOfWrongKey() {
        SealedSecret secret = config().secret();
        if (secret != null && key.unseal(secret.sealed()).isEmpty()) {
            LOG.warning(wrongKey().getMessage());
        }
    }

    /** The config as the change would leave it. */
    public SyncConfig unsaved(SyncConfig config, SyncConfigChange change) {
        return change.applyTo(config, key, clock.instant());
    }

    public void change(Actor admin, SyncConfigChange change, EditStamp seen) {
        for (boolean done = false; !done; ) {
            done = database.write(tx -> changeOrForgetSome(tx, admin, change, seen));
        }
    }

    /** The ids go first, so that none is ever compared with another field. After a crash, the next run reads them again. */
    private boolean changeOrForgetSome(Tx tx, Actor admin, SyncConfigChange change, EditStamp seen) {
        feed.lock(tx);
        SyncConfig before = SyncConfigStore.lock(tx);
        seen.require(before.editable());
        SyncConfig after = change.applyTo(before, key, clock.instant());
        if (!Objects.equals(before.profile().personIdField(), after.profile().personIdField())
                && !forgetUpstreamIds.test(tx)) {
            return false;
        }
        SyncConfigStore.save(tx, after, clock.instant());
        ConfigDifference difference = ConfigDifference.between(before, after);
        audit.record(tx, admin, "ergoflow.config", SUBJECT, difference.detail(), difference.description());
        return true;
    }

    /**
     * A client for the caller to close.
     *
     * @throws Refusal if the config lacks something
     */
    public ErgoFlow connect(SyncConfig config) {
        String baseUrl = requireAddress(config);
        return new ErgoFlow(
                new ErgoFlowEndpoint(ErgoFlowEndpoint.baseUrl(baseUrl), signIn(config), config.profile()), clock);
    }

    public static String requireAddress(SyncConfig config) {
        String baseUrl = config.baseUrl();
        if (baseUrl == null) {
            throw Refusal.conflict("no_address");
        }
        return baseUrl;
    }

    public static Refusal secretForOtherAddress() {
        return Refusal.conflict("secret_for_other_address");
    }

    private static Refusal wrongKey() {
        return Refusal.conflict("wrong_secret_key");
    }

    private ErgoFlowSignIn signIn(SyncConfig config) {
        if (config.secret() == null) {
            throw Refusal.conflict("no_secret");
        }
        SealedSecret secret = config.usableSecret().orElseThrow(ErgoFlowConnector::secretForOtherAddress);
        String plain = key.unseal(secret.sealed()).orElseThrow(ErgoFlowConnector::wrongKey);
        if (secret.isToken()) {
            return new ErgoFlowSignIn.Token(plain);
        }

        String email = config.email();
        if (email == null) {
            throw Refusal.conflict("no_email");
        }
        return new ErgoFlowSignIn.Password(email, plain);
    }
}
