package dev.smartbox.hub.access;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.DatabaseFailure;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.Tokens;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.Caller;
import dev.smartbox.hub.base.web.Input;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.base.web.StaffRole;
import dev.smartbox.hub.people.stops.NoteStore;
import dev.smartbox.hub.people.stops.Stop;
import dev.smartbox.protocol.text.Message;
import io.helidon.http.Status;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Named tokens for programs. Each request looks its token up, so a revocation holds at once on every replica. */
public final class ApiTokens {
    public static final int MAX_NAME = 100;
    /** Previews count too. */
    public static final int UPLOADS_PER_DAY = 50;

    static final Duration USE_NOTED_EVERY = Duration.ofMinutes(1);

    private static final Logger LOG = Logger.getLogger(ApiTokens.class.getName());
    private static final Instant LATEST = Instant.parse("9999-01-01T00:00:00Z");

    /** Lets a person or a secret scanner recognise a token. */
    private static final String PREFIX = "sbx_";

    /** A new token, shown this once. */
    public record Issued(@JsonUnwrapped ApiToken about, String token) {
        @Override
        public String toString() {
            return "Issued[" + about.id() + "]";
        }
    }

    private final Database database;
    private final BiPredicate<Tx, String> isList;
    private final Audit audit;
    private final Clock clock;

    /** {@code isList} says whether a list has this id. */
    public ApiTokens(Database database, BiPredicate<Tx, String> isList, Audit audit, Clock clock) {
        this.isList = isList;
        this.database = database;
        this.audit = audit;
        this.clock = clock;
    }

    /** Newest first. */
    public Page<ApiToken> list(Paging paging) {
        return database.read(tx -> ApiTokenStore.page(tx, paging, clock.instant()));
    }

    public Issued issue(
            Actor admin, String typedName, StaffRole role, @Nullable String sourceId, @Nullable Instant expiresAt) {
        String name = Input.text("name", typedName, MAX_NAME);
        Instant now = clock.instant();
        if (expiresAt != null && (!expiresAt.isAfter(now) || expiresAt.isAfter(LATEST))) {
            throw Refusal.invalid("bad_expiry");
        }
        String id = UUID.randomUUID().toString();
        String secret = PREFIX + Tokens.random();
        return database.write(tx -> {
            if (role == StaffRole.UPLOADER ? (sourceId == null || !isList.test(tx, sourceId)) : sourceId != null) {
                throw Refusal.invalid("token_needs_list");
            }
            ApiTokenStore.insert(
                    tx, new ApiTokenStore.Stored(id, name, role, sourceId, now, expiresAt, null), Tokens.hash(secret));
            ApiToken token = get(tx, id);
            audit.record(tx, admin, "token.issue", token.subject(), role.name(), Message.of("token-role." + role));
            return new Issued(token, secret);
        });
    }

    public void revoke(Actor admin, String id) {
        database.change(tx -> {
            NoteStore.write(tx, new Stop.ApiTokenRevoked(id), clock.instant());
            audit.record(tx, admin, "token.revoke", get(tx, id).subject(), "");
            ApiTokenStore.delete(tx, id);
        });
    }

    /** Refuses an uploader's upload to another list, and one too many for the day. An admin has no such limits. */
    public void admitUpload(Caller caller, String sourceId) {
        if (caller.may(Permission.SYNC_MANAGE)) {
            return;
        }
        database.change(tx -> {
            ApiToken token = get(tx, caller.actor().id().substring(ApiToken.ACTOR_PREFIX.length()));
            if (!sourceId.equals(token.sourceId())) {
                throw Refusal.forbidden("other_list");
            }
            if (ApiTokenStore.countUpload(tx, token.id(), clock.instant(), Duration.ofDays(1)) > UPLOADS_PER_DAY) {
                throw new Refusal(Status.TOO_MANY_REQUESTS_429, "too_many_uploads", UPLOADS_PER_DAY);
            }
        });
    }

    /** Revokes a token again after a restore, and says whether it was there. */
    public boolean replay(Tx tx, Stop.ApiTokenRevoked note) {
        ApiTokenStore.find(tx, note.tokenId(), clock.instant())
                .ifPresent(token -> audit.recordReplayed(tx, "token.revoke", token.subject()));
        return ApiTokenStore.delete(tx, note.tokenId());
    }

    static boolean isApiToken(String secret) {
        return secret.startsWith(PREFIX);
    }

    /** Refuses a token that is unknown, revoked or expired. */
    Caller caller(String secret) {
        ApiToken token = database.read(tx -> ApiTokenStore.byHash(tx, Tokens.hash(secret), clock.instant()))
                .orElseThrow(() -> Refusal.noCredentials("known-token"));
        if (token.expired()) {
            throw Refusal.noCredentials("unexpired-token");
        }
        noteUse(token);
        return token.caller();
    }

    /** A hub with a full disk can still be read. */
    private void noteUse(ApiToken token) {
        Instant now = clock.instant();
        Instant last = token.lastUsedAt();
        if (last == null || Duration.between(last, now).abs().compareTo(USE_NOTED_EVERY) >= 0) {
            try {
                database.change(tx -> ApiTokenStore.setLastUsed(tx, token.id(), now));
            } catch (DatabaseFailure e) {
                LOG.log(Level.FINE, "The use of an API token was not noted", e);
            }
        }
    }

    private ApiToken get(Tx tx, String id) {
        return ApiTokenStore.find(tx, id, clock.instant()).orElseThrow(() -> Refusal.notFound("api-token"));
    }
}
