package dev.smartbox.hub.base.db;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.h2.util.ScriptReader;

/** The text of migrations. */
final class Statements {
    private Statements() {}

    /** Those of one file, without comments. */
    static List<String> ofMigration(String name) {
        InputStream file = requireNonNull(Statements.class.getResourceAsStream("/db/migration/" + name));
        try (ScriptReader script = new ScriptReader(new InputStreamReader(file, UTF_8))) {
            script.setSkipRemarks(true);
            return Stream.generate(script::readStatement)
                    .takeWhile(Objects::nonNull)
                    .map(String::strip)
                    .filter(statement -> !statement.isEmpty())
                    .toList();
        }
    }

    static boolean has(String statement, String pattern) {
        return Pattern.compile(pattern, Pattern.CASE_INSENSITIVE)
                .matcher(statement)
                .find();
    }
}
