package dev.smartbox.protocol.wire;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The body of {@code POST /machines/me/data-key}: all that the hub is to keep of one device.
 *
 * @param next the key that is to replace the one in use. The hub cannot know whether its reply arrives, so it keeps both
 */
public record HandedKeys(
        @JsonUnwrapped DataKeyCopy inUse,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable DataKeyCopy next) {
    public Stream<DataKeyCopy> all() {
        return Stream.concat(Stream.of(inUse), Stream.ofNullable(next));
    }
}
