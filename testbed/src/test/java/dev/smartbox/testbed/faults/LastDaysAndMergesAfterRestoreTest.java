package dev.smartbox.testbed.faults;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.fixtures.TestList;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A stop comes back also for someone who was hired or merged since the backup, or before the notes returned. */
class LastDaysAndMergesAfterRestoreTest extends WithRestoredSite {
    private static final String STAYS = "Osoba Stała;640001;1";

    @Test
    void stopsOutliveALostMergeAndTheSyncThatHiresSomeoneAgain() {
        TestList list = new TestList(site, "Agencja");
        list.upload(STAYS, "Osoba Druga;640002;2");
        String kind = add("/qualifications", Map.of("name", "Wózki"));
        String ended = local("Anna Pierwsza", "7001");
        String qualified = local("Beata Druga", "7002");
        String joinsEnded = local("Celina Trzecia", "7003");
        String extended = local("Dorota Czwarta", "7004");
        String survivor = local("Ewa Piąta", "7005");
        String gone = local("Felicja Szósta", "7006");
        String back = local("Grażyna Siódma", "7007");
        String hired = local("Halina Ósma", "7008");
        String linked = add("/users", Map.of("name", "Irena Dziewiąta", "employeeNumber", "9"));
        Stream.of(gone, back).forEach(this::end);
        admin().send("PUT", qualified + kind, Map.of()).ok();
        backups.backUp("backup");

        merge(ended, site.userPath(staff.get(0)));
        end(site.userPath(staff.get(0)));
        merge(joinsEnded, gone);
        merge(extended, back);
        set(back, "validUntil", null);
        Stream.of(qualified, named("Osoba Druga"), site.userPath(staff.get(1))).forEach(path -> merge(path, survivor));
        admin().delete(survivor + kind).ok();
        site.staff.dismiss(staff.get(1));
        site.sync();
        site.upstream.close();
        String rows = String.join(
                "\n",
                STAYS,
                "Halina Ósma;7008;8",
                "Irena Dziewiąta;7009;9",
                "Osoba Nowa;640003;3",
                "Osoba Przedłużona;640004;4");
        list.upload(rows, "Dawny Posiadacz;640005;5");
        Stream.of(hired, linked, named("Osoba Nowa"), named("Osoba Przedłużona"), named("Dawny Posiadacz"))
                .forEach(this::end);
        set(named("Osoba Przedłużona"), "validUntil", null);
        restoreUnderTheKiosk();

        assertThat(working(
                        "7001",
                        "7002",
                        "7003",
                        "7004",
                        "640001",
                        "640002",
                        staff.get(1).number()))
                .containsExactly("7002", "7004", "640001");
        assertThat(admin().all(qualified + "/qualifications")).isEmpty();

        list.upload(rows, "Inna Posiadaczka;640005;6");
        assertThat(working("7008", "7009", "640003", "640004", "640005")).containsExactly("640004", "640005");
        assertThat(List.of(linked, named("Osoba Nowa")))
                .map(this::get)
                .allMatch(person -> person.get("source").asText().equals("LIST") && person.hasNonNull("validUntil"));
    }

    @Test
    void aSyncOrAMergeBeforeTheNotesComeBackUndoesNoStop() {
        String kind = add("/qualifications", Map.of("name", "Wózki"));
        String hired = local("Anna Miejscowa", "7001");
        String ended = local("Beata Druga", "7002");
        String qualified = local("Dorota Czwarta", "7004");
        String freed = local("Felicja Szósta", "7006");
        String survivor = local("Ewa Piąta", "7005");
        set(hired, "validUntil", site.clock.instant().plus(Duration.ofDays(30)));
        admin().send("PUT", qualified + kind, Map.of()).ok();
        backups.backUp("backup");
        end(freed);
        site.staff.hire("7001", "Anna", "Miejscowa");
        site.staff.hire("7003", "Celina", "Nowa");
        site.staff.hire("7006", "Felicja", "Szósta");
        site.sync();
        Stream.of(hired, named("Celina Nowa"), ended).forEach(this::end);
        set(survivor, "validUntil", site.clock.instant().plus(Duration.ofDays(30)));
        admin().delete(qualified + kind).ok();
        kiosk.settle();

        backups.restore("backup");
        site.sync();
        merge(ended, survivor);
        merge(qualified, site.userPath(staff.get(0)));

        assertThat(working("7001", "7002", "7003", "7004", "7006")).containsExactly("7004", "7006");
        assertThat(admin().all(site.userPath(staff.get(0)) + "/qualifications")).isEmpty();
    }

    private String local(String name, String card) {
        String path = add("/users", Map.of("name", name));
        add(path + "/credentials", Map.of("cardNumber", card));
        return path;
    }

    private String named(String name) {
        return admin().all("/users").stream()
                .filter(person -> person.get("name").asText().equals(name))
                .map(person -> "/users/" + person.get("id").asText())
                .findFirst()
                .orElseThrow();
    }

    private void end(String person) {
        set(person, "validUntil", site.clock.instant().minusSeconds(60));
    }

    private void merge(String merged, String survivor) {
        admin().post(survivor + "/merge", Map.of("userId", get(merged).get("id").asText()))
                .ok();
    }

    private List<String> working(String... cards) {
        kiosk.settle();
        return Stream.of(cards)
                .filter(card -> kiosk.kiosk().swipe(card).granted())
                .toList();
    }
}
