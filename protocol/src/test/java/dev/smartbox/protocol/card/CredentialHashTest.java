package dev.smartbox.protocol.card;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CredentialHashTest {
    private static final String SOUND = "$2a$10$" + "./09AZaz".repeat(6) + "abcde";

    @Test
    void anyOneCharacterIsJudgedAsByTheFormsRegularExpression() {
        Pattern form = Pattern.compile("\\$2a\\$[0-9]{2}\\$[./A-Za-z0-9]{53}");
        for (int at : new int[] {0, 1, 2, 3, 4, 5, 6, 7, 59}) {
            for (char other = 0; other < 300; other++) {
                String text = SOUND.substring(0, at) + other + SOUND.substring(at + 1);
                assertThat(isAccepted(text))
                        .as(text)
                        .isEqualTo(form.matcher(text).matches());
            }
        }
        assertThat(Stream.of("", SOUND.substring(0, 59), SOUND + "a")).noneMatch(CredentialHashTest::isAccepted);
    }

    private static boolean isAccepted(String text) {
        return catchThrowable(() -> new CredentialHash(text)) == null;
    }
}
