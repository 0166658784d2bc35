package dev.smartbox.hub.history.reports;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.openapi.Topic;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.base.web.CsvDownload;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.base.web.Route;
import dev.smartbox.hub.kiosks.Kiosks;
import dev.smartbox.hub.people.People;
import dev.smartbox.hub.people.Person;
import io.helidon.http.Method;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The lists of people and of kiosks as files for a spreadsheet. {@code wording} puts a heading or a value into the reader's words. */
public record ListExports(People people, Kiosks kiosks, Site site) {
    public static final List<String> PEOPLE_COLUMNS = List.of(
            "name",
            "employeeNumber",
            "email",
            "role",
            "active",
            "blocked",
            "validFrom",
            "validUntil",
            "userId",
            "sources");
    public static final List<String> KIOSK_COLUMNS = List.of(
            "machineName", "groupName", "inService", "online", "lockedDown", "lastSeenAt", "version", "machineId");

    private static final int ROWS_PER_READ = 2000;

    public List<Route> routes() {
        return List.of(
                Route.staff(Permission.REPORTS_READ, Method.GET, "/users.csv")
                        .named(Topic.PEOPLE, "exportUsers", "Export the list of people for a spreadsheet")
                        .downloads(
                                "All that match, by name.",
                                call -> ofPeople(
                                        call.paging().search(),
                                        Person::email,
                                        CsvDownload.Dialect.of(call),
                                        UnaryOperator.identity())),
                Route.staff(Permission.REPORTS_READ, Method.GET, "/machines.csv")
                        .named(Topic.KIOSKS, "exportMachines", "Export the list of kiosks for a spreadsheet")
                        .downloads(
                                "All that match, by name.",
                                call -> ofKiosks(
                                        call.paging().search(),
                                        CsvDownload.Dialect.of(call),
                                        UnaryOperator.identity())));
    }

    public Reply ofPeople(
            String search,
            Function<Person, TypedText> address,
            CsvDownload.Dialect dialect,
            UnaryOperator<String> wording) {
        CsvDownload file = new CsvDownload(dialect, site.zone());
        return file.of(
                "people.csv",
                PEOPLE_COLUMNS.stream().map(wording).toList(),
                all(people::overviews, search),
                overview -> {
                    Person person = overview.person();
                    return List.of(
                            person.name(),
                            overview.number().value(),
                            address.apply(person),
                            wording.apply(person.role().name()),
                            wording.apply(String.valueOf(person.active())),
                            wording.apply(String.valueOf(person.blocked())),
                            requireNonNullElse(person.dates().from(), ""),
                            requireNonNullElse(person.dates().until(), ""),
                            person.id(),
                            String.join(", ", overview.sourceNames().values()));
                });
    }

    public Reply ofKiosks(String search, CsvDownload.Dialect dialect, UnaryOperator<String> wording) {
        CsvDownload file = new CsvDownload(dialect, site.zone());
        return file.of(
                "kiosks.csv",
                KIOSK_COLUMNS.stream().map(wording).toList(),
                all(paging -> kiosks.list(null, paging), search),
                kiosk -> List.of(
                        kiosk.name(),
                        requireNonNullElse(kiosk.groupName(), ""),
                        wording.apply(String.valueOf(kiosk.inService())),
                        wording.apply(String.valueOf(kiosk.online())),
                        wording.apply(String.valueOf(kiosk.inLockdown())),
                        requireNonNullElse(kiosk.lastSeenAt(), ""),
                        kiosk.report() == null ? "" : kiosk.report().version(),
                        kiosk.id()));
    }

    private static <T> Stream<T> all(Function<Paging, Page<T>> list, String search) {
        IntFunction<Page<T>> page = number -> list.apply(new Paging(search, number, ROWS_PER_READ));
        return Stream.iterate(page.apply(1), read -> !read.items().isEmpty(), read -> page.apply(read.page() + 1))
                .flatMap(read -> read.items().stream());
    }
}
