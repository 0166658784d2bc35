package dev.smartbox.testbed.dist;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.fixtures.Authority;
import dev.smartbox.hub.fixtures.Needs;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.rig.BootedMachine;
import dev.smartbox.rig.Build;
import dev.smartbox.rig.HubClient;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.awaitility.core.ConditionTimeoutException;

/** Two booted machines, with the hub's package on one and the kiosk's on the other. One employee has a card. */
final class InstalledSite implements AutoCloseable {
    /** The hub's address, for the kiosk. */
    static final String HUB_URL = "https://127.0.0.1";

    static final String CARD = "40856634";
    static final String READER = "serial:/dev/ttyCARD?protocol=line";

    /** Stands in for a reader on a USB cable: a line written to /run/cards comes out of its port. */
    private static final String READER_UNIT = """
            [Service]
            ExecStart=sh -c 'mkfifo /run/cards; exec socat -u STDIN PTY,link=/dev/ttyCARD,rawer,group=dialout,mode=660 <>/run/cards'
            [Install]
            WantedBy=multi-user.target
            """;

    private static final Duration PATIENCE = Duration.ofMinutes(3);

    final BootedMachine hub = BuiltPackages.blankMachine();
    final BootedMachine kiosk = hub.neighbour().boot();
    private HubClient admin;
    private String groupId;
    private String kioskId;

    /** Installs both packages as the manual says, and starts the hub. The kiosk is blank, and has not been started. */
    void install(Path folder) throws IOException, GeneralSecurityException {
        install(folder, product -> BuiltPackages.of(product).debianPackage());
    }

    void install(Path folder, Function<Product, Path> packages) throws IOException, GeneralSecurityException {
        Needs.program("curl", "curl");
        Authority authority = new Authority(folder);
        Authority.Issued tls = authority.issue("hub");
        BuiltPackages.install(packages.apply(Product.HUB), hub);
        hub.write("/etc/smartbox-hub/cert.pem", Files.readString(tls.chain()));
        hub.write("/etc/smartbox-hub/key.pem", Files.readString(tls.key()));
        hub.run("""
                cd /etc/smartbox-hub
                chgrp smartbox-hub key.pem
                chmod 640 key.pem
                echo "SERVE_OPTIONS=--port 443 --tls-cert $PWD/cert.pem --tls-key $PWD/key.pem" >>hub.env
                echo SMARTBOX_BCRYPT_COST=4 >>hub.env
                echo "JAVA_OPTS=$1" >>hub.env
                systemctl start smartbox-hub
                """, String.join(" ", Build.QUICK_START));

        BuiltPackages.install(packages.apply(Product.KIOSK), kiosk);
        kiosk.write("/root/ca.pem", Files.readString(authority.root()));
        kiosk.write("/etc/systemd/system/card-reader.service", READER_UNIT);
        kiosk.run("systemctl enable --now card-reader");
        // Stands in for a Pi's serial number.
        kiosk.write("/etc/serial-number", "10000000ad5e94c1");
        kiosk.run("echo SMARTBOX_SERIAL_NUMBER_FILE=/etc/serial-number >>/etc/smartbox-kiosk/kiosk.env");

        HubClient anyone = new HubClient(
                URI.create(HUB_URL + ":" + hub.forward(443)), authority.client().build());
        until("the hub was ready", () -> anyone.get("/health/ready").status() == 200);
        admin = anyone.signIn(hub.run("cat /var/lib/smartbox-hub/first-password"));
        String worker = admin.post("/users", Map.of("name", "Pracownik Testowy"))
                .ok()
                .get("id")
                .asText();
        admin.post("/users/" + worker + "/credentials", Map.of("cardNumber", CARD))
                .ok();
    }

    /** Puts a group's join file on the boot partition, and plugs the kiosk in. From then on nothing is typed on it. */
    void plugIn() {
        groupId = admin.post("/machine-groups", Map.of("name", "Hala", "settings", Map.of("readers", List.of(READER))))
                .ok()
                .get("id")
                .asText();
        JsonNode key = admin.post("/join-keys", Map.of("groupId", groupId, "hubUrl", HUB_URL))
                .ok();
        kiosk.write("/boot/firmware/smartbox-join.toml", key.get("file").asText());
        kiosk.run("chmod 700 /boot/firmware");
        kiosk.cutPower();
        kiosk.boot();
        until(
                "the kiosk asked to join",
                () -> status().hasNonNull("joinCode")
                        && admin.all("/join-requests").size() == 1);
    }

    /** The admin types the code that the kiosk shows. */
    void accept() {
        admin.post(
                        "/join-requests/accept",
                        Map.of("codes", List.of(status().get("joinCode").asText())))
                .ok();
        kioskId = admin.all("/machines").getFirst().get("id").asText();
    }

    String groupPath() {
        return "/machine-groups/" + groupId;
    }

    String kioskPath() {
        return "/machines/" + kioskId;
    }

    HubClient admin() {
        return admin;
    }

    /** The kiosk's own {@code /status}. It fails while the kiosk does not answer. */
    JsonNode status() {
        return Json.read(
                kiosk.run("curl --silent --show-error --fail --max-time 30 http://127.0.0.1:8090/status"),
                JsonNode.class);
    }

    /** A property of the kiosk's service, as {@code systemctl show} names it. */
    String service(String property) {
        return kiosk.run("systemctl show --value --property \"$1\" smartbox-kiosk", property);
    }

    /** Waits until the kiosk is ready, and has fed the watchdog once more. */
    void awaitWatchdogFed() {
        until("the kiosk was ready", () -> service("SubState").equals("running"));
        String fed = service("WatchdogTimestampMonotonic");
        until(
                "the watchdog was fed",
                () -> !service("WatchdogTimestampMonotonic").equals(fed));
    }

    /** The grants that have reached the hub. */
    long grants() {
        return admin.all("/events").stream()
                .filter(event -> event.get("granted").asBoolean())
                .count();
    }

    /** Presents the card again and again, until one more grant has reached the hub. */
    void swipeUntilGranted() {
        until(
                "the hub had the earlier swipes",
                () -> status().get("pendingEvents").asInt() == 0);
        long before = grants();
        until("the card was granted", () -> {
            if (grants() > before) {
                return true;
            }
            // A card that stays on the reader is one swipe, so a stranger's card comes between.
            kiosk.run("[[ -p /run/cards ]]; printf '1\\n%s\\n' \"$1\" >/run/cards", CARD);
            return false;
        });
    }

    /** Waits through failures, such as those of a program that is starting. Gives up with both machines' logs. */
    void until(String what, Callable<Boolean> condition) {
        try {
            await().atMost(PATIENCE)
                    .pollDelay(Duration.ZERO)
                    .pollInterval(Duration.ofMillis(500))
                    .ignoreExceptions()
                    .until(condition);
        } catch (ConditionTimeoutException e) {
            throw new AssertionError("Waited in vain until " + what + ".\n" + log(hub) + "\n" + log(kiosk), e);
        }
    }

    /** What SmartBox's services, and systemd about them, have said since the machine's boot. */
    static String log(BootedMachine machine) {
        return machine.run("journalctl --sync; journalctl --unit 'smartbox-*' --lines 300 --output short-monotonic");
    }

    @Override
    public void close() {
        try (hub) {
            kiosk.close();
        }
    }
}
