package dev.smartbox.testbed.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.Authority;
import dev.smartbox.hub.fixtures.Needs;
import dev.smartbox.program.Version;
import dev.smartbox.rig.BootedMachine;
import dev.smartbox.rig.Build;
import dev.smartbox.rig.ChildProcess;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.Loopback;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.Answer;
import dev.smartbox.simulator.ReceivedCall;
import dev.smartbox.simulator.SimulatedEmployee;
import dev.smartbox.simulator.Simulator;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What {@code smartbox package} makes, used as a site would use it. */
class PackagesTest {
    private static final Map<String, String> JAVA =
            Map.of("JAVA_HOME", System.getProperty("java.home"), "JAVA_OPTS", String.join(" ", Build.QUICK_START));
    private static final String LOG_LINE = "\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z (INFO|WARNING) \\w+: .+";
    private static final int AFTER_SIGTERM = 143;

    @TempDir
    static Path folder;

    @BeforeAll
    static void buildAndUnpack() throws IOException {
        Path opt = Files.createDirectories(folder.resolve("my programs"));
        Path bin = Files.createDirectories(folder.resolve("bin"));
        for (Product product : Product.values()) {
            succeed("tar", "-xf", BuiltPackages.of(product).tarball().toString(), "-C", opt.toString());
            Files.createSymbolicLink(bin.resolve(product.word), home(product).resolve("bin/" + product.packageName()));
        }
    }

    @Test
    void theTarballsSyncEnrollAndDecideOverTlsThenStopCleanly(@TempDir Path site) throws Exception {
        Authority authority = new Authority(site);
        Authority.Issued tls = authority.issue("hub");
        Files.writeString(
                home(Product.HUB).resolve("settings.env"), "# For a quick test.\r\nSMARTBOX_BCRYPT_COST = '4'\r\n");
        int port = Loopback.freePort();
        URI url = URI.create("https://127.0.0.1:" + port);
        Path passwordFile = site.resolve("first-password");
        String kioskData = site.resolve("kiosk").toString();

        try (Simulator upstream = Simulator.start();
                ChildProcess hub = start(
                        Product.HUB,
                        "serve",
                        "--data",
                        site.resolve("hub").toString(),
                        "--port",
                        String.valueOf(port),
                        "--tls-cert",
                        tls.chain().toString(),
                        "--tls-key",
                        tls.key().toString(),
                        "--first-password-file",
                        passwordFile.toString())) {
            hub.awaitReady(Wait.PATIENCE, () -> hub.err().text().contains("hub is at " + url));
            String password = Files.readString(passwordFile).strip();
            HubClient admin = new HubClient(url, authority.client().build()).signIn(password);
            SimulatedEmployee employee = upstream.staff().generate(5).getFirst();
            admin.connectErgoFlow(upstream.url(), Simulator.EMAIL, Simulator.PASSWORD);
            assertThat(admin.sync().get("usersAdded").asInt()).isEqualTo(5);
            assertThat(admin.get("/docs").status()).isEqualTo(200);

            HubClient.NewKiosk gate = admin.addKiosk("Gate");
            start(
                            Product.KIOSK,
                            "enroll",
                            "--data",
                            kioskData,
                            "--hub",
                            url.toString(),
                            "--code",
                            gate.enrollmentCode(),
                            "--ca-file",
                            authority.root().toString())
                    .awaitSuccess(Wait.PATIENCE);
            try (ChildProcess kiosk =
                    start(Product.KIOSK, "run", "--data", kioskData, "--reader", "stdin", "--port", "0")) {
                kiosk.awaitReady(
                        Wait.PATIENCE,
                        () -> isCaughtUp(admin.get("/machines/" + gate.id()).ok()));
                kiosk.type(employee.number());
                assertThat(kiosk.out().awaitAt(0)).contains("\"granted\":true", employee.name());
                await().atMost(Wait.PATIENCE).until(() -> admin.all("/events").size() == 1);
                admin.get("/users?search=" + employee.number() + "&page=x");

                // A run that ErgoFlow never answers is under way too, beside the kiosk's long poll.
                long pulls = upstream.count(ReceivedCall.any());
                upstream.faults().spoil(1, ReceivedCall.any(), answer -> answer.delivered(Answer.Delivery.NEVER));
                admin.startSync();
                await().atMost(Wait.PATIENCE).until(() -> upstream.count(ReceivedCall.any()) > pulls);

                assertStopsCleanly(hub);
                assertStopsCleanly(kiosk);
                assertThat(hub.out().text() + hub.err().text() + kiosk.err().text())
                        .doesNotContain(
                                password,
                                Simulator.PASSWORD,
                                admin.token(),
                                gate.enrollmentCode(),
                                employee.number(),
                                "SEVERE");
            }
            assertTheNextStartSharesClasses(kioskData, employee.number());
        }
    }

    @Test
    void theCommandsGoByTheirOwnNames() {
        assertThat(start(Product.KIOSK, "--version")
                        .awaitSuccess(Wait.PATIENCE)
                        .out()
                        .all())
                .containsExactly("SmartBox " + Version.current());

        ChildProcess halfOfTls =
                start(Product.HUB, "serve", "--data", folder.resolve("unused").toString(), "--tls-key", "key.pem");
        assertThat(halfOfTls.awaitExit()).isEqualTo(2);
        assertThat(halfOfTls.err().all())
                .containsExactly("--tls-cert and --tls-key go together; see 'smartbox-hub serve --help'.");
    }

