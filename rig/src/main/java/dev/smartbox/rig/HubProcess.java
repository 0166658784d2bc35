package dev.smartbox.rig;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The real hub as a process. Settings are given first; it can then be started, stopped and started again. */
public final class HubProcess extends ServerProcess {
    public static final String ADMIN_PASSWORD = "password-of-the-test-admin";

    private final Map<String, String> environment = new HashMap<>(Map.of("SMARTBOX_ADMIN_PASSWORD", ADMIN_PASSWORD));
    private final List<String> jvmOptions = new ArrayList<>();

    private Release release = Release.CURRENT;

    /** A hub with the settings that it ships with. */
    public HubProcess(Path data) {
        super(data);
    }

    /** A hub for tests: it starts quickly and hashes at cost 4. */
    public static HubProcess quick(Path data) {
        return new HubProcess(data).jvmOptions(Build.QUICK_START).with("SMARTBOX_BCRYPT_COST", "4");
    }

    public HubProcess with(String variable, String value) {
        return with(Map.of(variable, value));
    }

    public HubProcess with(Map<String, String> variables) {
        environment.putAll(variables);
        return this;
    }

    public HubProcess jvmOptions(List<String> options) {
        jvmOptions.addAll(options);
        return this;
    }

    /** The release to run from the next start or command on. The port and the data stay, as in an upgrade. */
    public HubProcess release(Release next) {
        release = next;
        return this;
    }

    @Override
    public ChildProcess run(String... arguments) {
        List<String> command =
                Build.command(release, "hub", "dev.smartbox.hub.HubCommand", jvmOptions, List.of(arguments));
        return ChildProcess.start("the hub", command, environment);
    }

    /** Serves, on the same port and data as before, and waits until the hub is ready. */
    public HubProcess start() {
        launch();
        awaitReady(Wait.PATIENCE);
        return this;
    }

    /** As {@link #start}, without the wait. */
    public ChildProcess launch() {
        return begin(Stream.of("serve"));
    }

    public void awaitReady(Duration limit) {
        awaitAnswer("/health/ready", limit);
    }

    /** A client, newly signed in as the local admin. */
    public HubClient admin() {
        return new HubClient(url()).signIn(requireNonNull(environment.get("SMARTBOX_ADMIN_PASSWORD")));
    }
}
