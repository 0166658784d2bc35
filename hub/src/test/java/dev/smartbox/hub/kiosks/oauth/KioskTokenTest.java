package dev.smartbox.hub.kiosks.oauth;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JOSEObjectType;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.crypto.MACSigner;
import com.nimbusds.jose.util.Base64URL;
import dev.smartbox.hub.fixtures.OnBothDatabases;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.hub.kiosks.oauth.TokenVerdict.Refused;
import dev.smartbox.hub.kiosks.visitors.Visit;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.Pin;
import dev.smartbox.protocol.text.Language;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.KioskPublicKey;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubClient;
import dev.smartbox.simulator.SimulatedEmployee;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Which of a kiosk's tokens the hub accepts. Each test brings a kiosk and a person of its own. */
class KioskTokenTest {
    private static TestSite site;
    private static HubClient admin;
    private static RemoteServer server;
    private static SigningKiosk other;

    private final SigningKiosk kiosk = new SigningKiosk(site);
    private final SimulatedEmployee employee = hire();
    private final ObjectNode claims = kiosk.claims(new CardNumber(employee.number()));
    private final String token = kiosk.sign(claims);

    @BeforeAll
    static void start() {
        site = TestSite.connected(Map.of());
        admin = site.admin();
        server = new RemoteServer(site);
        other = new SigningKiosk(site);
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    private static SimulatedEmployee hire() {
        SimulatedEmployee employee = site.staff.hire();
        site.staff.join("magazyn", employee);
        site.sync();
        return employee;
    }

    private static void assertAccepted(String token) {
        HttpReply reply = server.introspect(token);
        assertThat(reply.ok().get("active").asBoolean())
                .as(reply.headers().toString())
                .isTrue();
    }

    /** By both endpoints. */
    private static void assertRefused(String token, Refused why) {
        HttpReply reply = server.introspect(token);
        assertThat(reply.text()).isEqualTo("{\"active\":false}");
        assertThat(reply.headers().firstValue("Inactive-Reason")).contains(why.name());
        HttpReply trade = server.trade(token);
        assertThat(trade.status()).isEqualTo(400);
        assertThat(trade.json().get("error").asText()).isEqualTo("invalid_request");
        assertThat(trade.json().get("message").asText())
                .isEqualTo(Language.EN.catalogue().get("kiosk-token." + why));
    }

    private String with(String claim, String value) {
        return kiosk.sign(claims.deepCopy().put(claim, value));
    }

    private String swiped(int secondsFromNow) {
        return with("swipe_at", site.clock.instant().plusSeconds(secondsFromNow).toString());
    }

    @Test
    void aGoodTokenIsDescribedFromTheHubsOwnData() {
        JsonNode described = server.introspect(token).ok();
        JsonNode person = site.user(employee);

        OnBothDatabases.assertHas(described, "{'active':true,'groups':['magazyn'],'visitor':false}");
        assertThat(described.get("sub")).isEqualTo(person.get("id"));
        assertThat(described.get("name")).isEqualTo(person.get("name"));
        assertThat(described.required("group_names")).map(JsonNode::asText).containsExactly("magazyn");
        for (String claim : List.of("kiosk", "client_id", "credential_id", "swipe_id", "swipe_at")) {
            assertThat(described.get(claim)).as(claim).isEqualTo(claims.get(claim));
        }
        assertThat(described.get("exp").asLong())
                .isEqualTo(Instant.parse(claims.get("swipe_at").asText()).getEpochSecond() + 120);
        assertThat(described.toString()).doesNotContain(employee.number());
        assertThat(server.introspectAsClient(token, secret -> secret).ok()).isEqualTo(described);
        assertThat(server.post("/oauth/introspect", "token=" + token).status()).isEqualTo(401);
    }

    @Test
    void aClientMaySendItsSecretInTheFormOrFormEncodedInBasic() {
        assertThat(server.introspectWithSecretInForm(token, "")
                        .ok()
                        .get("active")
                        .asBoolean())
                .isTrue();
        assertThat(server.introspectAsClient(
                                token, secret -> secret.replace("_", "%5F").replace("-", "%2D"))
                        .ok()
                        .get("active")
                        .asBoolean())
                .isTrue();

        for (String wrong : List.of("x", "%", "&client_secret=second")) {
            assertThat(server.introspectWithSecretInForm(token, wrong).status()).isEqualTo(401);
            assertThat(server.introspectAsClient(token, secret -> secret + wrong)
                            .status())
                    .isEqualTo(401);
        }
    }

    @Test
    void onlyAnAccessTokenWithItsKiosksOwnSignatureCounts() throws JOSEException {
        List<String> parts = List.of(token.split("\\.", -1));
        String unsigned = Base64URL.encode("{\"alg\":\"none\",\"typ\":\"at+jwt\"}") + "." + parts.get(1) + ".";
        String altered = parts.get(0) + "."
                + Base64URL.encode(claims.deepCopy().put("name", "X").toString()) + "." + parts.get(2);
        String idToken = kiosk.sign(kiosk.header(JWSAlgorithm.RS256).type(JOSEObjectType.JWT), claims);
        String byPublicKey = SigningKiosk.sign(
                kiosk.header(JWSAlgorithm.HS256),
                claims,
                new MACSigner(kiosk.key.toPublicKey().getEncoded()));

        for (String wrong : List.of(
                idToken, unsigned, byPublicKey, kiosk.sign(claims.deepCopy().without("swipe_at")), "a.b.c", "ż")) {
            assertRefused(wrong, Refused.NOT_AN_ACCESS_TOKEN);
        }
        assertRefused(altered, Refused.BAD_SIGNATURE);
        assertRefused(other.sign(claims), Refused.BAD_SIGNATURE);
        assertRefused(other.sign(kiosk.header(JWSAlgorithm.RS256), claims), Refused.BAD_SIGNATURE);
        assertRefused(kiosk.sign(kiosk.header(JWSAlgorithm.RS256).keyID("another"), claims), Refused.BAD_SIGNATURE);
        assertRefused(with("kiosk", other.device.id), Refused.BAD_SIGNATURE);
        assertRefused(with("client_id", "another"), Refused.OTHER_APPLICATION);
        assertRefused(with("aud", "another"), Refused.OTHER_APPLICATION);
        kiosk.change("applicationId", null);
        assertRefused(token, Refused.OTHER_APPLICATION);
    }

    @Test
    void theSwipeMustBeWithinTheSession() {
        assertAccepted(swiped(-100));
        assertAccepted(swiped(29));
        assertRefused(swiped(-121), Refused.TOO_OLD);
        assertRefused(swiped(50), Refused.DATED_AHEAD);
        assertRefused(with("swipe_at", Instant.MAX.toString()), Refused.DATED_AHEAD);
        assertRefused(with("swipe_at", Instant.MIN.toString()), Refused.TOO_OLD);
    }

    @Test
    void aKeyEndsWithItsEnrollment() {
        assertThat(kiosk.report(new KioskPublicKey("RSA", "short", "AQAB", "AQAB"))
                        .status())
                .isEqualTo(400);
        JsonNode code = admin.post("/machines/" + kiosk.device.id + "/enrollment-code")
                .ok()
                .get("enrollmentCode");
        assertAccepted(token);

        admin.post("/machines/enroll", Map.of("code", code)).ok();

        assertRefused(token, Refused.BAD_SIGNATURE);
    }

    @Test
    void aLockedDownOrRevokedKioskSpeaksForNobody() {
        admin.send("PUT", "/lockdown", null).ok();
        try {
            assertRefused(token, Refused.LOCKDOWN);
        } finally {
            admin.delete("/lockdown").ok();
        }
        assertAccepted(token);

        admin.delete("/machines/" + kiosk.device.id).ok();

        assertRefused(token, Refused.BAD_SIGNATURE);
    }

    @Test
    void theGroupsApplicationAndRuleCountForAKioskThatFollowsThem() {
        String group = admin.post(
                        "/machine-groups",
                        Map.of("name", "Cribs", "settings", Map.of("applicationId", kiosk.applicationId)))
                .ok()
                .get("id")
                .asText();
        kiosk.change("groupId", group);
        assertAccepted(token);

        admin.patch("/machine-groups/" + group, Map.of("rule", Map.of("admit", Map.of("groups", List.of("biuro")))))
                .ok();

        assertRefused(token, Refused.NOT_ADMITTED);
    }

    @Test
    void thePersonMustBeAdmittedThereWithAWorkingCardOfTheirOwn() {
        String path = site.userPath(employee);
        assertRefused(with("sub", site.user(hire()).get("id").asText()), Refused.CREDENTIAL_STOPPED);
        assertRefused(with("credential_id", claims.get("sub").asText()), Refused.CREDENTIAL_STOPPED);

        kiosk.change("rule", Map.of("admit", Map.of("groups", List.of("said-by-the-kiosk"))));
        assertRefused(token, Refused.NOT_ADMITTED);
        assertRefused(kiosk.sign(claims.deepCopy().put("visitor", true)), Refused.CREDENTIAL_STOPPED);
        kiosk.change("rule", Map.of("admit", Map.of("groups", List.of("magazyn")), "hours", List.of()));
        assertAccepted(token);

        for (String blockable : List.of(
                path, path + "/credentials/" + claims.get("credential_id").asText())) {
            admin.patch(blockable, Map.of("blocked", true)).ok();
            assertRefused(token, Refused.CREDENTIAL_STOPPED);
            admin.patch(blockable, Map.of("blocked", false)).ok();
            assertAccepted(token);
        }
    }

    @Test
    void aRequiredQualificationMustBeValidAtTheTimeOfAsking() {
        String id = admin.post("/qualifications", Map.of("name", "Wózki"))
                .ok()
                .get("id")
                .asText();
        String own = site.userPath(employee) + "/qualifications/" + id;
        kiosk.change("rule", Map.of("requires", List.of(id)));
        assertRefused(token, Refused.NOT_ADMITTED);

        admin.send("PUT", own, Map.of()).ok();
        assertAccepted(token);
        admin.delete(own).ok();
        assertRefused(token, Refused.NOT_ADMITTED);

        admin.send("PUT", own, Map.of("validUntil", site.clock.instant().plusSeconds(100)))
                .ok();
        assertAccepted(token);
        site.clock.advance(Duration.ofSeconds(101));
        assertRefused(swiped(0), Refused.NOT_ADMITTED);
    }

    @Test
    void aTokenFromBeforeAMergeNamesTheSurvivor() {
        String survivor = admin.post("/users", Map.of("name", "Osoba Próbna"))
                .ok()
                .get("id")
                .asText();
        admin.post("/users/" + survivor + "/merge", Map.of("userId", claims.get("sub")))
                .ok();

        assertThat(server.introspect(token).ok().path("sub").asText()).isEqualTo(survivor);
    }

    @Test
    void aVisitorNeedsOnlyAPassForThatKioskAndCannotTrade() {
        Instant now = site.clock.instant();
        JsonNode visit = admin.post("/visitors", new Visit("Gość 1", kiosk.device.id, now, now.plusSeconds(3600)))
                .ok();
        Pin pin = new Pin(visit.get("pin").asText());
        ObjectNode guest = kiosk.claims(pin);
        kiosk.change("rule", Map.of("admit", Map.of()));
        kiosk.setAudience("stock");
        kiosk.device.upload(new KioskEvent(
                UUID.randomUUID(),
                now,
                true,
                null,
                guest.get("sub").asText(),
                "Gość 1",
                guest.get("credential_id").asText(),
                null,
                true,
                null));

        OnBothDatabases.assertHas(
                server.introspect(kiosk.sign(guest)).ok(),
                "{'active':true,'visitor':true,'name':'Gość 1','groups':[]}");
        assertThat(server.trade(kiosk.sign(guest)).text()).contains("A visitor has no Keycloak account");
        assertRefused(other.sign(other.claims(pin)), Refused.CREDENTIAL_STOPPED);
        assertRefused(other.sign(other.claims(pin).put("visitor", false)), Refused.CREDENTIAL_STOPPED);

        admin.delete("/visitors/" + visit.get("id").asText());
        assertRefused(kiosk.sign(guest), Refused.CREDENTIAL_STOPPED);
    }

    @Test
    void aTradeThatCannotBeMadeSaysWhy() {
        assertThat(server.trade(token).json().get("error").asText()).isEqualTo("invalid_target");
        kiosk.setAudience("stock");
        assertThat(server.trade(token).status()).isEqualTo(503);

        Map.of(
                        "grant_type=password", "unsupported_grant_type",
                        "{\"subject_token\": 1}", "invalid_request",
                        "grant_type=%zz", "invalid_request",
                        "grant_type=a&grant_type=a", "invalid_request")
                .forEach((body, code) -> {
                    JsonNode error = server.post("/oauth/token", body).json();
                    assertThat(error.get("error").asText()).as(body).isEqualTo(code);
                    assertThat(error.get("error_description").asText())
                            .matches("[ -~]+")
                            .doesNotContain("\"", "?");
                });
    }
}
