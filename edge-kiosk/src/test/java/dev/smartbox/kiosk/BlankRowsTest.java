package dev.smartbox.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.kiosk.swipe.SwipeResult;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.protocol.wire.Json;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reasons that a kiosk reads from the rows that the hub has written for it. */
class BlankRowsTest extends WithKioskFixture {
    private static final Instant END = KioskFixture.START.plusSeconds(60);
    private static final FeedUser DRIVER =
            new FeedUser("u1001", "Employee", "EMPLOYEE", List.of(), null, false, null).endingWith("Forklift", END);

    @ParameterizedTest
    @CsvSource({
        "NOT_QUALIFIED, NOT_QUALIFIED",
        "NOT_ALLOWED_HERE, NOT_ALLOWED_HERE",
        ", NOT_ALLOWED_HERE",
        "NEWER_REASON, NOT_ALLOWED_HERE"
    })
    void aBlankRowGivesItsReasonWithOrWithoutATrustedClock(@Nullable String refusal, String reason) {
        hub.put(new FeedUser("u1001", "", "EMPLOYEE", List.of(), null, false, FeedUser.LONG_OVER, refusal, "Forklift"));
        fixture.sync();
        assertThat(fixture.swipe("1001")).isEqualTo(reason);

        fixture.reboot(Instant.EPOCH);
        SwipeResult result = fixture.kiosk.swipe("1001");
        assertThat(result.clockTrusted()).isFalse();
        assertThat(result.reason()).hasToString(reason);
        assertThat(result.qualification()).isEqualTo(reason.equals("NOT_QUALIFIED") ? "Forklift" : null);
    }

    @Test
    void theCardsEndIsCheckedFirstThenTheRuleThenTheQualification() {
        hub.put(DRIVER);
        hub.put(FeedCredential.card("loan", "u1001", FakeHub.SALT.hash(new CardNumber("555")), END.plusSeconds(1)));
        fixture.sync();
        assertThat(fixture.swipe("1001")).isEqualTo("GRANTED");

        fixture.pass(Duration.ofMinutes(2));
        assertThat(List.of(fixture.swipe("1001"), fixture.swipe("555"))).containsExactly("NOT_QUALIFIED", "EXPIRED");

        hub.rule = Json.tree(new Rule(new Rule.Admit(List.of(), List.of()), null, null, null));
        fixture.sync();
        assertThat(List.of(fixture.swipe("1001"), fixture.swipe("555"))).containsExactly("NOT_ALLOWED_HERE", "EXPIRED");
    }

    @Test
    void theCountOfPeopleLeavesBlankRowsOut() {
        hub.put(DRIVER);
        fixture.sync();
        long people = fixture.kiosk.status().users();

        hub.put(FeedUser.blank(DRIVER.id(), Reason.NOT_QUALIFIED, "Forklift"));
        fixture.sync();
        fixture.reboot(KioskFixture.START);
        assertThat(fixture.kiosk.status().users()).isEqualTo(people - 1);

        hub.put(DRIVER);
        fixture.sync();
        assertThat(fixture.kiosk.status().users()).isEqualTo(people);
    }

    @Test
    void aPinWhoseVisitorIsBlankOpensNothing() {
        hub.invite("12345678", KioskFixture.START, END);
        hub.put(FeedUser.blank("v12345678", Reason.NOT_ALLOWED_HERE, null));
        fixture.sync();

        assertThat(fixture.pin("12345678")).isEqualTo("NOT_ALLOWED_HERE");
    }
}
