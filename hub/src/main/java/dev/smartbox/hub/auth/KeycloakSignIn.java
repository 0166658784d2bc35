package dev.smartbox.hub.auth;

import dev.smartbox.hub.accounts.AccountHolders;
import dev.smartbox.hub.web.Actor;
import dev.smartbox.hub.web.Call;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.hub.web.Route;
import dev.smartbox.provisioning.keycloak.Realm;
import dev.smartbox.provisioning.keycloak.SignInPaths;
import io.helidon.http.Method;
import io.helidon.http.Status;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sign-in with a Keycloak account: an access token on the API, and the code flow for the panel. */
public final class KeycloakSignIn {
    private static final String REFUSED = "/dashboard/sign-in?problem=keycloak-refused";
    private static final String UNAVAILABLE = "/dashboard/sign-in?problem=keycloak-unavailable";
    private static final Pattern JWT = Pattern.compile("[\\w-]+\\.[\\w-]+\\.[\\w-]+");

    private final Optional<KeycloakOidc> oidc;
    private final AccountHolders holders;
    private final Sessions sessions;

    public KeycloakSignIn(@Nullable Realm realm, AccountHolders holders, Sessions sessions) {
        this.oidc = Optional.ofNullable(realm).map(keycloak -> new KeycloakOidc(keycloak.settings(), keycloak.pace()));
        this.holders = holders;
        this.sessions = sessions;
    }

    public List<Route> routes() {
        return List.of(
                Route.open(Method.GET, SignInPaths.START, this::depart),
                Route.open(Method.GET, SignInPaths.CALLBACK, this::arrive));
    }

    /** The admin whose access token this is. A valid token of anyone else is refused with 403. */
    Optional<Actor> admin(String token) {
        return oidc.filter(configured -> JWT.matcher(token).matches())
                .flatMap(keycloak -> keycloak.verify(token))
                .map(identity -> admin(identity).orElseThrow(() -> new Refusal(Status.FORBIDDEN_403, "forbidden")));
    }

    private Optional<Actor> admin(KeycloakIdentity identity) {
        return identity.hasAdminRole() ? holders.admin(identity.accountId(), identity.label()) : Optional.empty();
    }

    private Reply depart(Call call) {
        return oidc.flatMap(keycloak -> keycloak.depart(call.origin()))
                .map(departure -> LandingPage.remember(
                        call, Reply.redirect(departure.location()).withCookie(departure.cookie())))
                .orElseGet(() -> Reply.redirect(UNAVAILABLE));
    }

    private Reply arrive(Call call) {
        // Back after a sign-in comes here a second time.
        boolean awaited = oidc.filter(keycloak -> keycloak.awaits(call)).isPresent();
        if (!awaited && Sessions.COOKIE.read(call).flatMap(sessions::admin).isPresent()) {
            return Reply.redirect(LandingPage.recall(call));
        }
        return oidc.flatMap(keycloak ->
                        keycloak.arrive(call, call.origin()).map(identity -> admit(call, identity, keycloak)))
                .orElseGet(() -> Reply.redirect(UNAVAILABLE));
    }

    private Reply admit(Call call, KeycloakIdentity identity, KeycloakOidc keycloak) {
        Optional<Actor> admin;
        try {
            admin = admin(identity);
        } catch (Refusal keycloakFailed) {
            return Reply.redirect(UNAVAILABLE);
        }
        if (admin.isEmpty()) {
            holders.endKeycloakSession(identity.sessionId());
            return Reply.redirect(REFUSED).withCookie(keycloak.forgetDeparture());
        }
        return Sessions.COOKIE.set(
                call,
                sessions.open(admin.get(), identity),
                Reply.redirect(LandingPage.recall(call)).withCookie(keycloak.forgetDeparture()));
    }
}
