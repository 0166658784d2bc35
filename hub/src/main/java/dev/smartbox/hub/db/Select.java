package dev.smartbox.hub.db;

import dev.smartbox.provisioning.plan.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A query built from fixed SQL and bound values, for lists with optional filters. */
public final class Select {
    private final String columns;
    private final String from;
    private final List<String> conditions = new ArrayList<>(List.of("TRUE"));
    private final List<@Nullable Object> parameters = new ArrayList<>();
    private String joins = "";

    public Select(String columns, String from) {
        this.columns = columns;
        this.from = from;
    }

    /** What a {@code search} column holds for these texts. */
    public static String searchable(String... texts) {
        return String.join(" ", Names.words(String.join(" ", texts)));
    }

    /** Joins that only add columns, and so are left out of a count. */
    public Select with(String leftJoins) {
        joins = " " + leftJoins;
        return this;
    }

    public Select where(String condition, Object... values) {
        conditions.add(condition);
        parameters.addAll(List.of(values));
        return this;
    }

    /** Adds the condition only if there is a value for it. */
    public Select whereGiven(String condition, @Nullable Object value) {
        return value == null ? this : where(condition, value);
    }

    /** Every word must occur in the column, in any order. */
    public Select matching(String searchColumn, String search) {
        for (String word : Names.words(search)) {
            where(searchColumn + " LIKE ? ESCAPE '!'", "%" + word.replaceAll("[!%_]", "!$0") + "%");
        }
        return this;
    }

    public <T> List<T> list(Tx tx, String order, int limit, Function<Row, T> reader) {
        return rows(tx, order, limit, 0, reader);
    }

    public <T> Optional<T> first(Tx tx, Function<Row, T> reader) {
        return tx.first("SELECT " + columns + " FROM " + from + joins + filter(), reader, parameters.toArray());
    }

    public <T> Page<T> page(Tx tx, String order, Paging paging, Function<Row, T> reader) {
        return page(tx, order, paging, reader, from + filter());
    }

    /** For a very long list: the total stops {@code beyond} rows past the start of the page. */
    public <T> Page<T> cappedPage(Tx tx, String order, Paging paging, int beyond, Function<Row, T> reader) {
        String counted =
                "(SELECT 1 AS one FROM " + from + filter() + " LIMIT " + (paging.offset() + beyond) + ") counted";
        return page(tx, order, paging, reader, counted);
    }

    private <T> Page<T> page(Tx tx, String order, Paging paging, Function<Row, T> reader, String counted) {
        List<T> items = rows(tx, order, paging.perPage(), paging.offset(), reader);
        boolean isLast = items.size() < paging.perPage() && (!items.isEmpty() || paging.page() == 1);
        long total = isLast ? paging.offset() + items.size() : tx.count(counted, parameters.toArray());
        return new Page<>(items, total, paging.page(), paging.perPage());
    }

    private <T> List<T> rows(Tx tx, String order, int limit, long offset, Function<Row, T> reader) {
        String query = "SELECT %s FROM %s%s%s ORDER BY %s LIMIT %s OFFSET %s"
                .formatted(columns, from, joins, filter(), order, limit, offset);
        return tx.list(query, reader, parameters.toArray());
    }

    private String filter() {
        return " WHERE " + String.join(" AND ", conditions);
    }
}
