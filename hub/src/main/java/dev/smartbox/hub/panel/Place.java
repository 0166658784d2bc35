package dev.smartbox.hub.panel;

import dev.smartbox.hub.panel.view.Form;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.web.Refusal;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.hub.web.Route;
import io.helidon.http.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A page at its address, with the actions of its forms. Forms post to the page that they are on, so a refused one
 * comes back at an address that can be reloaded, paged and translated.
 */
final class Place {
    private final String path;
    private final Route.Audience audience;
    private final Function<Ui, Reply> page;
    private final Map<String, Function<Ui, Reply>> actions = new HashMap<>();

    private Place(String path, Route.Audience audience, Function<Ui, Reply> page) {
        this.path = path;
        this.audience = audience;
        this.page = page;
    }

    static Place at(String path, Function<Ui, Reply> page) {
        return new Place(path, Route.Audience.PANEL, page);
    }

    /** A place that needs no sign-in. */
    static Place open(String path, Function<Ui, Reply> page) {
        return new Place(path, Route.Audience.PANEL_OPEN, page);
    }

    static Reply missing(Ui ui) {
        return ui.showError(Refusal.notFound("page"));
    }

    Place on(String action, Function<Ui, Reply> handler) {
        actions.put(action, handler);
        return this;
    }

    /** An action that ends on the same page, with a notice. */
    Place on(String action, String noticeKey, Consumer<Ui> change) {
        return on(action, ui -> {
            change.accept(ui);
            return ui.done(noticeKey);
        });
    }

    /** With and without the trailing slash. */
    Stream<Route> routes() {
        String bare = path.replaceFirst("/$", "");
        return Stream.of(bare, bare + "/")
                .filter(spelling -> !spelling.isEmpty())
                .flatMap(spelling -> {
                    Route get = new Route(Method.GET, spelling, audience, call -> page.apply(PanelGates.ui(call)));
                    Route post = new Route(Method.POST, spelling, audience, call -> act(PanelGates.ui(call)));
                    return actions.isEmpty() ? Stream.of(get) : Stream.of(get, post);
                });
    }

    private Reply act(Ui ui) {
        Function<Ui, Reply> action = actions.getOrDefault(ui.posted().text(Form.ACTION), Place::missing);
        try {
            return action.apply(ui);
        } catch (Refusal refusal) {
            return page.apply(ui.refused(refusal));
        }
    }
}
