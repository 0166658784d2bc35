package dev.smartbox.hub.db;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values of one row to insert. */
public record Values(List<@Nullable Object> list) {
    public static Values of(@Nullable Object... values) {
        return new Values(Arrays.asList(values));
    }
}
