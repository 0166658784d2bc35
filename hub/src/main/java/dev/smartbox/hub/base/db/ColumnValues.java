package dev.smartbox.hub.base.db;

import dev.smartbox.hub.base.text.TypedMessage;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Json;
import java.lang.reflect.RecordComponent;
import java.sql.Timestamp;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What one column can hold: text, a number, a boolean, an {@link Instant}, an enum, a {@link Message}, or a wrapper. A
 * wrapper is a record whose only component is {@code value}, itself text or a number.
 */
final class ColumnValues {
    private static final Map<Class<?>, Function<Object, Object>> READERS = Map.ofEntries(
            Map.entry(String.class, String.class::cast),
            Map.entry(long.class, ColumnValues::number),
            Map.entry(Long.class, ColumnValues::number),
            Map.entry(int.class, stored -> Math.toIntExact(number(stored))),
            Map.entry(Integer.class, stored -> Math.toIntExact(number(stored))),
            Map.entry(boolean.class, Boolean.class::cast),
            Map.entry(Boolean.class, Boolean.class::cast),
            Map.entry(Instant.class, ColumnValues::time),
            Map.entry(Message.class, ColumnValues::message),
            Map.entry(TypedMessage.class, stored -> new TypedMessage(message(stored))));

    /** Java builds a record's components anew each time that it is asked for them. */
    private static final ClassValue<Boolean> FITS = new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
            return isPlainOrWrapper(type);
        }
    };

    private ColumnValues() {}

    static boolean fitsOneColumn(Class<?> type) {
        return FITS.get(type);
    }

    private static boolean isPlainOrWrapper(Class<?> type) {
        if (!type.isRecord() || READERS.containsKey(type)) {
            return true;
        }
        RecordComponent[] parts = type.getRecordComponents();
        return parts.length == 1 && parts[0].getName().equals("value") && READERS.containsKey(parts[0].getType());
    }

    /** Turns what the driver gives, if it is not null, into this type. */
    @SuppressWarnings({"unchecked", "rawtypes"})
    static Function<Object, Object> reader(Class<?> type) {
        Function<Object, Object> plain = READERS.get(type);
        if (plain != null) {
            return plain;
        }
        if (type.isEnum()) {
            return stored -> Enum.valueOf((Class) type, (String) stored);
        }
        if (type.isRecord()) {
            RowMapper<?> wrapper = RowMapper.of(type);
            Function<Object, Object> inner = reader(wrapper.firstType());
            return stored -> wrapper.create(inner.apply(stored));
        }
        throw new IllegalArgumentException("No column can hold a " + type.getName());
    }

    /** What the driver gets for a value. A collection becomes an array of text, for {@code = ANY(?)}. */
    static @Nullable Object stored(@Nullable Object value) {
        return switch (value) {
            case null -> null;
            // PostgreSQL's text cannot hold a zero.
            case String text -> text.replace('\0', '\uFFFD');
            case Instant time -> time.truncatedTo(ChronoUnit.MILLIS).atOffset(ZoneOffset.UTC);
            case Message message -> stored(Json.write(message));
            case TypedMessage(Message message) -> stored(message);
            case Enum<?> constant -> constant.name();
            case SortKey key -> key.bytes();
            case Collection<?> texts -> texts.stream().map(ColumnValues::stored).toArray(String[]::new);
            case Record wrapper -> stored(RowMapper.of(wrapper).unwrap(wrapper));
            default -> value;
        };
    }

    private static long number(Object stored) {
        return ((Number) stored).longValue();
    }

    private static Instant time(Object stored) {
        return stored instanceof Timestamp timestamp ? timestamp.toInstant() : ((OffsetDateTime) stored).toInstant();
    }

    private static Message message(Object stored) {
        return Json.read((String) stored, Message.class);
    }
}
