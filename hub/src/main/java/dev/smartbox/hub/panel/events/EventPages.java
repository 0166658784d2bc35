package dev.smartbox.hub.panel.events;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.web.CsvDownload;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.history.events.Event;
import dev.smartbox.hub.history.events.EventCsv;
import dev.smartbox.hub.history.events.EventFilter;
import dev.smartbox.hub.history.events.Events;
import dev.smartbox.hub.panel.page.PanelPage;
import dev.smartbox.hub.panel.page.Picker;
import dev.smartbox.hub.panel.page.Pickers;
import dev.smartbox.hub.panel.people.DateFields;
import dev.smartbox.hub.panel.view.Link;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.people.Card;
import dev.smartbox.hub.people.People;
import gg.jte.generated.precompiled.events.JtegiveGenerated;
import gg.jte.generated.precompiled.events.JtelistGenerated;
import java.util.List;
import java.util.function.UnaryOperator;

/** Events: the filtered list, its export, and giving an unknown card to someone. */
public record EventPages(Events events, People people, Pickers pickers) {
    /** The list, with its filters. */
    public record Filtered(Page<Event> page, Picker person, Picker kiosk) {}

    /** The form that gives an event's card away. */
    public record Gift(Event event, Picker person) {}

    public List<PanelPage> pages() {
        return List.of(
                PanelPage.at(Permission.EVENTS_READ, Urls.EVENTS, this::list),
                PanelPage.at(Permission.EVENTS_READ, Urls.EVENTS + "/export", this::export),
                PanelPage.at(Permission.EVENTS_READ, Urls.EVENTS + "/{id}/holder", this::toHolder),
                PanelPage.at(Permission.CARDS_LEND, Urls.EVENTS + "/{id}/give-card", this::giftForm)
                        .on(Permission.CARDS_LEND, "give", this::give));
    }

    private Reply list(Ui ui) {
        return ui.show(
                JtelistGenerated::render,
                new Filtered(
                        events.list(filter(ui), ui.call().paging()),
                        pickers.of(Picker.Field.PERSON, List.of(ui.here().get("userId"))),
                        pickers.of(Picker.Field.KIOSK, List.of(ui.here().get("machineId")))));
    }

    private Reply export(Ui ui) {
        UnaryOperator<String> wording =
                word -> ui.words().term("reason.", ui.words().term("csv.", word));
        return new EventCsv(
                        new CsvDownload(CsvDownload.Dialect.EXCEL, ui.words().zone()), wording)
                .forPeople(events.all(filter(ui), ui.call().paging().search()));
    }

    private EventFilter filter(Ui ui) {
        return EventFilter.of(ui.call(), ui.words().zone());
    }

    /** A visitor has no page, so the list of visitors stands in for it. */
    private Reply toHolder(Ui ui) {
        Event event = events.get(ui.call().path("id"));
        String id = requireNonNullElse(event.userId(), "");
        return Reply.redirect(
                people.exists(id)
                        ? Urls.user(id)
                        : Link.to(Urls.VISITORS)
                                .with("search", requireNonNullElse(event.name(), ""))
                                .href());
    }

    private Reply giftForm(Ui ui) {
        Event event = events.get(ui.call().path("id"));
        return ui.show(
                JtegiveGenerated::render,
                new Gift(event, pickers.of(Picker.Field.PERSON, ui.posted().all("userId"))));
    }

    private Reply give(Ui ui) {
        String userId = ui.posted().chosen("userId");
        Card card = events.giveCard(
                ui.call().caller(), ui.call().path("id"), userId, ui.posted().text("label"), DateFields.lentUntil(ui));
        return ui.done("done.card-added", Urls.user(card.userId()));
    }
}
