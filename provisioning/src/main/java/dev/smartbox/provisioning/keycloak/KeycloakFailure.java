package dev.smartbox.provisioning.keycloak;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.protocol.wire.Json;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.SocketException;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.http.NoHttpResponseException;

/** Why a call to Keycloak failed, in one sentence for an admin. */
public abstract sealed class KeycloakFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Keycloak is down or does not let the hub in, so no other call would fare better. */
    public static final class Unavailable extends KeycloakFailure {
        private static final long serialVersionUID = 1;

        Unavailable(String sentence) {
            super(sentence);
        }
    }

    /** Keycloak answered, but would not do this one thing. */
    public static final class Refused extends KeycloakFailure {
        private static final long serialVersionUID = 1;

        Refused(String sentence) {
            super(sentence);
        }
    }

    private KeycloakFailure(String sentence) {
        super(sentence);
    }

    /**
     * Makes the calls, and turns the admin client's exceptions into these. A restart of Keycloak or of a proxy leaves
     * dead connections in the pool, each good for one failure, so the calls are repeated until a new one has failed.
     */
    static <T> T explaining(Supplier<T> calls) {
        return PlatformThread.run(() -> attempt(calls));
    }

    private static <T> T attempt(Supplier<T> calls) {
        for (int dropped = 0; ; dropped++) {
            try {
                return calls.get();
            } catch (WebApplicationException e) {
                throw of(e.getResponse());
            } catch (ProcessingException e) {
                // The client fetches its token inside the first request that needs one.
                if (e.getCause() instanceof WebApplicationException signIn) {
                    throw ofSignIn(signIn.getResponse());
                }
                if (dropped == AdminClients.CONNECTIONS || !isDroppedConnection(rootOf(e))) {
                    throw unreachable(rootOf(e));
                }
            }
        }
    }

    private static boolean isDroppedConnection(Throwable root) {
        return root instanceof NoHttpResponseException
                || (root instanceof SocketException
                        && !(root instanceof ConnectException || root instanceof NoRouteToHostException));
    }

    private static Throwable rootOf(Throwable failure) {
        return failure.getCause() == null ? failure : rootOf(failure.getCause());
    }

    static KeycloakFailure of(Response reply) {
        return switch (reply.getStatus()) {
            case 401, 403 ->
                new Unavailable("Keycloak denies the right to do this (" + reply.getStatus()
                        + "); 'hub keycloak-setup', run as its admin, mends the hub's rights.");
            case 400, 404, 409, 500 -> new Refused("Keycloak refused: " + reason(reply) + ".");
            default -> new Unavailable("Keycloak is not ready: it answers " + reply.getStatus() + ".");
        };
    }

    private static KeycloakFailure ofSignIn(Response reply) {
        return switch (reply.getStatus()) {
            case 400, 401 -> new Unavailable("Keycloak refused the sign-in: " + reason(reply) + ".");
            case 404 -> new Unavailable("There is no such Keycloak realm at that address.");
            default -> new Unavailable("Keycloak is not ready: it answers " + reply.getStatus() + ".");
        };
    }

    private static KeycloakFailure unreachable(Throwable root) {
        boolean network = root instanceof IOException && !(root instanceof JsonProcessingException);
        return new Unavailable(
                network
                        ? "Keycloak cannot be reached: " + brief(requireNonNullElse(root.getMessage(), "no reply"))
                                + "."
                        : "What answers at that address is not Keycloak.");
    }

    /** Keycloak's own words, without the values that it quotes beside them. */
    private static String reason(Response reply) {
        String status = "status " + reply.getStatus();
        try {
            JsonNode body = Json.read(reply.readEntity(String.class), JsonNode.class);
            JsonNode error = body.has("errors") ? body.path("errors").path(0) : body;
            String field = error.has("field") ? " in " + error.path("field").asText() : "";
            return Stream.of("errorMessage", "error_description", "error")
                    .filter(error::hasNonNull)
                    .findFirst()
                    .map(key -> brief(error.path(key).asText() + field))
                    .orElse(status);
        } catch (ProcessingException | IllegalStateException | IllegalArgumentException noJson) {
            return status;
        }
    }

    private static String brief(String text) {
        String plain =
                text.replaceAll("\\S*@\\S*", "…").replaceAll("\\p{Cc}+", " ").replaceFirst("\\.$", "");
        return plain.substring(0, Math.min(plain.length(), 200));
    }
}
