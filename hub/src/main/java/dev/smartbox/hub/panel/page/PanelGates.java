package dev.smartbox.hub.panel.page;

import dev.smartbox.hub.access.Callers;
import dev.smartbox.hub.access.Sessions;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.base.site.Tokens;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.Call;
import dev.smartbox.hub.base.web.Caller;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.base.web.Route;
import dev.smartbox.hub.base.web.Router;
import dev.smartbox.hub.kiosks.Lockdowns;
import dev.smartbox.hub.panel.view.FormFields;
import dev.smartbox.hub.panel.view.Link;
import dev.smartbox.hub.panel.view.PageText;
import dev.smartbox.hub.panel.view.PanelCookie;
import dev.smartbox.hub.panel.view.TemplateRenderer;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.protocol.text.Language;
import io.helidon.http.HeaderNames;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs before every page. It handles the session, the CSRF token, the security headers, and errors as pages. */
public final class PanelGates {
    /** Bootstrap draws ticks and arrows with {@code data:} images. */
    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;"
                    + " connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'";

    private final Callers callers;
    private final Lockdowns lockdowns;
    private final Site site;
    private final Clock clock;
    private final TemplateRenderer renderer;

    public PanelGates(Callers callers, Lockdowns lockdowns, Site site, Clock clock, TemplateRenderer renderer) {
        this.callers = callers;
        this.lockdowns = lockdowns;
        this.site = site;
        this.clock = clock;
        this.renderer = renderer;
    }

    /** The request as the gate has read it. */
    static Ui ui(Call call) {
        return call.request().context().get(Ui.class).orElseThrow();
    }

    public Reply staff(Call call, Route.Handler handler) {
        return guarded(call, "", null, () -> {
            Optional<String> session = Sessions.COOKIE.read(call);
            Optional<Caller> caller = session.flatMap(callers::ofSession);
            if (caller.isEmpty()) {
                return toSignIn(call);
            }
            return pass(
                    call.by(caller.get()),
                    handler,
                    Tokens.hash("csrf " + session.orElseThrow()),
                    caller.get().actor());
        });
    }

    public Reply anyone(Call call, Route.Handler handler) {
        return pass(
                call,
                handler,
                PanelCookie.SIGN_IN.read(call).filter(Tokens::looksRandom).orElseGet(Tokens::random),
                null);
    }

    private Reply pass(Call call, Route.Handler handler, String csrfToken, @Nullable Actor admin) {
        return guarded(call, csrfToken, admin, () -> {
            call.request()
                    .context()
                    .register(new Ui(
                            call,
                            renderer,
                            words(call),
                            Link.of(call),
                            FormFields.NONE,
                            csrfToken,
                            admin,
                            admin == null || (Ui.asksForPart(call) && !isLockdownPage(call))
                                    ? Lockdowns.Switches.OFF
                                    : lockdowns.switches(),
                            null));
            return handler.handle(call);
        });
    }

    /** The banner of every page refreshes itself from there. */
    private static boolean isLockdownPage(Call call) {
        return Link.of(call).path().equals(Urls.LOCKDOWN);
    }

    /** A poll must not put the sign-in page inside the page that polls: it reloads that page, which then comes here. */
    private Reply toSignIn(Call call) {
        return Ui.asksForPart(call)
                ? Reply.noContent().with("HX-Refresh", "true")
                : Reply.redirect(
                        Link.to(Urls.SIGN_IN).with("next", Link.of(call).href()).href());
    }

    private Reply guarded(Call call, String csrfToken, @Nullable Actor admin, Supplier<Reply> work) {
        Reply reply;
        try {
            reply = work.get();
        } catch (RuntimeException failure) {
            reply = blank(call, csrfToken, admin).showError(Router.refusalFor(failure));
        }
        return reply.with("Content-Security-Policy", POLICY).with("Referrer-Policy", "same-origin");
    }

    /** For when the request itself may be what could not be read. */
    private Ui blank(Call call, String csrfToken, @Nullable Actor admin) {
        Link path = Link.to(call.request().prologue().uriPath().rawPath());
        return new Ui(
                call, renderer, words(call), path, FormFields.NONE, csrfToken, admin, Lockdowns.Switches.OFF, null);
    }

    private PageText words(Call call) {
        return new PageText(language(call), site.zone(), clock.instant());
    }

    /** The one chosen with the switch, else the browser's. A browser that names no language gets Polish. */
    private static Language language(Call call) {
        return PanelCookie.LANGUAGE
                .read(call)
                .flatMap(Language::named)
                .or(() -> call.request()
                        .headers()
                        .value(HeaderNames.ACCEPT_LANGUAGE)
                        .map(Language::preferredBy))
                .orElse(Language.PL);
    }
}
