package dev.smartbox.hardware.reader;

import dev.smartbox.hardware.decode.Choices;
import dev.smartbox.hardware.decode.Format;
import dev.smartbox.hardware.decode.FrameLengths;
import dev.smartbox.protocol.text.InvalidValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The part of a reader spec after the question mark. */
final class SpecOptions {
    private final Map<String, String> values = new HashMap<>();

    SpecOptions(String query, String... allowed) {
        Pattern.compile("&")
                .splitAsStream(query)
                .filter(pair -> !pair.isEmpty())
                .forEach(pair -> {
                    String[] nameAndValue = pair.split("=", 2);
                    String name = Choices.pickOrRefuse("spec.unknown-option", nameAndValue[0], List.of(allowed));
                    if (values.put(name, nameAndValue.length > 1 ? nameAndValue[1] : "") != null) {
                        throw new InvalidValue("spec.option-twice", name);
                    }
                });
    }

    <T> Optional<T> choice(String name, List<T> allowed) {
        return Optional.ofNullable(values.get(name)).map(value -> Choices.pick(name, value, allowed));
    }

    Format format(Format usual) {
        return Optional.ofNullable(values.get("format")).map(Format::parse).orElse(usual);
    }

    FrameLengths lengths() {
        return Optional.ofNullable(values.get("bits")).map(FrameLengths::parse).orElse(FrameLengths.USUAL);
    }

    int radix() {
        return choice("radix", Choices.RADIXES).orElse(10);
    }

    /** The reader's own options, then format and radix where they are not the usual ones. */
    static String print(ReaderSpec spec, Format usual, String... own) {
        Stream<String> common = Stream.of(
                spec.format().equals(usual) ? "" : "format=" + spec.format(),
                spec.radix() == 10 ? "" : "radix=" + spec.radix());
        List<String> options = Stream.concat(Stream.of(own), common)
                .filter(option -> !option.isEmpty())
                .toList();
        return options.isEmpty() ? "" : "?" + String.join("&", options);
    }
}
