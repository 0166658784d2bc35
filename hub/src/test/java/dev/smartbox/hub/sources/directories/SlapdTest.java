package dev.smartbox.hub.sources.directories;

import static dev.smartbox.hub.fixtures.OnBothDatabases.assertHas;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.unboundid.ldap.sdk.Modification;
import com.unboundid.ldap.sdk.ModificationType;
import dev.smartbox.hub.fixtures.Authority;
import dev.smartbox.hub.fixtures.Browser;
import dev.smartbox.hub.fixtures.BrowserExtension;
import dev.smartbox.hub.fixtures.Needs;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.provisioning.ldap.Directory;
import dev.smartbox.rig.DirectoryServer;
import dev.smartbox.rig.Loopback;
import dev.smartbox.rig.NetworkLink;
import dev.smartbox.rig.Wait;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.openqa.selenium.Cookie;

/** OpenLDAP, with StartTLS. It also has the cases that need no particular server. */
class SlapdTest extends OnADirectory {
    @RegisterExtension
    static final BrowserExtension CHROMIUM = new BrowserExtension();

    @Override
    DirectoryServer start(Authority.Issued certificate, String ldif) {
        Needs.program("slapd", "slapd", Path.of("/usr/sbin"));
        return DirectoryServer.slapd(
                ldif, "TLSCertificateFile " + certificate.chain(), "TLSCertificateKeyFile " + certificate.key());
    }

    @Override
    String account() {
        return DirectoryServer.SLAPD_ADMIN;
    }

    @Override
    String person(String name, String login) {
        return "objectClass: inetOrgPerson\nobjectClass: shadowAccount\ncn: " + name + "\nsn: " + login + "\nuid: "
                + login;
    }

    @Override
    String group(String login) {
        return "objectClass: groupOfNames";
    }

    @Override
    Modification disabling() {
        return new Modification(ModificationType.REPLACE, "pwdAccountLockedTime", "000001010000Z");
    }

    @Override
    Modification expiringOn(LocalDate day) {
        return new Modification(ModificationType.REPLACE, "shadowExpire", String.valueOf(day.toEpochDay()));
    }

    @Override
    String cardAttribute() {
        return "carLicense";
    }

    @Test
    void aSizeLimitFailsThePull() throws Exception {
        String reader = hire("Konto Zwykłe");
        ldap.modify(reader, new Modification(ModificationType.ADD, "userPassword", DirectoryServer.PASSWORD));
        change(Map.of("bindDn", reader, "baseDn", CROWD));

        assertThat(sync().get("error").asText()).contains("size limit");
        assertThat(admin.all(source + "/records")).isEmpty();
    }

