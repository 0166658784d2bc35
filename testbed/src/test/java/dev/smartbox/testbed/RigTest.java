package dev.smartbox.testbed;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.smartbox.hub.fixtures.Browser;
import dev.smartbox.hub.fixtures.BrowserExtension;
import dev.smartbox.hub.fixtures.PostgresExtension;
import dev.smartbox.rig.ChildProcess;
import dev.smartbox.rig.Loopback;
import dev.smartbox.rig.NetworkLink;
import dev.smartbox.rig.PostgresCluster;
import dev.smartbox.rig.PostgresDatabase;
import dev.smartbox.rig.Wait;
import java.net.URI;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class RigTest {
    @RegisterExtension
    static final PostgresExtension POSTGRES = new PostgresExtension().unshared();

    @Test
    void aChildIsHeardToItsLastWord() {
        try (ChildProcess child = shell(
                "trap 'echo bye >&2; exit 3' TERM; read word; echo \"got $word\"; while :; do sleep 0.05; done")) {
            child.type("żółć");

            assertThat(child.out().awaitContaining("got")).isEqualTo("got żółć");
            assertThat(child.stop()).isEqualTo(3);
            assertThat(child.err().all()).containsExactly("bye");
        }
    }

    @Test
    void aChildThatEndsEarlyFailsTheWaitWithItsReason() {
        assertThatThrownBy(() -> shell("echo no disk >&2; exit 1").awaitReady(Wait.PATIENCE, () -> false))
                .hasMessageContainingAll("Exit code 1", "no disk");
    }

    @Test
    void noPortIsGivenTwiceThoughNobodyListensOnItYet() {
        assertThat(IntStream.generate(Loopback::freePort).limit(1000)).doesNotHaveDuplicates();
    }

    @Test
    void aKillEndsTheWholeTree() {
        ChildProcess child = shell("sleep 600 & echo $!; wait");
        ProcessHandle grandchild =
                ProcessHandle.of(Long.parseLong(child.out().awaitAt(0))).orElseThrow();

        child.kill();

        // A process that nobody has reaped yet counts as alive, but has no command.
        await().atMost(Wait.PATIENCE).until(() -> grandchild.info().command().isEmpty());
    }

    @Test
    void aDatabaseOutlastsACutLinkAndARestart() throws SQLException {
        PostgresCluster cluster = POSTGRES.cluster();
        PostgresDatabase direct = cluster.newDatabase();
        URI address = URI.create(direct.url().substring("jdbc:".length()));

        try (NetworkLink link = NetworkLink.to(address)) {
            String url = direct.url().replace(address.getAuthority(), link.url().getAuthority());
            PostgresDatabase linked = new PostgresDatabase(url, direct.user(), direct.password());
            try (Connection connection = linked.connect()) {
                link.cut();
                assertThat(connection.isValid(0)).isFalse();
                assertThatThrownBy(linked::connect).isInstanceOf(SQLException.class);
            }

            link.restore();
            cluster.stop();
            assertThatThrownBy(linked::connect).isInstanceOf(SQLException.class);

            cluster.start();
            try (Connection connection = linked.connect()) {
                assertThat(connection.getCatalog()).isEqualTo(direct.name());
            }
        }
    }

    private static ChildProcess shell(String script) {
        return ChildProcess.start("the shell", List.of("sh", "-c", script), Map.of());
    }

    @Nested
    class InTheBrowser {
        @RegisterExtension
        static final BrowserExtension CHROMIUM = new BrowserExtension().failingOnConsoleErrors();

        @Test
        void aBreachOfTheContentSecurityPolicyIsNoticed() {
            Browser browser = CHROMIUM.browser();
            String page =
                    "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'\"><p>Hello<script>1</script>";

            browser.open(
                    URI.create("data:text/html;base64," + Base64.getEncoder().encodeToString(page.getBytes(UTF_8))));

            assertThat(browser.find("p").getText()).isEqualTo("Hello");
            assertThat(browser.errors()).singleElement().asString().contains("Content Security Policy");
        }
    }
}
