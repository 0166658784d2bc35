package dev.smartbox.hub.panel.people;

import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.history.events.Event;
import dev.smartbox.hub.history.events.EventFilter;
import dev.smartbox.hub.history.events.Events;
import dev.smartbox.hub.kiosks.Kiosk;
import dev.smartbox.hub.kiosks.Kiosks;
import dev.smartbox.hub.panel.page.PanelPage;
import dev.smartbox.hub.panel.page.Picker;
import dev.smartbox.hub.panel.page.Pickers;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.people.Identities;
import dev.smartbox.hub.people.People;
import dev.smartbox.hub.people.Person;
import gg.jte.generated.precompiled.users.JtemergeGenerated;
import gg.jte.generated.precompiled.users.JtequestionsGenerated;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The open "same person?" questions, and the merge of any two people. */
public record IdentityPages(Identities identities, People people, Events events, Kiosks kiosks, Pickers pickers) {
    /**
     * The merge page.
     *
     * @param plan null until the other person is chosen
     */
    public record Merge(
            Person survivor, Picker other, @Nullable MergePlan plan) {}

    /** What a merge would do. {@code kiosks} are those whose rules name the person who goes. */
    public record MergePlan(
            People.Details survivor, People.Details merged, Person result, Page<Event> swipes, List<Kiosk> kiosks) {}

    public List<PanelPage> pages() {
        return List.of(
                offerAnswers(
                        identities,
                        PanelPage.at(
                                Permission.PEOPLE_READ,
                                Urls.QUESTIONS,
                                ui -> ui.show(
                                        JtequestionsGenerated::render,
                                        identities.comparisons(ui.call().paging())))),
                PanelPage.at(Permission.PEOPLE_CHANGE, Urls.USERS + "/{id}/merge", this::showMerge)
                        .on(Permission.PEOPLE_CHANGE, "merge", this::merge));
    }

    /** The two answers, for one question or for those that are ticked. */
    static PanelPage offerAnswers(Identities identities, PanelPage page) {
        return page.on(Permission.PEOPLE_CHANGE, "same-person", "done.same-person", ui -> answer(identities, ui, true))
                .on(Permission.PEOPLE_CHANGE, "other-person", "done.other-person", ui -> answer(identities, ui, false));
    }

    /** The two often have one name, so it also gives each one's place on the page, and their number. */
    public static String mergeWarning(Ui ui, People.Details survivor, People.Details merged) {
        return ui.t("question.confirm-yes", describe(ui, merged), describe(ui, survivor));
    }

    private static String describe(Ui ui, People.Details details) {
        Person person = details.person();
        String name = ui.words().name(person.name());
        return person.employeeNumber() == null
                ? ui.t("merge.without-number", name)
                : ui.t("merge.with-number", name, details.overview().number().value());
    }

    private static void answer(Identities identities, Ui ui, boolean samePerson) {
        List<String> ids = ui.posted().all("id");
        if (ids.isEmpty()) {
            throw Refusal.invalid("nothing_ticked");
        }
        if (samePerson && identities.sharePeople(ids)) {
            throw Refusal.conflict("questions_share_person");
        }
        identities.answer(ui.actor(), ids, samePerson);
    }

    private Reply showMerge(Ui ui) {
        People.Details survivor = people.details(ui.call().path("id"));
        String otherId = ui.here().get("userId");
        Picker picker = pickers.of(Picker.Field.PERSON, List.of(otherId));
        return ui.show(
                JtemergeGenerated::render,
                new Merge(
                        survivor.person(), picker, otherId.isEmpty() ? null : plan(survivor, people.details(otherId))));
    }

    private MergePlan plan(People.Details survivor, People.Details merged) {
        Person other = merged.person();
        return new MergePlan(
                survivor,
                merged,
                identities.preview(survivor.person().id(), other.id()),
                events.list(EventFilter.ofUser(other.id()), Paging.first(1)),
                kiosks.all().stream().filter(kiosk -> kiosk.names(other)).toList());
    }

    private Reply merge(Ui ui) {
        String id = ui.call().path("id");
        identities.merge(ui.actor(), id, ui.posted().text("id"));
        return ui.done("done.merged", Urls.user(id));
    }
}