    @Test
    void aLostConnectionAndAServerThatNeverAnswersFailThePull() throws IOException {
        Directory.Limits impatient = new Directory.Limits(Duration.ofMillis(500), Duration.ofMinutes(1), 100);
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
                NetworkLink link = NetworkLink.to(URI.create(server.url()))) {
            link.cut();

            assertThatThrownBy(() -> pull(CROWD, "ldap://127.0.0.1:" + silent.getLocalPort(), impatient))
                    .hasMessageContaining("did not answer in time");
            assertThatThrownBy(
                            () -> pull(CROWD, "ldap://127.0.0.1:" + link.url().getPort(), Directory.Limits.USUAL))
                    .hasMessageMatching(".*(was lost|cannot connect).*");
        }
        assertThatThrownBy(() -> pull(CROWD, server.url(), new Directory.Limits(Wait.PATIENCE, Wait.PATIENCE, 1500)))
                .hasMessageContaining("over 1");
    }

    @Test
    void startTlsWaitsForADistantServer() throws Exception {
        hire("Osoba Pierwsza", "7000001");
        try (NetworkLink link = NetworkLink.to(URI.create(server.url()))) {
            link.delay(Duration.ofMillis(100));

            assertThat(pull(unit, "ldap://127.0.0.1:" + link.url().getPort(), Directory.Limits.USUAL)
                            .people())
                    .hasSize(1);
        }
    }

    @Test
    void aServerWithoutTlsGetsThePasswordOnlyWhereNoneIsAskedFor() throws IOException {
        try (DirectoryServer plain = DirectoryServer.slapd("")) {
            change(Map.of("url", plain.url(), "password", DirectoryServer.PASSWORD, "baseDn", BASE));
            assertThat(testFailure()).contains("did not send the password");

            change(Map.of("caCertificate", ""));
            assertHas(admin.post(source + "/test").ok(), "{'ok': true}");
        }
    }

    @Test
    void aReferralIsReportedAndNotFollowed() throws Exception {
        hire("Osoba Pierwsza", "7000001");
        add(
                "OU=Filia," + unit,
                "objectClass: referral\nobjectClass: extensibleObject\nou: Filia\nref: ldap://127.0.0.1:"
                        + Loopback.freePort() + "/OU=Filia");

        assertThat(sync().get("warning").asText()).contains("other servers");
        change(Map.of("baseDn", "OU=Filia," + unit));
        assertThat(sync().get("error").asText()).contains("follows no referral");
    }

    @Test
    void thePasswordIsNeverEmptyNeverShownAndStaysWithItsAddress() {
        Map<Map<String, String>, String> refused = Map.of(
                Map.of("password", ""), "empty_directory_password",
                Map.of("url", "ldap://127.0.0.1:1"), "password_for_other_address",
                Map.of("cardAttribute", "cn)(uid=*"), "bad_directory",
                Map.of("filter", "(cn=a))(|(cn=*"), "bad_directory",
                Map.of("url", "http://127.0.0.1", "password", "x"), "bad_directory");

        refused.forEach((fields, error) ->
                assertHas(admin.patch(source, Map.of("ldap", fields)).json(), "{'error': '" + error + "'}"));

        JsonNode stored = admin.patch(source, admin.get(source).ok()).ok();
        assertHas(stored, "{'enabled': false, 'startsAfterFirstSync': true}");
        assertThat(stored + admin.get("/audit").text())
                .contains("passwordSet")
                .doesNotContain(DirectoryServer.PASSWORD, "sealed");
    }

    @Test
    void aBadCardSkipsItsEntryAndAPosixGroupCounts() throws Exception {
        hire("Osoba Pierwsza", "brak");
        String uid = ldap.getEntry(hire("Osoba Druga", "7000002")).getAttributeValue("uid");
        add("CN=Serwis," + unit, "objectClass: posixGroup\ngidNumber: 500\nmemberUid: " + uid);

        assertHas(sync(), "{'usersAdded': 1, 'usersSkipped': 1}");
        assertThat(groupsFor("7000002")).containsExactly("Serwis");
    }

    @Test
    void theScheduleStopsALeaverAndAPersonWithNoCardGetsOneFromASwipe() throws Exception {
        String dn = hire("Osoba Bez Karty");
        sync();
        String person =
                admin.all(source + "/records").getFirst().get("smartboxUserId").asText();
        String event = kiosk.swipe("7000005").id().toString();
        admin.post("/events/" + event + "/give-card", Map.of("userId", person)).ok();
        assertThat(kiosk.holder("7000005")).isPresent();

        ldap.modify(dn, disabling());
        site.clock.advance(Duration.ofMinutes(61));

        Wait.until("the scheduled run", () -> kiosk.holder("7000005").isEmpty());
    }

    @Test
    void anAdminTriesAddsAndSyncsADirectoryInThePanel() throws Exception {
        hire("Osoba Pierwsza", "7000001");
        admin.delete(source).ok();
        Browser browser = CHROMIUM.browser();
        browser.open(site.hub().address().resolve(Urls.LANGUAGE + "?to=pl"));
        browser.driver().manage().addCookie(new Cookie("smartbox_session", admin.token()));
        browser.open(site.hub().address().resolve(Urls.SOURCES));
        browser.follow("#new-directory");
        browser.fill("#directory-sourceName", "Domena");
        settings().forEach((field, value) -> browser.fill("#directory-" + field, value));

        browser.click("#directory-test");
        browser.awaitText("Znalezione karty: 1");
        browser.screenshot("directory-test");
        browser.follow("#directory-submit");
        browser.follow("button[value=preview]");
        assertThat(browser.text()).contains("Osoba Pierwsza", "Nowa osoba w tym źródle");
        browser.screenshot("directory-preview");
        browser.follow("button[value=sync]");
        browser.awaitText("Aktualne");
        browser.screenshot("directory");
        browser.follow(".tabs a[href$=settings]");
        browser.screenshot("directory-settings");
        browser.fill("#directory-url", "ldap://127.0.0.1:1");
        browser.follow("#directory-submit");

        assertThat(browser.text()).contains("Zapisane hasło wpisano dla innego adresu");
        assertThat(kiosk.holder("7000001")).isPresent();
        browser.reset();
    }
}
