package dev.smartbox.hub.roles;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Route;
import dev.smartbox.hub.base.web.StaffRole;
import dev.smartbox.hub.fixtures.Browser;
import dev.smartbox.hub.fixtures.BrowserExtension;
import dev.smartbox.hub.fixtures.KeycloakExtension;
import dev.smartbox.hub.fixtures.PanelClient;
import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.protocol.card.Pin;
import dev.smartbox.provisioning.keycloak.KeycloakSettings;
import dev.smartbox.rig.HttpReply;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.KeycloakRealm;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.keycloak.representations.idm.ClientRepresentation;
import org.keycloak.representations.idm.ProtocolMapperRepresentation;
import org.openqa.selenium.Cookie;
import org.openqa.selenium.WebElement;

/** Every route, page and action with every role, and then each role at work in Chromium. */
class RolesTest {
    @RegisterExtension
    static final KeycloakExtension KEYCLOAK = new KeycloakExtension();

    @RegisterExtension
    static final BrowserExtension CHROMIUM = new BrowserExtension();

    private static final Pattern LINK = Pattern.compile("(?:href|hx-get)=\"(/dashboard/(?!assets|language)[^\"#]*)");
    private static final Pattern FORM = Pattern.compile("(?s)<form[^>]*method=\"post\" action=\"([^\"?]*).*?</form>");
    private static final Pattern ACTION = Pattern.compile("name=\"do\" value=\"([^\"]+)\"");
    private static final Pattern EMPTY_FRAME = Pattern.compile("box-body[^\"]*\">\\s*</div>|</summary>\\s*</details>");

    private static SiteWithCardNumbers plant;
    private static TestSite site;
    private Browser browser;

    @BeforeAll
    static void start() {
        plant = new SiteWithCardNumbers(KEYCLOAK.realm());
        site = plant.site;
    }

    @AfterAll
    static void stop() {
        plant.close();
    }

    @Test
    void theTableNamesEveryRoutePageAndActionOnce() {
        Stream<String> routes = site.hub().routes().stream()
                .filter(route -> route.audience() == Route.Audience.STAFF)
                .map(route -> route.method().text() + " " + route.path());
        Stream<String> pages = site.hub().pages().stream()
                .filter(page -> page.permission() != Permission.NONE)
                .flatMap(page -> Stream.concat(Stream.of("GET"), page.actions().keySet().stream())
                        .map(verb -> verb + " " + page.path()));
        List<String> served = Stream.concat(routes, pages).toList();
        List<String> listed = Right.TABLE.stream().map(Right::toString).toList();
        assertThat(served.stream().filter(each -> !listed.contains(each)))
                .as("missing from rights.txt")
                .isEmpty();
        assertThat(listed).containsExactlyInAnyOrderElementsOf(served);
    }

    @Test
    void anAdminMayUseEverythingAndSeesCardNumbers() {
        try (TestSite empty = new TestSite(Map.of())) {
            walkPages(new PanelClient(empty), StaffRole.ADMIN);
            walkRoutes(
                    empty.admin()
                            .withToken(empty.admin()
                                    .post("/api-tokens", Map.of("name", "All", "role", "ADMIN"))
                                    .ok()
                                    .get("token")
                                    .asText()),
                    StaffRole.ADMIN);
        }
        assertThat(SiteWithCardNumbers.numbersIn(plant.admin.get("/users").text()
                        + plant.admin.get("/audit?perPage=200").text()))
                .contains(SiteWithCardNumbers.WORKER, "4817", "04a22b1a9c", "5550123", "6660123");
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "ADMIN")
    void aTokenOpensTheRoutesOfItsRoleAndReadsNoCardNumber(StaffRole role) {
        HubClient client = plant.token(role);
        walkRoutes(client, role);
        for (Right right : Right.TABLE) {
            if (!right.isPage() && right.verb().equals("GET") && right.isFor(role)) {
                plant.ids.getOrDefault(right.path().split("/", -1)[1], List.of("any")).stream()
                        .map(right::at)
                        .distinct()
                        .forEach(path -> read(client, path, role));
            }
        }
    }

