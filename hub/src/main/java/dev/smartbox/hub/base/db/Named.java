package dev.smartbox.hub.base.db;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Values by name: the parameters of a statement, where they stand as {@code :user_id}, or the columns of a row. */
public final class Named {
    private final Map<String, @Nullable Object> values;

    private Named(Map<String, @Nullable Object> values) {
        this.values = values;
    }

    /** The record's components, under the names of their columns. */
    public static Named of(Record record) {
        return new Named(RowMapper.of(record).toNamedParameters(record));
    }

    public static Named of(String name, @Nullable Object value) {
        return new Named(new LinkedHashMap<>()).and(name, value);
    }

    public Named and(String name, @Nullable Object value) {
        values.put(name, ColumnValues.stored(value));
        return this;
    }

    /** Those of these values that the others lack, or that differ from theirs. */
    public Named differingFrom(Named others) {
        Map<String, @Nullable Object> differing = new LinkedHashMap<>(values);
        differing.entrySet().removeIf(others.values.entrySet()::contains);
        return new Named(differing);
    }

    /** For the {@code SET} of an update: {@code name = :name, role = :role}. */
    public String assignmentsExcept(String... keys) {
        return equalities(
                values.keySet().stream().filter(column -> !List.of(keys).contains(column)), ", ");
    }

    static String equalities(Stream<String> columns, String between) {
        return columns.map(column -> column + " = :" + column).collect(Collectors.joining(between));
    }

    Map<String, @Nullable Object> values() {
        return values;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Named named && values.equals(named.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }
}
