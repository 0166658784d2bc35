package dev.smartbox.provisioning.keycloak;

import dev.smartbox.protocol.text.Message;
import jakarta.ws.rs.NotFoundException;
import java.util.Optional;
import java.util.function.Supplier;

/** Reads something that may not exist. */
final class KeycloakLookup {
    private KeycloakLookup() {}

    /** Only Keycloak's own 404 means "gone": a proxy gives one too, while Keycloak is away. */
    static <T> Optional<T> of(Supplier<T> read) {
        try {
            return Optional.of(read.get());
        } catch (NotFoundException e) {
            if (!String.valueOf(e.getResponse().getMediaType()).startsWith("application/json")) {
                throw new KeycloakFailure.Unavailable(Message.of("kc.not-keycloak"));
            }
            return Optional.empty();
        }
    }
}
