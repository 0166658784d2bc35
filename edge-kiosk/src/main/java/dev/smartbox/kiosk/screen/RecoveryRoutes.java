package dev.smartbox.kiosk.screen;

import dev.smartbox.kiosk.browser.BrowserState;
import dev.smartbox.kiosk.browser.PagePlace;
import dev.smartbox.kiosk.browser.ScreenRecovery;
import dev.smartbox.kiosk.failure.KioskFailure;
import io.helidon.webserver.http.HttpRouting;
import io.helidon.webserver.http.ServerRequest;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Where the screen's service and the pages report. */
final class RecoveryRoutes {
    private static final String PLACE = "place";

    private final ScreenRecovery recovery;
    private final BooleanSupplier signedIn;

    /** The script {@code deploy/kiosk/screen} compares this as text, and may be of another version than the kiosk. */
    record ServiceOrder(boolean restartBrowser) {}

    RecoveryRoutes(ScreenRecovery recovery, BooleanSupplier signedIn) {
        this.recovery = recovery;
        this.signedIn = signedIn;
    }

    /** Comes before {@link HandoverRoutes}: an application's page reports as it asks for its session. */
    void addTo(HttpRouting.Builder routing) {
        routing.post(
                        "/screen/service",
                        ScreenReplies.of(request -> new ServiceOrder(
                                recovery.mustRestart(choice(request, "browser", BrowserState.values())))))
                .post("/screen/page", ScreenReplies.of(request -> {
                    recovery.screenSaid(choice(request, PLACE, PagePlace.values()));
                    return true;
                }))
                .get(OidcPaths.SESSION, (request, response) -> {
                    named(request, PLACE, PagePlace.values())
                            .forEach(place -> recovery.applicationSaid(place, signedIn));
                    response.next();
                });
    }

    private static <T extends Enum<T>> T choice(ServerRequest request, String parameter, T[] values) {
        return named(request, parameter, values)
                .findFirst()
                .orElseThrow(() -> new KioskFailure(
                        "local.one-of",
                        parameter,
                        Stream.of(values).map(Enum::name).toList()));
    }

    private static <T extends Enum<T>> Stream<T> named(ServerRequest request, String parameter, T[] values) {
        String given = request.query().first(parameter).orElse("");
        return Stream.of(values).filter(value -> value.name().equals(given));
    }
}