    @Test
    void whatIsNoCardNumberIsLeftAsItIs() {
        HubClient auditor = plant.token(StaffRole.AUDITOR);
        assertThat(auditor.get("/records").text()).contains("5901234123457", "VM-204518");
        assertThat(auditor.all("/machines?search=vm-204518")).hasSize(1);
        assertThat(auditor.all("/users?search=zwykly")).hasSize(1);
        assertThat(auditor.get("/users.csv?search=zwykly").text().lines())
                .hasSize(2)
                .last()
                .asString()
                .startsWith("Pracownik Zwykły,•••,•••@ergoflow.local,EMPLOYEE,true");
        assertThat(auditor.get("/machines.csv").text().lines())
                .hasSize(2)
                .last()
                .asString()
                .startsWith("Brama VM-204518,,true");
        assertThat(auditor.all("/audit?search=konto+administrator+kiosk"))
                .isNotEmpty()
                .allMatch(entry -> !entry.get("actorName").asText().contains("•"));
    }

    @Test
    void aRoleExistsOnlyInTheHubAndOnlyWhileItsPersonIsActive() {
        SimulatedEmployee employee = site.staff.hire("7391200", "Konto", "Chwilowe");
        site.sync();
        plant.admin.patch(site.userPath(employee), Map.of("role", "AUDITOR")).ok();
        plant.admin.awaitAccounts();
        String email = "7391200@ergoflow.local";
        KEYCLOAK.realm().setPassword(email, SiteWithCardNumbers.PASSWORD);
        HubClient client = plant.admin.withToken(
                KeycloakRealm.signIn(KEYCLOAK.realm().settings(), email, SiteWithCardNumbers.PASSWORD)
                        .ok()
                        .get("access_token")
                        .asText());

        assertThat(plant.kiosk.holder(employee).orElseThrow().role()).isEqualTo("EMPLOYEE");
        assertThat(KEYCLOAK.realm().roles(email)).contains("EMPLOYEE").doesNotContain("AUDITOR", "ADMIN");
        client.get("/audit").ok();
        plant.admin.patch(site.userPath(employee), Map.of("blocked", true)).ok();
        assertThat(client.get("/audit").status()).isEqualTo(403);
        plant.admin
                .patch(site.userPath(employee), Map.of("blocked", false, "role", "ADMIN"))
                .ok();
        assertThat(client.get("/audit").status())
                .as("a token from before the promotion")
                .isEqualTo(403);
    }

    @Test
    void anotherApplicationThatSomeoneSignsInToGetsNoneOfTheirRights() {
        KeycloakSettings hub = KEYCLOAK.realm().settings();
        ProtocolMapperRepresentation audience = new ProtocolMapperRepresentation();
        audience.setName("audience");
        audience.setProtocol("openid-connect");
        audience.setProtocolMapper("oidc-audience-mapper");
        audience.setConfig(Map.of("included.client.audience", hub.clientId(), "access.token.claim", "true"));
        ClientRepresentation canteen = new ClientRepresentation();
        canteen.setClientId("canteen");
        canteen.setSecret("canteen-secret");
        canteen.setDirectAccessGrantsEnabled(true);
        canteen.setProtocolMappers(List.of(audience));
        KEYCLOAK.realm().admin().clients().create(canteen).close();

        String token = KeycloakRealm.signIn(
                        new KeycloakSettings(hub.url(), hub.realm(), "canteen", "canteen-secret", null),
                        plant.email(StaffRole.AUDITOR),
                        SiteWithCardNumbers.PASSWORD)
                .ok()
                .get("access_token")
                .asText();
        assertThat(plant.admin.withToken(token).get("/audit").status()).isEqualTo(403);
    }

