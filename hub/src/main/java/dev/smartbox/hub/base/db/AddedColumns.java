package dev.smartbox.hub.base.db;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * H2 copies a table and builds all its indexes again for each {@code ADD COLUMN}. This adds a table's new columns in one
 * statement, wherever the statements in between cannot tell the difference.
 */
final class AddedColumns {
    /** Only a column with no constraint, whose first value is a constant. */
    private static final Pattern ADD = Pattern.compile(
            "ALTER TABLE (\\w+) ADD COLUMN ((\\w+) (?:\\w+|TIMESTAMP WITH TIME ZONE)(?:(?: NOT NULL)? DEFAULT (?:TRUE|FALSE|\\d+|'\\w*'))?)");

    private static final Pattern RENAME = Pattern.compile("ALTER TABLE (\\w+) RENAME TO (\\w+)");

    /** One statement that adds columns, and the later statements that name its table. */
    private record Addition(int place, String table, List<String> columns, List<String> laterUses) {
        boolean canTake(String column) {
            return laterUses.stream().noneMatch(statement -> Statements.has(statement, "\\b" + column + "\\b"));
        }

        String statement() {
            return "ALTER TABLE " + table + " ADD COLUMN (" + String.join(", ", columns) + ")";
        }
    }

    private final List<String> merged = new ArrayList<>();

    /** By the table's present name. */
    private final Map<String, Addition> open = new HashMap<>();

    private AddedColumns() {}

    /** Takes statements with no comments. */
    static List<String> merge(List<String> statements) {
        AddedColumns plan = new AddedColumns();
        statements.forEach(plan::take);
        return plan.merged;
    }

    private void take(String statement) {
        Matcher add = ADD.matcher(statement);
        if (add.matches()) {
            addColumn(add.group(1), add.group(3), add.group(2));
            return;
        }
        merged.add(statement);

        Matcher rename = RENAME.matcher(statement);
        if (rename.matches() && open.containsKey(rename.group(1))) {
            open.put(rename.group(2), open.remove(rename.group(1)));
        }
        open.keySet().removeIf(table -> dependsOnAllColumns(statement, table));
        open.forEach((table, addition) -> {
            if (Statements.has(statement, "\\b" + table + "\\b")) {
                addition.laterUses().add(statement);
            }
        });
    }

    private void addColumn(String table, String name, String definition) {
        Addition addition = open.get(table);
        if (addition == null || !addition.canTake(name)) {
            addition = new Addition(merged.size(), table, new ArrayList<>(), new ArrayList<>());
            open.put(table, addition);
            merged.add("");
        }
        addition.columns().add(definition);
        merged.set(addition.place(), addition.statement());
    }

    /** It drops the table, adds a column of another kind, fills the columns by their places, or reads them all. */
    private static boolean dependsOnAllColumns(String statement, String table) {
        return Statements.has(statement, "\\b" + table + "\\b")
                && Statements.has(
                        statement,
                        "^DROP\\s+TABLE|\\bADD\\s+COLUMN\\b|\\bINTO\\s+" + table + "\\b(?!\\s*\\()|(?<!\\()\\*");
    }
}
