package dev.smartbox.testbed.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;

/** A person in an import or a list. */
record FileRow(String name, int card, String until, String group) {
    /** At the large site each file has as many rows as the hub takes. */
    static final int USUAL_COUNT = 1_000;

    static List<FileRow> localPeople(int count) {
        return people(count, "Pracownik Lokalny", 8_000_000, "Lokalni");
    }

    static List<FileRow> agencyPeople(int count) {
        return people(count, "Pracownik Agencji", 9_000_000, "Agencja");
    }

    private static List<FileRow> people(int count, String title, int firstCard, String group) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(row -> new FileRow(title + " " + row, firstCard + row, "2090-12-31", group))
                .toList();
    }

    static byte[] file(List<FileRow> rows) {
        return rows.stream()
                .map(row -> "%1$s;%2$s;P%2$s;%3$s;%4$s".formatted(row.name, row.card, row.until, row.group))
                .collect(joining("\n", "name;card;employee number;valid until;groups\n", ""))
                .getBytes(UTF_8);
    }

    FileRow withName(String other) {
        return new FileRow(other, card, until, group);
    }

    FileRow withEnd(String other) {
        return new FileRow(name, card, other, group);
    }

    FileRow withGroup(String other) {
        return new FileRow(name, card, until, other);
    }
}
