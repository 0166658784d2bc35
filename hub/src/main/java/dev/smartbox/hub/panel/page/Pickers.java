package dev.smartbox.hub.panel.page;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.web.Input;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.people.People;
import dev.smartbox.hub.people.directory.NameDirectory;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.Names;
import gg.jte.generated.precompiled.kit.JtechoicesGenerated;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Fills pickers, when a page is shown and as the admin types. */
public final class Pickers {
    private static final int OFFERED = 6;
    private static final int GROUPS_IN_HINT = 4;

    private final NameDirectory directory;
    private final People people;

    public Pickers(NameDirectory directory, People people) {
        this.directory = directory;
        this.people = people;
    }

    public List<PanelPage> pages() {
        return List.of(PanelPage.at(Permission.PEOPLE_READ, Urls.PICKER, PanelPage::missing)
                .on(Permission.PEOPLE_READ, "find", this::find));
    }

    public Picker of(Picker.Field field, List<String> chosen) {
        return of(field, chosen, "");
    }

    private Reply find(Ui ui) {
        Picker.Field field = ui.posted().choice("field", Picker.Field.class);
        String words = Input.cut(ui.posted().text("find" + field), Paging.MAX_SEARCH);
        return ui.show(
                JtechoicesGenerated::render,
                of(
                        field,
                        ui.posted().all(field.input()),
                        field.kind() == NameDirectory.Kind.PEOPLE ? ui.call().search(words) : words));
    }

    private Picker of(Picker.Field field, List<String> ids, String words) {
        List<NameDirectory.Entry> chosen = directory.named(
                field.kind(), ids.stream().filter(id -> !id.isEmpty()).toList());
        List<NameDirectory.Entry> matches = directory.search(field.kind(), words, chosen.size() + OFFERED + 1).stream()
                .filter(match -> !ids.contains(match.id()))
                .toList();
        List<NameDirectory.Entry> offered = matches.stream().limit(OFFERED).toList();
        return new Picker(
                field,
                chosen,
                offered,
                matches.size() > OFFERED,
                field.kind() == NameDirectory.Kind.PEOPLE ? hints(chosen, matches) : Map.of());
    }

    /** An address does not tell namesakes apart if it is made up, or if its number is hidden from the reader. */
    private Map<String, Picker.Hint> hints(List<NameDirectory.Entry> chosen, List<NameDirectory.Entry> matches) {
        Map<String, List<NameDirectory.Entry>> byName =
                Stream.concat(chosen.stream(), matches.stream()).collect(groupingBy(entry -> Names.key(entry.name())));
        return matches.stream()
                .map(match -> requireNonNull(byName.get(Names.key(match.name()))))
                .filter(namesakes -> namesakes.size() > 1)
                .flatMap(List::stream)
                .map(NameDirectory.Entry::id)
                .distinct()
                .filter(people::exists)
                .collect(toMap(id -> id, id -> hint(people.details(id))));
    }

    private static Picker.Hint hint(People.Details details) {
        return new Picker.Hint(
                details.leadingRecord()
                        .map(record -> Message.verbatim(details.sourceOf(record)))
                        .orElse(details.overview().whyNoSource()),
                details.overview().number(),
                details.lastGroups().stream().limit(GROUPS_IN_HINT).toList());
    }
}
