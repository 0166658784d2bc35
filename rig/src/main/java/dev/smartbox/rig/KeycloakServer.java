package dev.smartbox.rig;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.program.Failure;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** A real Keycloak on loopback. */
public final class KeycloakServer implements AutoCloseable {
    public static final String ADMIN_USER = "admin";

    /** Names a running server on loopback, whose admin is admin with the password admin, to use in place of a new one. */
    private static final String RUNNING_SERVER = "SMARTBOX_TEST_KEYCLOAK_URL";

    private static final Duration LONGEST_START = Duration.ofMinutes(5);

    private final URI url;
    private final String adminPassword;
    private final Runnable stop;

    private KeycloakServer(URI url, String adminPassword, Runnable stop) {
        this.url = url;
        this.adminPassword = adminPassword;
        this.stop = stop;
    }

    /** The server that the environment names, which closing leaves running, or else a new one that starts quickly. */
    public static KeycloakServer runningOrNew() {
        String running = requireNonNullElse(System.getenv(RUNNING_SERVER), "");
        if (running.isEmpty()) {
            return start(Build.QUICK_START);
        }
        URI url = URI.create(running);
        if (!Loopback.HOST.equals(url.getHost()) || !isReady(url)) {
            throw new Failure(RUNNING_SERVER + " must name a Keycloak that is running on " + Loopback.HOST + ".");
        }
        return new KeycloakServer(url, "admin", () -> {});
    }

    /** A new, empty server, ready for use. Closing it deletes its data. */
    public static KeycloakServer start(List<String> jvmOptions) {
        return start(jvmOptions, Loopback.freePort(), Folders.temporary("keycloak"));
    }

    /** As {@link #start(List)}, for a caller who must know the port or the folder beforehand. */
    public static KeycloakServer start(List<String> jvmOptions, int port, Path data) {
        URI url = Loopback.url(port);
        String password = UUID.randomUUID().toString();

        ChildProcess process = KeycloakDistribution.run(
                jvmOptions,
                Map.of("KC_BOOTSTRAP_ADMIN_USERNAME", ADMIN_USER, "KC_BOOTSTRAP_ADMIN_PASSWORD", password),
                "start",
                "--optimized",
                "--http-enabled=true",
                "--http-host=" + Loopback.HOST,
                "--http-port=" + url.getPort(),
                "--hostname-strict=false",
                "--cache=local",
                "--db-url=jdbc:h2:file:" + data.resolve("keycloak") + ";NON_KEYWORDS=VALUE");
        // The port answers before the first admin exists, so the log is the surer sign.
        process.awaitReady(LONGEST_START, () -> process.out().text().contains("Bootstrap completed") && isReady(url));

        return new KeycloakServer(url, password, () -> {
            process.close();
            Folders.delete(data);
        });
    }

    private static boolean isReady(URI url) {
        return Loopback.answers(url.resolve("/realms/master"));
    }

    /** A realm of its own, set up for a hub on loopback. */
    public KeycloakRealm newRealm() {
        return new KeycloakRealm(
                this, "smartbox-" + UUID.randomUUID().toString().substring(0, 8));
    }

    public URI url() {
        return url;
    }

    public String adminPassword() {
        return adminPassword;
    }

    @Override
    public void close() {
        stop.run();
    }
}
