package dev.smartbox.hub.syncconfig;

import static java.util.stream.Collectors.joining;

import dev.smartbox.hub.audit.Audit;
import dev.smartbox.hub.audit.AuditSubject;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.site.SiteKey;
import dev.smartbox.hub.syncconfig.SyncConfig.SealedSecret;
import dev.smartbox.hub.web.Actor;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.provisioning.ergoflow.ErgoFlow;
import dev.smartbox.provisioning.ergoflow.ErgoFlowEndpoint;
import dev.smartbox.provisioning.ergoflow.ErgoFlowSignIn;
import java.time.Clock;
import java.util.Objects;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads and changes the config, and opens clients by it. */
public final class ErgoFlowConnector {
    public static final AuditSubject SUBJECT = AuditSubject.named("ErgoFlow");

    private static final Logger LOG = Logger.getLogger(ErgoFlowConnector.class.getName());
    private static final String WRONG_KEY =
            "The stored ErgoFlow password or token was sealed under another secret key: put back the old"
                    + " SMARTBOX_SECRET_KEY or secret.key file, or enter the password or token again.";

    private final Database database;
    private final SiteKey key;
    private final Audit audit;
    private final Clock clock;

    public ErgoFlowConnector(Database database, SiteKey key, Audit audit, Clock clock) {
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
            LOG.warning(WRONG_KEY);
        }
    }

    /** Saves the change and re-arms the schedule. */
    public void change(Actor admin, SyncConfigChange change) {
        database.change(tx -> {
            SyncConfig before = SyncConfigStore.lock(tx);
            SyncConfig after = change.applyTo(before, key, clock.instant());
            SyncConfigStore.save(tx, after);
            audit.record(tx, admin, "ergoflow.config", SUBJECT, differences(before, after));
        });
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
            throw Refusal.conflict("no_address", "ErgoFlow's address is not set: enter baseUrl in the config.");
        }
        return baseUrl;
    }

    public static Refusal secretForOtherAddress() {
        return Refusal.conflict(
                "secret_for_other_address",
                "ErgoFlow's address has changed: enter the password or token again, to confirm that it may be sent there.");
    }

    private ErgoFlowSignIn signIn(SyncConfig config) {
        if (config.secret() == null) {
            throw Refusal.conflict("no_secret", "Enter the ErgoFlow account's password, or a token, in the config.");
        }
        SealedSecret secret = config.usableSecret().orElseThrow(ErgoFlowConnector::secretForOtherAddress);
        String plain = key.unseal(secret.sealed()).orElseThrow(() -> Refusal.conflict("wrong_secret_key", WRONG_KEY));
        if (secret.isToken()) {
            return Refusal.unlessValid("bad_secret", () -> new ErgoFlowSignIn.Token(plain));
        }

        String email = config.email();
        if (email == null) {
            throw Refusal.conflict("no_email", "Enter the ErgoFlow account's e-mail address in the config.");
        }
        return new ErgoFlowSignIn.Password(email, plain);
    }

    private static String differences(SyncConfig before, SyncConfig after) {
        return Stream.of(
                        difference("baseUrl", before.baseUrl(), after.baseUrl()),
                        difference("email", before.email(), after.email()),
                        Objects.equals(before.secret(), after.secret()) ? "" : after.tokenSet() ? "token" : "password",
                        difference("enabled", before.enabled(), after.enabled()),
                        difference("intervalMinutes", before.intervalMinutes(), after.intervalMinutes()),
                        difference("guard", Json.write(before.guard()), Json.write(after.guard())),
                        before.profile().equals(after.profile()) ? "" : "profile")
                .filter(difference -> !difference.isEmpty())
                .collect(joining(", "));
    }

    private static String difference(String field, @Nullable Object before, @Nullable Object after) {
        return Objects.equals(before, after) ? "" : field + "=" + Objects.toString(after, "");
    }
}
