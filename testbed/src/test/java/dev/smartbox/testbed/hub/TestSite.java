package dev.smartbox.testbed.hub;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.server.Hub;
import dev.smartbox.hub.server.HubListener;
import dev.smartbox.hub.server.HubSettings;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.testbed.rig.Folders;
import dev.smartbox.testbed.rig.HubClient;
import dev.smartbox.testbed.rig.HubProcess;
import dev.smartbox.testbed.simulator.SimulatedEmployee;
import dev.smartbox.testbed.simulator.Simulator;
import dev.smartbox.testbed.simulator.Staff;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A hub in this JVM at cost 4, connected to a simulated ErgoFlow that shares its clock. */
public final class TestSite implements AutoCloseable {
    public static final String ERGOFLOW = "/integrations/ergoflow";

    public final TestClock clock = new TestClock();
    public final Simulator upstream = Simulator.start();
    public final Staff staff = upstream.staff();
    public final Path data = Folders.temporary("hub");

    private final Map<String, String> environment =
            new HashMap<>(Map.of("SMARTBOX_ADMIN_PASSWORD", HubProcess.ADMIN_PASSWORD, "SMARTBOX_BCRYPT_COST", "4"));
    private Hub hub;
    private HubClient admin;

    /** A new site: the hub runs, and knows nothing of ErgoFlow yet. */
    public TestSite(Map<String, String> settings) {
        environment.putAll(settings);
        upstream.clock(clock);
        start(0);
    }

    public static TestSite connected(Map<String, String> settings) {
        TestSite site = new TestSite(settings);
        site.configure(site.upstream.hubConfig());
        return site;
    }

    private void start(int port) {
        hub = Hub.start(settings(), HubListener.loopback(port), clock, password -> {});
        signIn();
    }

    /** Also for after the clock has passed the end of a session. */
    public void signIn() {
        admin = new HubClient(hub.address()).signIn(HubProcess.ADMIN_PASSWORD);
    }

    public void restart(Runnable whileStopped) {
        hub.close();
        whileStopped.run();
        start(hub.address().getPort());
    }

    /** Moves the clock by at least three days, in a way that the hub believes, and lets it sweep by the new time. */
    public void age(Duration by) {
        Duration doubt = Duration.ofDays(3);
        restart(() -> clock.advance(by.minus(doubt)));
        restart(() -> clock.advance(doubt));
    }

    /** The settings as they will be at the next start. */
    public HubSettings settings() {
        return HubSettings.of(data, environment);
    }

    public Hub hub() {
        return hub;
    }

    public HubClient admin() {
        return admin;
    }

    public JsonNode configure(Object change) {
        return admin.patch(ERGOFLOW + "/config", change).ok();
    }

    public JsonNode sync() {
        return admin.sync();
    }

    public List<JsonNode> changes(JsonNode run) {
        return admin.all(ERGOFLOW + "/sync-history/" + run.get("id").asText() + "/changes");
    }

    public String userPath(SimulatedEmployee employee) {
        return "/users/"
                + admin.user(new CardNumber(employee.number()).value())
                        .get("id")
                        .asText();
    }

    public JsonNode user(SimulatedEmployee employee) {
        return admin.get(userPath(employee)).ok();
    }

    public FeedFollower newKiosk(String name) {
        return new FeedFollower(admin, name, clock);
    }

    @Override
    public void close() {
        hub.close();
        upstream.close();
        Folders.delete(data);
    }
}
