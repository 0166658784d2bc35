package dev.smartbox.hub.base.db;

import dev.smartbox.protocol.text.Language;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A query built from fixed SQL and bound values, for lists with optional filters. */
public final class Select {
    /** Marks a word of a search that must match a whole word. It is a character that no keyboard has. */
    private static final String WHOLE = "\uE000";

    private final String columns;
    private final String from;
    private final List<String> conditions = new ArrayList<>(List.of("TRUE"));
    private final List<@Nullable Object> parameters = new ArrayList<>();
    private String joins = "";

    /** The values are for the parameters in {@code from}. */
    public Select(String columns, String from, Object... values) {
        this.columns = columns;
        this.from = from;
        parameters.addAll(List.of(values));
    }

    /** What a {@code search} column holds for these texts. */
    public static String searchable(String... texts) {
        return String.join(" ", Names.words(String.join(" ", texts)));
    }

    /** What a {@code search} column holds for a message: its words in every language. */
    public static String searchable(@Nullable Message message) {
        return message == null
                ? ""
                : searchable(
                        Stream.of(Language.values()).map(message::in).distinct().toArray(String[]::new));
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

    /** Every word must occur, in any order: in the column, or in what a page shows for one of the others. */
    public Select matching(String searchColumn, String search, ShownWords... others) {
        for (String word : searchWords(search)) {
            boolean whole = word.startsWith(WHOLE);
            List<String> ways = new ArrayList<>(
                    List.of((whole ? "(' ' || " + searchColumn + " || ' ')" : searchColumn) + " LIKE ? ESCAPE '!'"));
            parameters.add("%" + sought(word).replaceAll("[!%_]", "!$0") + "%");
            for (ShownWords other : others) {
                List<String> values = other.valuesWith(word);
                if (!values.isEmpty()) {
                    ways.add(other.condition());
                    parameters.add(values);
                }
            }
            conditions.add("(" + String.join(" OR ", ways) + ")");
        }
        return this;
    }

    public static String wholeWord(String word) {
        return WHOLE + word;
    }

    /** Whether a word of a search matches this {@link #searchable} text. */
    static boolean holds(String text, String word) {
        return (" " + text + " ").contains(sought(word));
    }

    private static String sought(String word) {
        return word.startsWith(WHOLE) ? " " + word.substring(WHOLE.length()) + " " : word;
    }

    /** The words of a search. Semicolons around a word and zeros before a long number are not part of it. */
    public static List<String> searchWords(String search) {
        return Names.words(search).stream()
                .map(word -> word.replaceAll("^;+|;+$", "").replaceFirst("^0+(?=[1-9][0-9]{4,}$)", ""))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    public <T> List<T> list(Tx tx, String order, int limit, Class<T> type) {
        return rows(tx, order, limit, 0, type);
    }

    /** At most {@code limit} rows, whichever the database finds first. */
    public <T> List<T> some(Tx tx, int limit, Class<T> type) {
        return tx.list(query() + " LIMIT " + limit, type, parameters.toArray());
    }

    public <T> Optional<T> first(Tx tx, Class<T> type) {
        return tx.first(query(), type, parameters.toArray());
    }

    public <T> Page<T> page(Tx tx, String order, Paging paging, Class<T> type) {
        List<T> items = rows(tx, order, paging.perPage(), paging.offset(), type);
        long total = paging.endsWith(items)
                ? paging.offset() + items.size()
                : tx.count(from + filter(), parameters.toArray());
        return new Page<>(items, total, paging.page(), paging.perPage());
    }

    /** For a list whose length is kept elsewhere. */
    public <T> Page<T> pageOfKnown(Tx tx, String order, Paging paging, long total, Class<T> type) {
        return new Page<>(
                rows(tx, order, paging.perPage(), paging.offset(), type), total, paging.page(), paging.perPage());
    }

    /** For a very long list: the total stops {@code beyond} rows past the start of the page. */
    public <T> Page<T> cappedPage(Tx tx, String order, Paging paging, int beyond, Class<T> type) {
        List<T> items = rows(tx, order, paging.perPage(), paging.offset(), type);
        long cap = paging.offset() + beyond;
        // In the page's order, so that the count reads the same index.
        long total = paging.endsWith(items)
                ? paging.offset() + items.size()
                : countFirst(tx, "ORDER BY " + order + " LIMIT " + cap);
        return new Page<>(items, total, paging.page(), paging.perPage(), total == cap);
    }

    private long countFirst(Tx tx, String limit) {
        return tx.count("(SELECT 1 AS one FROM " + from + filter() + " " + limit + ") counted", parameters.toArray());
    }

    private <T> List<T> rows(Tx tx, String order, int limit, long offset, Class<T> type) {
        String query = "%s ORDER BY %s LIMIT %s OFFSET %s".formatted(query(), order, limit, offset);
        return tx.list(query, type, parameters.toArray());
    }

    private String query() {
        return "SELECT " + columns + " FROM " + from + joins + filter();
    }

    private String filter() {
        return " WHERE " + String.join(" AND ", conditions);
    }
}
