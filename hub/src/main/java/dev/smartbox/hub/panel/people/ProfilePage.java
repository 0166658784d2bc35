package dev.smartbox.hub.panel.people;

import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.history.events.ApplicationRecord;
import dev.smartbox.hub.history.events.Event;
import dev.smartbox.hub.history.events.EventFilter;
import dev.smartbox.hub.history.events.Events;
import dev.smartbox.hub.history.events.RecordFilter;
import dev.smartbox.hub.history.events.Records;
import dev.smartbox.hub.history.privacy.SubjectLookup;
import dev.smartbox.hub.kiosks.Kiosk;
import dev.smartbox.hub.kiosks.KioskFleet;
import dev.smartbox.hub.kiosks.Kiosks;
import dev.smartbox.hub.panel.page.PanelPage;
import dev.smartbox.hub.panel.page.PrivacyActions;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.people.Cards;
import dev.smartbox.hub.people.Identities;
import dev.smartbox.hub.people.People;
import dev.smartbox.hub.people.PersonChange;
import dev.smartbox.hub.people.PersonDates;
import dev.smartbox.hub.people.accounts.AccountState;
import dev.smartbox.hub.people.accounts.Accounts;
import dev.smartbox.hub.people.accounts.TemporaryPassword;
import dev.smartbox.hub.people.directory.NameDirectory;
import dev.smartbox.protocol.wire.Role;
import gg.jte.generated.precompiled.users.JteprofileGenerated;
import gg.jte.generated.precompiled.users.JtespreadGenerated;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One person: cards, qualifications, groups, role, block, Keycloak account and recent swipes. */
public record ProfilePage(
        Identities identities,
        Cards cards,
        Accounts accounts,
        People people,
        Events events,
        Records records,
        Kiosks kiosks,
        NameDirectory directory,
        PrivacyActions privacy,
        QualificationActions qualifications) {
    private static final int RECENT_SWIPES = 10;

    /** The page. {@code password} has just been made, and is shown this once. */
    public record Profile(
            People.Details details,
            List<RecordLines> sourceRecords,
            List<NameDirectory.Entry> groups,
            List<Identities.Comparison> questions,
            AccountState account,
            List<Event> swipes,
            Map<String, Instant> lastSwipes,
            List<ApplicationRecord> records,
            Spread spread,
            QualificationActions.OwnQualifications qualifications,
            @Nullable TemporaryPassword password) {}

    /** How far the blocks of a person and of their cards have spread. */
    public record Spread(String userId, int kiosks, List<Kiosk> waiting) {}

    public List<PanelPage> pages() {
        return List.of(
                privacy.offeredAt(
                                IdentityPages.offerAnswers(
                                        identities,
                                        PanelPage.at(
                                                Permission.PEOPLE_READ, Urls.USERS + "/{id}", ui -> show(ui, null))),
                                ui -> SubjectLookup.user(id(ui)),
                                Urls.USERS)
                        .on(
                                Permission.PEOPLE_CHANGE,
                                "block",
                                "done.blocked",
                                ui -> change(ui, PersonChange.block(true)))
                        .on(
                                Permission.PEOPLE_CHANGE,
                                "unblock",
                                "done.unblocked",
                                ui -> change(ui, PersonChange.block(false)))
                        .on(
                                Permission.PEOPLE_CHANGE,
                                "edit",
                                "done.saved",
                                ui -> change(ui, PeoplePages.typed(ui.posted(), null, null, null)))
                        .on(Permission.PEOPLE_CHANGE, "dates", "done.saved", this::changeDates)
                        .on(
                                Permission.PEOPLE_CHANGE,
                                "role",
                                "done.role",
                                ui -> change(ui, toRole(ui.posted().choice("role", Role.class))))
                        .on(Permission.CARDS_LEND, "add-card", "done.card-added", this::addCard)
                        .on(
                                Permission.CARDS_BLOCK,
                                "block-card",
                                "done.card-blocked",
                                ui -> cards.setBlocked(ui.actor(), id(ui), cardId(ui), true))
                        .on(
                                Permission.PEOPLE_CHANGE,
                                "unblock-card",
                                "done.card-unblocked",
                                ui -> cards.setBlocked(ui.actor(), id(ui), cardId(ui), false))
                        .on(
                                Permission.CARDS_LEND,
                                "remove-card",
                                "done.card-removed",
                                ui -> cards.remove(ui.call().caller(), id(ui), cardId(ui)))
                        .on(
                                Permission.QUALIFICATIONS_CHANGE,
                                "qualify",
                                ui -> qualifications.give(
                                        ui, id(ui), ui.posted().chosen("qualificationId")))
                        .on(
                                Permission.QUALIFICATIONS_CHANGE,
                                "unqualify",
                                "done.unqualified",
                                ui -> qualifications.withdraw(
                                        ui, id(ui), ui.posted().text("id")))
                        .on(
                                Permission.PEOPLE_CHANGE,
                                "password",
                                ui -> show(ui, accounts.giveTemporaryPassword(ui.actor(), id(ui)))),
                PanelPage.at(
                        Permission.PEOPLE_READ,
                        Urls.USERS + "/{id}/spread",
                        ui -> ui.show(JtespreadGenerated::render, spread(people.details(id(ui))))));
    }

    private Reply show(Ui ui, @Nullable TemporaryPassword password) {
        People.Details details = people.details(id(ui));
        return ui.show(
                JteprofileGenerated::render,
                new Profile(
                        details,
                        RecordLines.of(details),
                        directory.named(NameDirectory.Kind.GROUPS, details.groups()),
                        identities.about(details.person().id()),
                        accounts.state(id(ui)),
                        events.latest(EventFilter.ofUser(id(ui)), RECENT_SWIPES),
                        events.lastSwipes(details.person().id()),
                        ui.may(Permission.RECORDS_READ)
                                ? records.latest(RecordFilter.ofUser(id(ui)), RECENT_SWIPES)
                                : List.of(),
                        spread(details),
                        qualifications.of(ui, id(ui)),
                        password));
    }

    private Spread spread(People.Details details) {
        KioskFleet fleet = KioskFleet.stillDeciding(kiosks);
        return new Spread(details.person().id(), fleet.size(), fleet.without(people.versionOfBlocks(details)));
    }

    private void change(Ui ui, PersonChange change) {
        people.change(ui.actor(), id(ui), change, ui.seen());
    }

    private void addCard(Ui ui) {
        cards.give(
                ui.call().caller(),
                id(ui),
                ui.posted().text("cardNumber"),
                ui.posted().text("label"),
                DateFields.lentUntil(ui));
    }

    private void changeDates(Ui ui) {
        PersonDates old = people.details(id(ui)).person().dates();
        change(ui, PersonChange.dates(DateFields.start(ui, old), DateFields.end(ui, old)));
    }

    private static PersonChange toRole(Role role) {
        return new PersonChange(null, null, role, null, null, null, null);
    }

    private static String id(Ui ui) {
        return ui.call().path("id");
    }

    private static String cardId(Ui ui) {
        return ui.posted().text("id");
    }
}