    @Test
    void anAdminGivesARoleAndSetsUpNotifications() {
        browser = CHROMIUM.browser();
        browser.open(site.hub().address().resolve(Urls.LANGUAGE + "?to=pl"));
        browser.driver().manage().addCookie(new Cookie("smartbox_session", plant.admin.token()));
        browser.open(site.hub().address().resolve(Urls.HOME));
        assertThat(browser.textOf("#concerns")).contains("Czytnik nie działa", "Użyto zablokowanej karty");
        browser.screenshot("admin-overview");

        browser.follow(".sections a[href$=alerts]");
        browser.follow("#settings");
        browser.fill("#save-emails", "it@");
        browser.follow("#test");
        assertThat(browser.find("#save-emails").getDomProperty("value")).isEqualTo("it@");
        browser.fill("#save-emails", "it@example.test");
        browser.follow("#test");
        assertThat(browser.textOf("#test-result")).contains("Hub nie ma serwera poczty");
        browser.screenshot("admin-notifications");
        browser.follow(".sections a[href$=visitors]");
        browser.screenshot("admin-visitors");

        String person = "/users/" + plant.admin.user("6660123").get("id").asText();
        browser.open(site.hub().address().resolve("/dashboard/system" + person));
        browser.click("#change-role summary");
        browser.click("#role input[value=TECHNICIAN]");
        browser.screenshot("admin-role");
        browser.follow("#role-submit");
        assertThat(plant.admin.get(person).ok().get("role").asText()).isEqualTo("TECHNICIAN");
    }

    @Test
    void receptionOnlyLendsNeverToStaffAndUndoesNoBlock() {
        HubClient reception = plant.token(StaffRole.RECEPTION);
        String cards = "/users/" + plant.admin.user("4817").get("id").asText() + "/credentials";
        Map<String, Object> loan =
                Map.of("cardNumber", "8001", "validUntil", site.clock.instant().plusSeconds(3600));
        String given = cards + "/"
                + plant.admin
                        .post(cards, Map.of("cardNumber", "8002"))
                        .ok()
                        .get("id")
                        .asText();

        assertThat(error(reception.post(cards, Map.of("cardNumber", "8001")))).isEqualTo("403 lend_needs_end");
        assertThat(error(reception.post(site.userPath(plant.staff.get(StaffRole.TECHNICIAN)) + "/credentials", loan)))
                .isEqualTo("403 lend_to_staff");
        assertThat(error(reception.delete(given))).isEqualTo("403 take_back_only_lent");
        reception
                .delete(cards + "/" + reception.post(cards, loan).ok().get("id").asText())
                .ok();

        String lost = cards + "/" + reception.post(cards, loan).ok().get("id").asText();
        reception.patch(lost, Map.of("blocked", true)).ok();
        assertThat(error(reception.patch(lost, Map.of("blocked", false)))).isEqualTo("403 forbidden");
        assertThat(error(reception.delete(lost))).isEqualTo("403 take_back_only_lent");
        assertThat(error(reception.post(cards, loan))).isEqualTo("409 card_taken");
    }

