package dev.smartbox.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainRunTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --data DIR                                                                | true
            --reader stdin --port 0 --data DIR --reader wiegand:5,6 --sync-interval 5 | true
            --data DIR --help                                                         | false
            --data DIR --port                                                         | false
            --data --help                                                             | false
            --data=DIR --port=0                                                       | false
            --data DIR --data DIR                                                     | false
            --data DIR --port x                                                       | false
            --data DIR --port 70000                                                   | false
            --data DIR --reader pigeon                                                | false
            --port 0                                                                  | false
            """)
    void allButACorrectPlainCommandIsLeftToPicocli(String arguments, boolean plain, @TempDir Path data) {
        String[] words = ("run " + arguments).split(" ", -1);
        Arrays.setAll(words, i -> words[i].replace("DIR", data.toString()));

        assertThat(PlainRun.of(words).isPresent()).isEqualTo(plain);
    }
}