    @Test
    void theKioskHasNativeLibrariesForArm64AndNothingOfTheHub() throws IOException {
        List<String> entries = new ArrayList<>();
        try (Stream<Path> jars = Files.list(home(Product.KIOSK).resolve("lib"))) {
            for (Path jar : jars.toList()) {
                try (ZipFile zip = new ZipFile(jar.toFile())) {
                    zip.stream().map(ZipEntry::getName).forEach(entries::add);
                }
            }
        }

        assertThat(entries)
                .filteredOn(name -> name.matches(".*(linux_arm64|linux-aarch64|lib/aarch64)/.*\\.so"))
                .map(name -> name.substring(name.lastIndexOf('/') + 1))
                .contains("libjssc.so", "libjnidispatch.so", "libpi4j-gpiod.so");
        assertThat(entries)
                .noneMatch(name -> name.matches(
                        "(dev/smartbox/(hub|provisioning|simulator|rig|testbed)|org/(keycloak|postgresql))/.*"));
    }

    @Test
    void theDebianPackagesInstallUpgradeAndLeaveTheirData() throws IOException {
        try (BootedMachine machine = BuiltPackages.blankMachine()) {
            BuiltPackages.install(Product.HUB, machine);
            BuiltPackages.install(Product.KIOSK, machine);
            Path script = Build.root().resolve("testbed/src/test/resources/dist/life-of-the-packages.sh");
            assertThat(machine.run(Files.readString(script), JAVA.get("JAVA_OPTS")))
                    .endsWith("All held.");
        }
    }

    /** Unlike an installation, this needs no root. */
    @Test
    void theUnitsPassSystemdsOwnCheck(@TempDir Path root) throws IOException {
        String systemd = Needs.program("systemd-analyze", "systemd").toString();
        String dpkg = Needs.program("dpkg-deb", "dpkg").toString();
        for (Product product : Product.values()) {
            succeed(dpkg, "--extract", BuiltPackages.of(product).debianPackage().toString(), root.toString());
        }
        Files.writeString(root.resolve("usr/lib/systemd/system/sysinit.target"), "[Unit]\n");

        ChildProcess verify = succeed(
                systemd,
                "verify",
                "--root=" + root,
                "--man=no",
                "smartbox-hub.service",
                "smartbox-kiosk.service",
                "smartbox-device-key.socket",
                "smartbox-screen.service");
        assertThat(verify.out().text() + verify.err().text()).isBlank();
    }

    /** The kiosk began to make the archive at the swipe before this start. A damaged archive must not stop the kiosk. */
    private static void assertTheNextStartSharesClasses(String data, String card) throws IOException {
        File cache = folder.resolve("my cache").toFile();
        Path archive = Wait.forValue(
                "the archive was made",
                Duration.ofMinutes(5),
                () -> Stream.of(cache.listFiles())
                        .filter(file -> file.getName().startsWith("classes-"))
                        .findFirst()
                        .map(File::toPath));
        assertThat(mappedWhenGranting(data, card)).contains(archive.toString());

        byte[] bytes = Files.readAllBytes(archive);
        Arrays.fill(bytes, bytes.length / 2, bytes.length / 2 + 4096, (byte) 1);
        Files.delete(archive);
        Files.write(archive, bytes);
        assertThat(mappedWhenGranting(data, card)).doesNotContain(archive.toString());
    }

    private static String mappedWhenGranting(String data, String card) throws IOException {
        try (ChildProcess kiosk = start(Product.KIOSK, "run", "--data", data, "--reader", "stdin", "--port", "0")) {
            kiosk.type(card);
            assertThat(kiosk.out().awaitAt(0)).contains("\"granted\":true");
            return Files.readString(Path.of("/proc", String.valueOf(kiosk.pid()), "maps"));
        }
    }

    private static boolean isCaughtUp(JsonNode kiosk) {
        return kiosk.get("versionsBehind").asInt() == 0
                && kiosk.at("/report/version").asText().equals(Version.current());
    }

    private static void assertStopsCleanly(ChildProcess program) {
        assertThat(program.stop()).isEqualTo(AFTER_SIGTERM);
        assertThat(program.err().all())
                .allMatch(line -> line.matches(LOG_LINE))
                .last()
                .asString()
                .endsWith("Stopped");
    }

    private static Path home(Product product) {
        return folder.resolve("my programs").resolve(product.packageName() + "-" + Version.current());
    }

    /** Through a link, from outside the checkout. */
    private static ChildProcess start(Product product, String... arguments) {
        Stream<String> command = Stream.of(
                "env", "-C", folder.toString(), "CACHE_DIRECTORY=" + folder.resolve("my cache"), "bin/" + product.word);
        return ChildProcess.start(
                product.packageName(),
                Stream.concat(command, Stream.of(arguments)).toList(),
                JAVA);
    }

    private static ChildProcess succeed(String... command) {
        return ChildProcess.start(command[0], List.of(command), Map.of()).awaitSuccess(Wait.PATIENCE);
    }
}