    @Test
    void receptionBlocksALostCardLendsAnotherAndIssuesAPin() {
        PanelClient panel = signIn(StaffRole.RECEPTION, Urls.DIAGNOSIS);
        assertThat(menu())
                .containsExactly(
                        "Diagnostyka karty",
                        "Goście",
                        "Użytkownicy",
                        "Grupy lokalne",
                        "Ta sama osoba?",
                        "Dokumentacja API");
        assertTheDiagnosisNamesAQualificationWithoutItsDate(panel);
        for (String question : List.of("7391002", "pracownik", "7391004", "wyłączony", "7391", "481")) {
            HttpReply reply = panel.post(Urls.DIAGNOSIS, Map.of("do", "ask", "question", question));
            String next = PanelClient.location(reply);
            String page = (next.isEmpty() ? reply : panel.get(next)).text();
            assertThat(SiteWithCardNumbers.numbersIn(page.replace("value=\"" + question, "")))
                    .as(question)
                    .isEmpty();
            assertThat(question.matches("\\d{3,4}") && page.contains("candidates"))
                    .as("a part of a number finds people")
                    .isFalse();
        }
        assertThat(panel.post(Urls.PICKER, Map.of("do", "find", "field", "PERSON", "findPERSON", "7391"))
                        .text())
                .doesNotContain("Pracownik");
        String found = panel.post(Urls.PICKER, Map.of("do", "find", "field", "PERSON", "findPERSON", "pracownik"))
                .text();
        assertThat(found).contains("Pracownik");
        assertThat(SiteWithCardNumbers.numbersIn(found)).isEmpty();
        browser.screenshot("reception-start");

        browser.fill("#ask-question", "szesnastkowy");
        browser.follow("#ask-submit");
        browser.follow("main a.btn[href*=users]");
        browser.click("button[value=block-card]");
        browser.follow("#confirm-yes");
        assertThat(plant.kiosk.holder("04A22B1A9C")).isEmpty();

        plant.kiosk.swipe("8100");
        browser.follow(".sections a");
        browser.follow("#unknown-cards .give");
        browser.fill("#find-PERSON", "szesnastkowy");
        browser.until(page -> browser.findAll("#choices-PERSON input").size() == 1);
        browser.click("#choices-PERSON input");
        browser.driver()
                .executeScript(
                        "arguments[0].value = arguments[1]",
                        browser.find("#give-validUntil"),
                        LocalDate.now(site.settings().zone()).plusDays(2) + "T18:00");
        browser.follow("#give-submit");
        assertThat(plant.kiosk.holder("8100").orElseThrow().name()).isEqualTo("Pracownik Szesnastkowy");
        browser.click("#new-card summary");
        browser.screenshot("reception-person");
        browser.click("button[value=remove-card]");
        browser.follow("#confirm-yes");
        assertThat(plant.kiosk.holder("8100")).isEmpty();

        browser.follow(".sections a[href$=visitors]");
        browser.follow("#new");
        browser.fill("#issue-name", "Gość 2");
        browser.click("#choices-KIOSK input");
        browser.follow("#issue-submit");
        assertThat(browser.textOf("#issue-problem")).contains("wpuszcza tylko wybrane osoby");
        plant.admin
                .patch("/machines/" + plant.kiosk.id, Map.of("settings", Map.of("visitorsWelcome", true)))
                .ok();
        browser.follow("#issue-submit");
        assertThat(plant.kiosk.credential(new Pin(browser.textOf("#pin").replaceAll("\\s", ""))))
                .isPresent();
        signOut(panel);
    }

    @Test
    void aTechnicianGoesFromAnAlertToTheKioskAndCannotOpenIt() {
        PanelClient panel = signIn(StaffRole.TECHNICIAN, Urls.ALERTS);
        assertThat(menu())
                .startsWith("Alerty", "Diagnostyka karty", "Kioski")
                .doesNotContain("Zdarzenia", "Użytkownicy");
        assertThat(browser.text()).contains("Czytnik nie działa").doesNotContain("Użyto zablokowanej karty");
        assertThat(plant.admin.get("/alerts").text()).contains("BLOCKED_CARD_USED");
        browser.screenshot("technician-start");
        assertTheDiagnosisNamesAQualificationWithoutItsDate(panel);

        plant.kiosk.client.get("/machines/me/sync?protocol=2").ok();
        Wait.until(
                "the kiosk took commands",
                () -> panel.get(Urls.kiosk(plant.kiosk.id)).text().contains("command-check"));
        browser.follow("#rows tbody a");
        assertThat(browser.findAll("button[value=command-open]")).isEmpty();
        assertThat(browser.text()).contains("VM-204518").doesNotContain("Krótki");
        browser.follow("button[value=command-check]");
        assertThat(browser.textOf("#commands")).contains("Konto Technik");
        browser.screenshot("technician-kiosk");
        assertThat(plant.token(StaffRole.TECHNICIAN)
                        .post("/machines/" + plant.kiosk.id + "/commands", Map.of("type", "OPEN"))
                        .status())
                .isEqualTo(403);
        signOut(panel);
    }

