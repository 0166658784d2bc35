package dev.smartbox.hub.panel.people;

import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.web.CsvDownload;
import dev.smartbox.hub.base.web.Input;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.panel.page.PanelPage;
import dev.smartbox.hub.panel.page.Picker;
import dev.smartbox.hub.panel.page.Pickers;
import dev.smartbox.hub.panel.view.FormFields;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.people.qualifications.HolderCsv;
import dev.smartbox.hub.people.qualifications.HolderFilter;
import dev.smartbox.hub.people.qualifications.Qualification;
import dev.smartbox.hub.people.qualifications.QualificationChange;
import dev.smartbox.hub.people.qualifications.QualificationHolders;
import dev.smartbox.hub.people.qualifications.Qualifications;
import dev.smartbox.hub.people.qualifications.QualifiedPerson;
import gg.jte.generated.precompiled.qualifications.JteholdersGenerated;
import gg.jte.generated.precompiled.qualifications.JtelistGenerated;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The list of qualifications, and each one's holders. */
public record QualificationPages(
        Qualifications qualifications,
        QualificationHolders holders,
        QualificationActions actions,
        HolderCsv csv,
        Pickers pickers,
        boolean hasMailServer) {
    /** In a page's address: a {@link HolderFilter}. */
    public static final String SHOW = "show";

    /** One qualification in the list. {@code requiredAt} names kiosks and kiosk groups. */
    public record Row(Qualification kind, QualificationHolders.HolderCount count, List<String> requiredAt) {}

    /** The list. */
    public record Listing(Page<Row> page, boolean hasMailServer) {}

    /** One qualification's page. */
    public record Holders(
            Qualification kind,
            List<String> requiredAt,
            HolderFilter filter,
            Map<HolderFilter, Integer> counts,
            Page<QualifiedPerson> page,
            Picker person,
            boolean hasMailServer) {}

    public List<PanelPage> pages() {
        return List.of(
                PanelPage.at(Permission.QUALIFICATIONS_READ, Urls.QUALIFICATIONS, this::list)
                        .on(Permission.QUALIFICATIONS_CHANGE, "add", this::add),
                PanelPage.at(Permission.QUALIFICATIONS_READ, Urls.QUALIFICATIONS + "/{id}", this::show)
                        .on(
                                Permission.QUALIFICATIONS_CHANGE,
                                "edit",
                                "done.saved",
                                ui -> qualifications.change(ui.actor(), id(ui), typed(ui.posted()), ui.seen()))
                        .on(Permission.QUALIFICATIONS_CHANGE, "delete", this::delete)
                        .on(
                                Permission.QUALIFICATIONS_CHANGE,
                                "qualify",
                                ui -> actions.give(ui, ui.posted().chosen("userId"), id(ui)))
                        .on(
                                Permission.QUALIFICATIONS_CHANGE,
                                "unqualify",
                                "done.unqualified",
                                ui -> actions.withdraw(ui, ui.posted().text("id"), id(ui))),
                PanelPage.at(Permission.QUALIFICATIONS_READ, Urls.QUALIFICATIONS + "/{id}/export", this::export));
    }

    private Reply list(Ui ui) {
        Page<Row> page = Page.slice(qualifications.all(), ui.call().paging(), Qualification::name)
                .map(kind -> new Row(kind, holders.count(kind), qualifications.requiredAt(kind)));
        return ui.show(JtelistGenerated::render, new Listing(page, hasMailServer));
    }

    private Reply show(Ui ui) {
        Qualification kind = qualifications.get(id(ui));
        List<QualifiedPerson> all = holders.list(kind.id(), null);
        Instant now = ui.words().now();
        Map<HolderFilter, Integer> counts = Stream.of(HolderFilter.values())
                .collect(toMap(part -> part, part -> part.among(all, kind, now).size()));
        String person = ui.form("qualify").value("userId", ui.here().get(QualificationActions.RENEW));
        return ui.show(
                JteholdersGenerated::render,
                new Holders(
                        kind,
                        qualifications.requiredAt(kind),
                        filter(ui),
                        counts,
                        QualifiedPerson.page(
                                filter(ui).among(all, kind, now), ui.call().paging()),
                        pickers.of(Picker.Field.PERSON, List.of(person)),
                        hasMailServer));
    }

    private Reply export(Ui ui) {
        Qualification kind = qualifications.get(id(ui));
        return csv.of(
                filter(ui).among(holders.list(kind.id(), null), kind, ui.words().now()),
                ui.call().paging().search(),
                CsvDownload.Dialect.EXCEL,
                word -> ui.words().firstTerm(word, "csv.", "qualified.", "field."));
    }

    private Reply add(Ui ui) {
        return ui.done(
                "done.qualification-added",
                Urls.qualification(
                        qualifications.add(ui.actor(), typed(ui.posted())).id()));
    }

    private Reply delete(Ui ui) {
        qualifications.delete(ui.actor(), id(ui));
        return ui.done("done.qualification-deleted", Urls.QUALIFICATIONS);
    }

    private static QualificationChange typed(FormFields form) {
        return new QualificationChange(
                Input.text("qualificationName", form.text("qualificationName"), QualificationChange.MAX_NAME),
                form.number("warnDays", 0, QualificationChange.MAX_WARN_DAYS),
                form.addresses("emails"));
    }

    private static HolderFilter filter(Ui ui) {
        return Stream.of(HolderFilter.values())
                .filter(filter -> filter.name().equals(ui.here().get(SHOW)))
                .findFirst()
                .orElse(HolderFilter.ALL);
    }

    private static String id(Ui ui) {
        return ui.call().path("id");
    }
}
