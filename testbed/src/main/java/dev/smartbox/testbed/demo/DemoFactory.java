package dev.smartbox.testbed.demo;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.program.Failure;
import dev.smartbox.program.PrivateFiles;
import dev.smartbox.program.Terminal;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.HubProcess;
import dev.smartbox.rig.KioskProcess;
import dev.smartbox.rig.NetworkLink;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import dev.smartbox.simulator.Simulator;
import dev.smartbox.simulator.Staff;
import dev.smartbox.testbed.crib.ToolCrib;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;

/** A small factory: ErgoFlow, a hub, a kiosk with its application and its cable, and a new kiosk. It prints what happens. */
final class DemoFactory implements AutoCloseable {
    private static final String COST = "SMARTBOX_BCRYPT_COST";
    private static final Duration PROGRESS_EVERY = Duration.ofSeconds(3);
    private static final Duration LONGEST_SYNC = Duration.ofHours(4);

    private final PrintWriter out;
    private final String adminPassword = UUID.randomUUID().toString().substring(0, 18);
    private final Simulator upstream = Simulator.start();
    private final DemoCards cards;
    private final HubProcess hub;
    private final KioskProcess kiosk;
    private final KioskProcess newKiosk;
    private final Path joinFile;
    private final NetworkLink cable;
    private final ToolCrib crib;
    private String visitorPin = "";

    DemoFactory(Path folder, int employees, PrintWriter out) {
        this.out = out;
        cards = DemoCards.of(upstream.staff().generate(employees));
        hub = new HubProcess(folder.resolve("hub")).with("SMARTBOX_ADMIN_PASSWORD", adminPassword);
        kiosk = KioskProcess.quick(folder.resolve("kiosk")).arguments("--sync-interval", "1");
        joinFile = folder.resolve("smartbox-join.toml");
        newKiosk = KioskProcess.quick(folder.resolve("new-kiosk")).arguments("--join-file", joinFile.toString());
        cable = NetworkLink.to(hub.url());
        crib = new ToolCrib(kiosk.url());
    }

    void start(Map<String, String> hubSettings) {
        out.printf(
                "Starting a hub, two kiosks and a simulated ErgoFlow with %d employees.%n",
                staff().employees().size());
        Optional.ofNullable(System.getenv(COST)).ifPresent(cost -> hub.with(COST, cost));
        HubClient admin = hub.with(hubSettings).start().admin();
        admin.connectErgoFlow(upstream.url(), Simulator.EMAIL, Simulator.PASSWORD);
        HubClient.NewKiosk added = admin.addKiosk("Kiosk pokazowy");
        admin.addApplication(crib.registration(), added.id());

        DemoScenery scenery = new DemoScenery(admin);
        PrivateFiles.write(joinFile, scenery.addGroupThatRequires(scenery.addLicence()));

        // The hub hashes cards while the kiosks start.
        String run = admin.startSync();
        newKiosk.with("SMARTBOX_DEMO_CARDS", cards.lines("=")).launch();
        newKiosk.process().out().follow(this::showDecision);
        kiosk.with("SMARTBOX_DEMO_CARDS", cards.lines("="));
        kiosk.enroll(cable.url(), added.enrollmentCode()).start();
        kiosk.process().out().follow(this::showDecision);
        finishSync(admin, run);

        scenery.giveLicences(staff().employees());
        scenery.addAgencyList();
        List<SimulatedEmployee> others = staff().employees().stream()
                .filter(employee -> !cards.good().contains(employee) && !employee.equals(cards.revoked()))
                .toList();
        scenery.addLocalGroup(others);
        scenery.addGateWithHistory();
        scenery.addApiToken();
        others.stream()
                .skip(others.size() / 2)
                .findFirst()
                .ifPresent(employee -> scenery.addQuestion(staff(), employee));
        visitorPin = scenery.addVisitor(added.id());
        awaitKiosk();
        newKiosk.process()
                .awaitReady(Wait.PATIENCE, () -> !admin.all("/join-requests").isEmpty());
    }

    /** Whether the kiosk granted it. The decision is shown, like any made on the kiosk's screen. */
    boolean swipe(String number) {
        return kiosk.swipe(number).required("granted").asBoolean();
    }