    @Test
    void anAuditorSeesWhoCouldAndWhoDidAndWhoChangedWhat() {
        PanelClient panel = signIn(StaffRole.AUDITOR, Urls.EVENTS);
        plant.ids
                .get("users")
                .forEach(id -> assertThat(
                                SiteWithCardNumbers.numbersIn(panel.post(Urls.user(id), Map.of("do", "export"))
                                        .ok()
                                        .toString()))
                        .isEmpty());

        browser.follow(".sections a[href$=access]");
        browser.click("#filter-KIOSK summary");
        browser.click("#choices-KIOSK input");
        browser.follow("#filter");
        assertThat(browser.textOf("#rows"))
                .contains("Pracownik Zwykły", "Członek grupy: magazyn", "Osoba wskazana w regule");
        assertThat(browser.textOf("#swipers")).contains("Pracownik Krótki");
        assertThat(SiteWithCardNumbers.numbersIn(browser.driver().getPageSource()))
                .isEmpty();
        browser.screenshot("auditor-access");
        String file = panel.get(browser.find("#export").getDomAttribute("href")).text();
        assertThat(file.replace("\0", "")).contains("Pracownik Agencji");
        assertThat(SiteWithCardNumbers.numbersIn(file)).isEmpty();

        browser.driver().executeScript("document.querySelector('[name=day]').value = '2020-03-03'");
        browser.follow("#filter");
        assertThat(browser.text())
                .contains("nie wie, kto miał dostęp wcześniej")
                .doesNotContain("Zwykły");

        browser.follow(".sections a[href$=audit]");
        assertThat(browser.textOf("#rows")).contains("Konto Administrator");
        browser.screenshot("auditor-audit");
        browser.driver().executeScript("document.querySelector('[name=to]').value = '2020-03-03'");
        browser.follow("#filter");
        assertThat(browser.textOf("#rows")).contains("nic nie zmieniono");
        signOut(panel);
    }

    @Test
    void aSafetyOfficerAddsAQualificationAndGivesRenewsAndWithdrawsIt(@TempDir Path folder) throws IOException {
        PanelClient panel = signIn(StaffRole.SAFETY, Urls.QUALIFICATIONS);
        LocalDate today =
                LocalDate.ofInstant(site.clock.instant(), site.settings().zone());
        assertThat(menu())
                .containsExactly("Uprawnienia", "Użytkownicy", "Grupy lokalne", "Ta sama osoba?", "Dokumentacja API");

        browser.click("#new summary");
        browser.fill("#add-qualificationName", "Wózki widłowe");
        browser.fill("#add-emails", "bhp@example.test; kadry@");
        browser.follow("#add-submit");
        assertThat(browser.textOf("#add-problem")).contains("Podaj adres e-mail");
        browser.screenshot("safety-add");
        browser.fill("#add-emails", "bhp@example.test");
        browser.follow("#add-submit");

        choosePerson("zwykły");
        browser.follow("#qualify-submit");
        assertThat(browser.textOf("#qualify-problem")).contains("Podaj ostatni dzień");
        qualify(null, today.plusDays(400));
        choosePerson("krótki");
        qualify(today.minusDays(300), today.plusDays(10));
        assertThat(browser.textOf("#rows"))
                .containsSubsequence("Pracownik Krótki", "Wkrótce wygasa", "Pracownik Zwykły", "Ważne");
        browser.screenshot("safety-holders");

        browser.follow(".sections a");
        browser.screenshot("safety-start");
        browser.follow("#rows a.pill");
        assertThat(browser.textOf("#rows")).contains("Krótki").doesNotContain("Zwykły");
        assertThat(panel.get(browser.find("#export").getDomAttribute("href"))
                        .text()
                        .replace("\0", ""))
                .contains(today.plusDays(10).toString())
                .hasLineCount(2);
        browser.follow("#rows .renew");
        qualify(today.plusDays(11), today.plusDays(700));
        assertThat(browser.textOf("#rows")).contains("To uprawnienie nie wygasa wkrótce żadnej aktywnej osobie");

        browser.open(site.hub().address().resolve(Urls.USERS + "?search=zwykly"));
        browser.follow("#rows a.opens");
        browser.follow("#qualifications .renew");
        qualify(today.plusDays(500), today.plusDays(900));
        assertThat(browser.textOf("#qualifications")).contains("Wózki widłowe", "Ważne", "Ponownie od");
        browser.click("#new-qualification summary");
        browser.screenshot("safety-person");
        browser.click("button[value=unqualify]");
        browser.follow("#confirm-yes");
        assertThat(browser.textOf("#qualifications")).contains("nie ma żadnych uprawnień");

        browser.follow(".sections a");
        browser.follow("#import");
        Path sheet = Files.writeString(
                folder.resolve("bhp.csv"), "Imię i nazwisko;Karta;Wózki widłowe\nPracownik Zwykły;7391001;30.06.2091");
        browser.find("#upload-file").sendKeys(sheet.toString());
        browser.until(page -> (Boolean) page.executeScript("return document.forms.upload.checkValidity()"));
        browser.follow("#upload-submit");
        browser.awaitText("Kto je odzyska: Pracownik Zwykły");
        assertThat(SiteWithCardNumbers.numbersIn(browser.text())).isEmpty();
        browser.click("button[value=import]");
        browser.follow("#confirm-yes");
        assertThat(browser.text()).contains("Dodano: 1.");
        signOut(panel);
    }

