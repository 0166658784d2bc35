package dev.smartbox.hub.people;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import java.io.IOException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The new value of a time that may also be cleared. In JSON a null clears it, and a missing field leaves it alone. */
@JsonDeserialize(using = NewTime.FromJson.class)
public record NewTime(@Nullable Instant value) {
    static @Nullable Instant applied(@Nullable NewTime change, @Nullable Instant old) {
        return change == null ? old : change.value;
    }

    static final class FromJson extends JsonDeserializer<NewTime> {
        @Override
        public NewTime deserialize(JsonParser parser, DeserializationContext context) throws IOException {
            return new NewTime(context.readValue(parser, Instant.class));
        }

        @Override
        public NewTime getNullValue(DeserializationContext context) {
            return new NewTime(null);
        }

        @Override
        public @Nullable Object getAbsentValue(DeserializationContext context) {
            return null;
        }
    }
}
