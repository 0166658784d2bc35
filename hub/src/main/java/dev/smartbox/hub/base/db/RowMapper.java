package dev.smartbox.hub.base.db;

import dev.smartbox.protocol.wire.Json;
import io.helidon.dbclient.DbMapper;
import io.helidon.dbclient.DbRow;
import io.helidon.dbclient.spi.DbMapperProvider;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Maps rows to records and back. The component {@code userId} is the column {@code user_id}. A component is one of the
 * {@link ColumnValues}, a {@link JsonColumn}, or another record, whose components are then columns of the same row.
 */
final class RowMapper<T> implements DbMapper<T> {
    static final DbMapperProvider PROVIDER = new DbMapperProvider() {
        @Override
        public <R> Optional<DbMapper<R>> mapper(Class<R> type) {
            return type.isRecord() ? Optional.of(of(type)) : Optional.empty();
        }
    };

    private static final ClassValue<RowMapper<?>> KNOWN = new ClassValue<>() {
        @Override
        protected RowMapper<?> computeValue(Class<?> type) {
            return new RowMapper<>(type);
        }
    };

    private final Constructor<T> constructor;
    private final List<Part> parts;
    private final boolean wrapper;

    /** One component. {@code nested} says that it is a record with columns of its own. */
    private record Part(
            String column, Method accessor, boolean json, boolean nested, Function<DbRow, @Nullable Object> reader) {}

    private RowMapper(Class<T> type) {
        RecordComponent[] components = type.getRecordComponents();
        try {
            constructor = type.getDeclaredConstructor(
                    Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
        constructor.setAccessible(true);
        parts = Stream.of(components).map(RowMapper::part).toList();
        wrapper = ColumnValues.fitsOneColumn(type);
    }

    @SuppressWarnings("unchecked")
    static <T> RowMapper<T> of(Class<T> type) {
        return (RowMapper<T>) KNOWN.get(type);
    }

    @SuppressWarnings("unchecked")
    static RowMapper<Object> of(Record record) {
        return (RowMapper<Object>) KNOWN.get(record.getClass());
    }

    private static Part part(RecordComponent component) {
        String column = component.getName().replaceAll("[A-Z]", "_$0").toLowerCase(Locale.ROOT);
        Class<?> type = component.getType();
        Method accessor = component.getAccessor();
        accessor.setAccessible(true);
        if (component.isAnnotationPresent(JsonColumn.class)) {
            return new Part(
                    column, accessor, true, false, reader(column, type, json -> Json.read((String) json, type)));
        }
        return ColumnValues.fitsOneColumn(type)
                ? new Part(column, accessor, false, false, reader(column, type, ColumnValues.reader(type)))
                : new Part(column, accessor, false, true, of(type)::read);
    }

    /** H2 names columns in upper case. An outer join may give null for a {@code boolean}, which is then false. */
    private static Function<DbRow, @Nullable Object> reader(
            String name, Class<?> type, Function<Object, Object> convert) {
        String upperCase = name.toUpperCase(Locale.ROOT);
        Boolean absent = type == boolean.class ? Boolean.FALSE : null;
        return row -> {
            boolean inUpperCase = Character.isUpperCase(row.column(1).name().charAt(0));
            Optional<Object> stored = row.column(inUpperCase ? upperCase : name).asOptional();
            return stored.isPresent() ? convert.apply(stored.get()) : absent;
        };
    }

    @Override
    public T read(DbRow row) {
        @Nullable Object[] values = new Object[parts.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = parts.get(i).reader().apply(row);
        }
        return create(values);
    }

    T create(@Nullable Object... values) {
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("A row is no valid " + constructor.getName(), e);
        }
    }

    /** In the order of the components. */
    @Override
    public Map<String, @Nullable Object> toNamedParameters(T record) {
        Map<String, @Nullable Object> columns = new LinkedHashMap<>();
        for (Part part : parts) {
            Object value = valueOf(part, record);
            if (part.nested() && value instanceof Record inner) {
                columns.putAll(of(inner).toNamedParameters(inner));
            } else {
                columns.put(
                        part.column(), ColumnValues.stored(part.json() && value != null ? Json.write(value) : value));
            }
        }
        return columns;
    }

    @Override
    public List<@Nullable Object> toIndexedParameters(T record) {
        return new ArrayList<>(toNamedParameters(record).values());
    }

    Class<?> firstType() {
        return parts.getFirst().accessor().getReturnType();
    }

    @Nullable
    Object unwrap(T record) {
        if (!wrapper) {
            throw new IllegalArgumentException("No column can hold a " + constructor.getName());
        }
        return valueOf(parts.getFirst(), record);
    }

    private @Nullable Object valueOf(Part part, T record) {
        try {
            return part.accessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