    private void choosePerson(String words) {
        browser.driver()
                .executeScript(
                        "arguments[0].value = arguments[1]; arguments[0].dispatchEvent(new Event('input'))",
                        browser.find("#find-PERSON"),
                        words);
        browser.until(page -> browser.findAll("#choices-PERSON input").size() == 1);
        browser.click("#choices-PERSON input");
    }

    private void qualify(@Nullable LocalDate firstDay, LocalDate lastDay) {
        browser.driver()
                .executeScript(
                        "arguments[0].value = arguments[1]; arguments[2].value = arguments[3]",
                        browser.find("#qualify-validFrom"),
                        Objects.toString(firstDay, ""),
                        browser.find("#qualify-validUntil"),
                        lastDay.toString());
        browser.follow("#qualify-submit");
    }

    private static void assertTheDiagnosisNamesAQualificationWithoutItsDate(PanelClient panel) {
        HubClient admin = plant.admin;
        String worker = admin.user(SiteWithCardNumbers.WORKER).get("id").asText();
        String id = admin.post("/qualifications", Map.of("name", "Podesty"))
                .ok()
                .get("id")
                .asText();
        String kiosk = "/machines/" + plant.kiosk.id;
        admin.send("PUT", "/users/" + worker + "/qualifications/" + id, Map.of("validUntil", "2019-05-15T12:00:00Z"))
                .ok();
        admin.patch(kiosk, Map.of("rule", Map.of("requires", List.of(id)))).ok();

        String page = panel.get(Urls.about(Urls.DIAGNOSIS, worker)).text();

        admin.patch(kiosk, "{\"rule\": {\"requires\": null}}").ok();
        admin.delete("/qualifications/" + id).ok();
        assertThat(page).containsPattern("Podesty” (has ended|wygasło)</small>");
    }

    /** Signs in through Keycloak, and checks the whole panel with that session. */
    private PanelClient signIn(StaffRole role, String landing) {
        browser = CHROMIUM.browser();
        browser.open(site.hub().address().resolve(Urls.LANGUAGE + "?to=pl"));
        browser.click("#keycloak");
        browser.fill("#username", plant.email(role));
        browser.fill("#password", SiteWithCardNumbers.PASSWORD);
        browser.click("#kc-login");
        browser.until(page -> browser.url().getPath().equals(landing));

        PanelClient panel = new PanelClient(
                site.hub().address(),
                "smartbox_session="
                        + browser.driver()
                                .manage()
                                .getCookieNamed("smartbox_session")
                                .getValue());
        walkPages(panel, role);
        crawl(panel, role);
        return panel;
    }

    private void signOut(PanelClient panel) {
        browser.follow("button[value=sign-out]");
        assertThat(PanelClient.location(panel.get(Urls.HOME))).startsWith(Urls.SIGN_IN);
    }

    private static void walkRoutes(HubClient client, StaffRole role) {
        assertThat(Right.TABLE.stream()
                        .filter(right -> !right.isPage()
                                && isWrong(right, role, client.send(right.verb(), right.at("any"), null))))
                .as("%s", role)
                .isEmpty();
    }

