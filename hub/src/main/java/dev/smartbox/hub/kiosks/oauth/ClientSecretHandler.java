package dev.smartbox.hub.kiosks.oauth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.hub.base.web.Call;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.base.web.Route;
import java.net.URLDecoder;
import java.util.Optional;

/** A handler whose callers may send their token as a client's secret, in either way of RFC 6749, 2.3.1. */
record ClientSecretHandler(Route.Handler handler) implements Route.Handler {
    @Override
    public Call beforeGate(Call call) {
        return call.bearerToken().isPresent()
                ? call
                : secret(call).map(call::withBearerToken).orElse(call);
    }

    private static Optional<String> secret(Call call) {
        try {
            return call.basicPassword()
                    .map(encoded -> URLDecoder.decode(encoded, UTF_8))
                    .or(() -> OAuthForm.of(call).optional("client_secret"));
        } catch (IllegalArgumentException | Refusal unreadable) {
            // The gate then says that the caller is unknown.
            return Optional.empty();
        }
    }

    @Override
    public Reply handle(Call call) {
        return handler.handle(call);
    }
}
