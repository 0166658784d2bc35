package dev.smartbox.hub.kiosks;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.smartbox.protocol.text.InvalidValue;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.DeviceSetup;
import dev.smartbox.protocol.wire.OutputWiring;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The devices and the software that a group or a kiosk is to have. A part that is null is not set there. */
public record Equipment(
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<String> readers,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable OutputWiring outputs,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable String softwareVersion) {
    public static final Equipment NONE = new Equipment(null, null, null);

    private static final Pattern VERSION = Pattern.compile("(0|[1-9][0-9]{0,3})(\\.(0|[1-9][0-9]{0,3})){2}");

    /**
     * Checks what is set on one kiosk or on one group. A kiosk's own readers may still clash with its group's outputs,
     * and only the kiosk reports that.
     */
    Equipment checked() {
        if (softwareVersion != null && !VERSION.matcher(softwareVersion).matches()) {
            throw new InvalidValue("devices.bad-version");
        }
        return new Equipment(new DeviceSetup(readers, outputs).checked().readers(), outputs, softwareVersion);
    }

    public Equipment withReaders(List<String> others) {
        return new Equipment(others, outputs, softwareVersion);
    }

    /** A kiosk's own, after it has moved between groups. It never loses its reader or its relay by a move. */
    Equipment afterMove(Equipment from, Equipment to) {
        return new Equipment(
                kept(readers, from.readers, to.readers), kept(outputs, from.outputs, to.outputs), softwareVersion);
    }

    private static <T> @Nullable T kept(@Nullable T own, @Nullable T from, @Nullable T to) {
        if (own == null) {
            return to == null ? from : null;
        }
        return own.equals(to) ? null : own;
    }

    /** For the audit list. */
    Message describe(Message unset) {
        return Message.of(
                "devices.described",
                Objects.requireNonNullElse(readers, unset),
                outputs == null ? unset : describe(outputs),
                Objects.requireNonNullElse(softwareVersion, unset));
    }

    public static Message describe(OutputWiring outputs) {
        List<Message> wired = Stream.of(OutputPart.values())
                .flatMap(part -> Stream.ofNullable(part.of(outputs))
                        .map(wire -> Message.of(
                                wire.onWhenLow() ? "devices.wire-low" : "devices.wire", part.title(), wire.pin())))
                .toList();
        return wired.isEmpty() ? Message.of("devices.no-outputs") : Message.of("text.verbatim", wired);
    }
}