    private static void walkPages(PanelClient panel, StaffRole role) {
        String csrf = panel.csrfToken(Urls.ACCOUNT);
        assertThat(Right.TABLE.stream()
                        .filter(right -> right.isPage() && !right.verb().equals("sign-out"))
                        .filter(right -> isWrong(
                                right,
                                role,
                                right.verb().equals("GET")
                                        ? panel.get(right.at("any"))
                                        : panel.postAsItIs(right.at("any"), Map.of("csrf", csrf, "do", right.verb())))))
                .as("%s", role)
                .isEmpty();
    }

    private static boolean isWrong(Right right, StaffRole role, HttpReply reply) {
        return reply.status() == 401 || reply.status() == 500 || (reply.status() == 403) == right.isFor(role);
    }

    /** Follows every link. Each must open, and lead to a page with no card number and no button that would be refused. */
    private static void crawl(PanelClient panel, StaffRole role) {
        Set<String> seen = new HashSet<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(Urls.HOME));
        List<String> faults = new ArrayList<>();
        while (!waiting.isEmpty()) {
            String address = waiting.pop();
            HttpReply reply = panel.get(address);
            String page = reply.text();
            Stream.of(
                            Stream.of(reply.status()).filter(status -> status >= 400),
                            SiteWithCardNumbers.numbersIn(page).stream(),
                            EMPTY_FRAME.matcher(page).results().map(frame -> "an empty frame"),
                            qualificationsIn(page, role),
                            refusedButtons(page, role))
                    .flatMap(found -> found)
                    .forEach(fault -> faults.add(address + ": " + fault));
            Stream.concat(
                            reply.headers().firstValue("Location").stream(),
                            LINK.matcher(page)
                                    .results()
                                    .map(link -> link.group(1).replace("&amp;", "&")))
                    .filter(link -> !link.contains("perPage") && seen.add(link))
                    .forEach(waiting::add);
        }
        assertThat(faults).isEmpty();
        assertThat(seen).hasSizeGreaterThan(5);
    }

    /** What a role that may not read qualifications is shown of them. */
    private static Stream<String> qualificationsIn(String text, StaffRole role) {
        return role == StaffRole.SAFETY || role == StaffRole.AUDITOR
                ? Stream.empty()
                : Stream.of(SiteWithCardNumbers.TRAINING, "\"QUALIFIED\"", "06.2087", "2087-06-")
                        .filter(text::contains);
    }

    private static Stream<String> refusedButtons(String page, StaffRole role) {
        return FORM.matcher(page)
                .results()
                .flatMap(form -> ACTION.matcher(form.group())
                        .results()
                        .map(action -> action.group(1))
                        .filter(action -> Right.TABLE.stream()
                                .noneMatch(right -> right.verb().equals(action)
                                        && right.isFor(role)
                                        && form.group(1).matches(right.at("[^/]+")))));
    }

    /** A list must also find nothing by a number, or by a part of one. */
    private static void read(HubClient client, String path, StaffRole role) {
        HttpReply reply = client.get(path);
        assertThat(reply.status()).as(path).isIn(200, path.matches(".*(any|commands).*") ? 404 : 200);
        assertThat(SiteWithCardNumbers.numbersIn(reply.text())).as(path).isEmpty();
        assertThat(qualificationsIn(reply.text(), role)).as(path).isEmpty();
        if (reply.text().contains("\"total\"")) {
            for (String search : List.of(
                    "7391002",
                    "7391",
                    "391002",
                    "4817",
                    "%234817",
                    "4817@ergoflow.local",
                    "555",
                    "0005550123",
                    "6660123@ex",
                    "a22b")) {
                assertThat(client.get(path + "?search=" + search).ok().get("items"))
                        .as("%s in %s", search, path)
                        .isEmpty();
            }
        }
    }

    private static String error(HttpReply reply) {
        return reply.status() + " " + reply.json().path("error").asText();
    }

    private List<String> menu() {
        return browser.findAll(".sections a").stream().map(WebElement::getText).toList();
    }
}
