package dev.smartbox.hub.base.db;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * To change one column of a row, H2 takes the row out of every index and puts it back. This makes each new index as late
 * as it can be made, and not at all if it is dropped before anything needs it. An index that is not unique changes no result.
 */
final class LateIndexes {
    private static final Pattern CREATE = Pattern.compile("CREATE INDEX (\\w+) ON (\\w+) \\((\\w+)[^()]*\\)");

    private record Waiting(String statement, String name, String table, String firstColumn) {
        boolean isNeededBy(String other) {
            return Statements.has(other, "^(ALTER|DROP)\\s+TABLE\\s+" + table + "\\b(?!\\s+ADD COLUMN)")
                    || (Statements.has(other, "(FROM|JOIN|,)\\s+" + table + "\\b") && isLookedUpBy(other));
        }

        /** A join or a subquery compares the column with something that is not a constant. */
        private boolean isLookedUpBy(String other) {
            return Statements.has(
                    other,
                    "\\b%1$s\\s*[<=>]+\\s*+(?!['\\d=>]|TRUE\\b|FALSE\\b)|[<=>]\\s*(\\w+\\.)?%1$s\\b"
                            .formatted(firstColumn));
        }
    }

    private LateIndexes() {}

    static List<String> delay(List<String> statements) {
        List<String> ordered = new ArrayList<>();
        List<Waiting> waiting = new ArrayList<>();
        for (String statement : statements) {
            Matcher create = CREATE.matcher(statement);
            if (create.matches()) {
                waiting.add(new Waiting(statement, create.group(1), create.group(2), create.group(3)));
            } else if (!waiting.removeIf(index -> statement.equals("DROP INDEX " + index.name()))) {
                // A table's indexes keep their order, because H2 takes the first of two that seem equally good.
                List<Waiting> due = waiting.stream()
                        .filter(index -> waiting.subList(waiting.indexOf(index), waiting.size()).stream()
                                .anyMatch(later -> later.table().equals(index.table()) && later.isNeededBy(statement)))
                        .toList();
                due.forEach(index -> ordered.add(index.statement()));
                waiting.removeAll(due);
                ordered.add(statement);
            }
        }
        waiting.forEach(index -> ordered.add(index.statement()));
        return ordered;
    }
}
