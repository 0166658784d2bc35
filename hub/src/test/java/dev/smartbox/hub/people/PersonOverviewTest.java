package dev.smartbox.hub.people;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.base.web.Viewer;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Language;
import dev.smartbox.provisioning.plan.MirrorState.MirrorStatus;
import dev.smartbox.provisioning.plan.RecordKey;
import dev.smartbox.provisioning.plan.RecordTerms;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class PersonOverviewTest {
    @Test
    void aRecordDoesNotShowANumberThatIsHiddenFromTheReader() {
        Instant now = Instant.EPOCH;
        RecordKey key = RecordKey.byNumber("agency", new CardNumber("A1"));
        Person made = Person.forRecord(key, "Anna Próbna");
        List<HeldRecord> records = List.of(new HeldRecord(
                key, "A1", "Anna Próbna", MirrorStatus.ALLOWED, null, RecordTerms.NONE, made.id(), now, now));
        People.Details details = new People.Details(
                made.holding(records, now), List.of(), records, List.of(), Map.of(), Map.of(), 0, now);

        People.Details masked = new Viewer(Language.EN, false).sees(details);

        assertThat(details.overview().number().value()).isEqualTo("A1");
        assertThat(masked.overview().number().value()).isEqualTo(TypedText.HIDDEN);
    }
}
