package dev.smartbox.provisioning.ergoflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.provisioning.plan.UserRecord;
import dev.smartbox.provisioning.plan.UserRecord.AllowLogin;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.BigRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordMapperTest {
    private static final String PAGE = """
            {"meta": {"total": [2]}, "records": [{"userNumber": "007", "firstName": "Próbna", "allowLogin": 1},
              {"userNumber": 8.0, "tags": [{"a": null}], "allowLogin": false}]}""";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            " 007Ab "                 | ' 007Ab '
            7000001                   | 7000001
            9007199254740993          | 9007199254740993
            123456789012345678901234  | 123456789012345678901234
            7000001.0                 | 7000001
            7.000001E6                | 7000001
            7000001.5                 | ''
            7000001.00000000000000001 | ''
            1.23457E11                | ''
            9007199254740992.0        | ''
            1e999999999               | ''
            1e-999999999              | ''
            1e99999999999             | ''
            true                      | ''
            null                      | ''
            [7]                       | ''
            7, "userNumber": 8        | ''
            """)
    void aNumberIsReadExactlyOrNotAtAll(String json, String number) throws IOException {
        assertThat(user("\"userNumber\": " + json).userNumber()).isEqualTo(number);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | YES
            1.0 | YES
            " 1" | YES
            true | YES
            "TRUE" | YES
            0 | NO
            "0" | NO
            false | NO
            2 | UNREADABLE
            0.5 | UNREADABLE
            "" | UNREADABLE
            null | UNREADABLE
            {} | UNREADABLE
            """)
    void allowLoginMayBeANumberTextOrABoolean(String json, AllowLogin meaning) throws IOException {
        assertThat(user("\"allowLogin\": " + json).allowLogin()).isEqualTo(meaning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "firstName": " Osoba ", "lastName": "Próbna", "name": "x" | Osoba Próbna
            "firstName": null, "lastName": "Próbna"                   | Próbna
            "firstName": " ", "name": "Osoba Próbna"                  | Osoba Próbna
            "userNumber": 7                                           | ''
            """)
    void aNameIsFirstAndLastOrElseTheWholeName(String fields, String name) throws IOException {
        assertThat(user(fields).name()).isEqualTo(name);
    }

    @Test
    void aRecordThatIsNoObjectIsAnEmptyRecord() throws IOException {
        assertThat(users("{\"records\": [null, 5, [{}]]}".getBytes(UTF_8)))
                .hasSize(3)
                .containsOnly(new UserRecord("", "", AllowLogin.UNREADABLE));
    }

    @Test
    void anEndlessBodyEndsAtTheLimit() {
        InputStream spaces = new InputStream() {
            @Override
            public int read() {
                return ' ';
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                Arrays.fill(buffer, offset, offset + length, (byte) ' ');
                return length;
            }
        };
        InputStream body = new SequenceInputStream(new ByteArrayInputStream("{\"records\": [".getBytes(UTF_8)), spaces);

        assertThatThrownBy(() -> ReplyParser.records(new ReplyBody(body, UTF_8), record -> {}))
                .hasMessageContaining("over 64 MB");
    }

    @Property(seed = "1", tries = 300)
    void cuttingLongTextNeverMakesAnotherCard(@ForAll("paddedText") String text) throws IOException {
        UserRecord user = user("\"userNumber\": " + Json.write(text) + ", \"name\": " + Json.write(text));

        assertThat(CardNumber.parse(user.userNumber())).isEqualTo(CardNumber.parse(text));
        assertThat(user.userNumber()).hasSizeLessThanOrEqualTo(RecordMapper.MAX_TEXT + 2);
        assertThat(user.name()).hasSizeLessThanOrEqualTo(RecordMapper.MAX_TEXT).matches(UTF_8.newEncoder()::canEncode);
    }

    @Provide
    Arbitrary<String> paddedText() {
        return Combinators.combine(Arbitraries.of("0", " ", "5", "Ż", "🚜", "\""), Arbitraries.of(1, 2, 63, 199, 300))
                .as(String::repeat)
                .list()
                .ofMaxSize(4)
                .map(runs -> String.join("", runs));
    }

    @Property(seed = "2", tries = 500)
    void aJsonNumberIsNeverRounded(
            @ForAll @BigRange(min = "0", max = "99999999999999999999") BigInteger digits,
            @ForAll @IntRange(min = -5, max = 5) int scale)
            throws IOException {
        BigDecimal written = new BigDecimal(digits, scale);

        String read = user("\"userNumber\": " + written).userNumber();

        if (scale == 0 || !read.isEmpty()) {
            assertThat(new BigDecimal(read)).isEqualByComparingTo(written);
        }
    }

    @Test
    void aPageCutAnywhereIsNeverAList() {
        byte[] page = PAGE.getBytes(UTF_8);
        for (int length = 0; length < page.length; length++) {
            byte[] cut = Arrays.copyOf(page, length);

            assertThatThrownBy(() -> users(cut)).isInstanceOfAny(IOException.class, BadReply.class);
        }
    }

    @Property(seed = "3", tries = 2000)
    void aGarbledPageIsRefusedCleanlyOrReadAsJacksonsTreeReadsIt(
            @ForAll @IntRange(max = 1000) int position, @ForAll byte value) {
        byte[] page = PAGE.getBytes(UTF_8);
        page[position % page.length] = value;

        List<UserRecord> users;
        try {
            users = users(page);
        } catch (IOException | BadReply refused) {
            return;
        }
        assertThat(users).hasSize(Json.read(page, JsonNode.class).get("records").size());
    }

    private static UserRecord user(String fields) throws IOException {
        return users(("{\"records\": [{" + fields + "}]}").getBytes(UTF_8)).getFirst();
    }

    private static List<UserRecord> users(byte[] page) throws IOException {
        List<UserRecord> users = new ArrayList<>();
        ReplyParser.records(
                new ReplyBody(new ByteArrayInputStream(page), UTF_8),
                record -> users.add(new RecordMapper(ApiProfile.DEFAULT).user(record)));
        return users;
    }
}
