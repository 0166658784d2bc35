package dev.smartbox.provisioning.ergoflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.smartbox.protocol.wire.Json;
import dev.smartbox.simulator.Answer;
import dev.smartbox.simulator.Answer.Delivery;
import dev.smartbox.simulator.PagingStyle;
import dev.smartbox.simulator.ReceivedCall;
import dev.smartbox.simulator.ReceivedCall.Route;
import dev.smartbox.simulator.Simulator;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ProbeAndVisitorTest extends AgainstSimulator {
    private static final VisitorNotice NOTICE = new VisitorNotice(
            "key-1",
            "Gość Testowy",
            "Gate 1",
            Instant.parse("2026-07-01T06:00:00Z"),
            Instant.parse("2026-07-01T14:00:00Z"));

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "IGNORED")
    void theProbeReportsWhatItSawOnTheFirstPage(PagingStyle paging) {
        clock = Clock.fixed(Instant.parse("2026-07-01T06:00:00.5Z"), ZoneOffset.UTC);
        upstream.clock(Clock.offset(clock, Duration.ofSeconds(-90)));
        upstream.paging(paging);

        ConnectionProbe probe = probe();

        assertThat(probe.fieldNames()).containsExactly("userNumber", "firstName", "lastName", "allowLogin");
        assertThat(probe.pageSize()).isEqualTo(10);
        assertThat(probe.clockOffsetSeconds()).isEqualTo(-90);
        assertThat(probe.warnings()).singleElement().asString().contains("90 seconds ahead");
        assertThat(upstream.count(call -> call.page() > 1 || call.route() == Route.GROUPS))
                .isZero();
    }

    @Test
    void theProbeNamesTheProfilesWrongGuesses() {
        faults.always(ReceivedCall.to(Route.USERS), Answer.records(List.of(Map.of("badge", 1))));

        assertThat(probe().warnings().toString()).contains("userNumberField", "allowLoginField", "nameField");
    }

    @Test
    void aTrailingSlashOnTheAddressDoesNoHarm() {
        url = ErgoFlowEndpoint.baseUrl(url + "/");

        assertComplete(pull());
    }

    @Test
    void aVisitorWhoseReplyWasLostIsRecordedOnce() {
        changeProfile("visitorPath", Simulator.VISITOR_PATH);
        faults.spoil(1, ReceivedCall.to(Route.VISITORS), answer -> answer.delivered(Delivery.CUT));

        report();

        assertThat(upstream.count(ReceivedCall.to(Route.VISITORS))).isEqualTo(2);
        assertThat(upstream.visitors()).containsOnlyKeys("key-1");
        assertThat(Json.read(upstream.visitors().get("key-1"), VisitorNotice.class))
                .isEqualTo(NOTICE);
    }

    @Test
    void aProxysPageIsNoDelivery() {
        changeProfile("visitorPath", Simulator.VISITOR_PATH);
        faults.always(ReceivedCall.to(Route.VISITORS), Answer.html());

        assertThatThrownBy(this::report).isInstanceOf(ErgoFlowFailure.class).hasMessageContaining("HTML");
    }

    @Test
    void noVisitorIsReportedWithoutAPath() {
        assertThatThrownBy(this::report).isInstanceOf(ErgoFlowFailure.class).hasMessageContaining("visitorPath");
        assertThat(upstream.count(ReceivedCall.any())).isZero();
    }

    private ConnectionProbe probe() {
        try (ErgoFlow client = client()) {
            return client.probe();
        }
    }

    private void report() {
        try (ErgoFlow client = client()) {
            client.reportVisitor(NOTICE);
        }
    }
}