    void sync() {
        HubClient admin = hub.admin();
        finishSync(admin, admin.startSync());
    }

    void cut() {
        cable.cut();
        kiosk.awaitStatus(status -> !status.required("online").asBoolean());
        out.println("   The kiosk is offline.");
    }

    void restore() {
        cable.restore();
        awaitKiosk();
        out.println("   The kiosk is online, and the hub has all its events.");
    }

    void showStatus() {
        JsonNode status = kiosk.status();
        out.printf(
                "   The kiosk is %s. Cards and PINs: %s. Events waiting for the hub: %s.%n",
                status.required("online").asBoolean() ? "online" : "offline",
                status.required("credentials"),
                status.required("pendingEvents"));
    }

    /** The screen of the kiosk that has only a join file. */
    URI newScreen() {
        return newKiosk.url();
    }

    /** Empty once that kiosk has joined. */
    Optional<String> joinCode() {
        return Optional.ofNullable(
                newKiosk.awaitStatus(any -> true).path("joinCode").textValue());
    }

    /** Fails with the last output of the hub or a kiosk, if one has ended. */
    void requireRunning() {
        // Only the command RESTART ends a kiosk with 0, and here no systemd starts it again.
        for (KioskProcess each : List.of(kiosk, newKiosk)) {
            if (!each.process().isAlive() && each.process().awaitExit() == 0) {
                each.start().process().out().follow(this::showDecision);
            }
        }
        Stream.of(hub, kiosk, newKiosk).forEach(server -> server.process().awaitReady(Duration.ZERO, () -> true));
    }

    Staff staff() {
        return upstream.staff();
    }

    DemoCards cards() {
        return cards;
    }

    HubProcess hub() {
        return hub;
    }

    URI cribStart() {
        return crib.startUrl();
    }

    String visitorPin() {
        return visitorPin;
    }

    URI screen() {
        return kiosk.url();
    }

    String adminPassword() {
        return adminPassword;
    }

    @Override
    public void close() {
        try (upstream;
                hub;
                cable;
                newKiosk;
                crib) {
            kiosk.close();
        }
    }

    private void finishSync(HubClient admin, String runId) {
        showProgress(admin);
        JsonNode run = admin.awaitRun(runId);
        if (run.required("status").asText().equals("ERROR")) {
            throw new Failure("The sync failed: " + run.path("error").asText());
        }
        if (!cable.isCut()) {
            awaitKiosk();
        }
        out.printf(
                "   Synced: %s added, %s updated, %s deactivated.%s%n",
                run.required("usersAdded"),
                run.required("usersUpdated"),
                run.required("usersDeactivated"),
                cable.isCut() ? " The kiosk is offline, and will hear of it later." : "");
    }

    private void showProgress(HubClient admin) {
        AtomicLong shownAt = new AtomicLong(System.nanoTime());
        Wait.until("the sync ended", LONGEST_SYNC, () -> {
            JsonNode config = admin.config();
            if (System.nanoTime() - shownAt.get() > PROGRESS_EVERY.toNanos()
                    && config.path("provisionTotal").asInt() > 0) {
                out.printf("   Syncing: %s of %s%n", config.path("provisionDone"), config.path("provisionTotal"));
                shownAt.set(System.nanoTime());
            }
            return !config.required("provisionRunning").asBoolean();
        });
    }

    /** Until the kiosk has caught up once more, and has nothing left to upload. */
    private void awaitKiosk() {
        Instant from = Instant.now();
        kiosk.awaitStatus(status -> status.required("online").asBoolean()
                && status.required("pendingEvents").asInt() == 0
                && status.hasNonNull("lastSyncAt")
                && Instant.parse(status.get("lastSyncAt").asText()).isAfter(from));
    }

    private void showDecision(String line) {
        JsonNode decision = Json.read(line, JsonNode.class);
        boolean granted = decision.required("granted").asBoolean();
        String detail = decision.path(granted ? "name" : "reason").asText();
        out.println((granted ? "   GRANTED  " : "   REFUSED  ") + Terminal.printable(detail));
    }
}
