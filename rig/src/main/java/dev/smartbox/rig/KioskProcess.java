package dev.smartbox.rig;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.program.Failure;
import dev.smartbox.protocol.wire.Json;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The real kiosk as a process, with the {@code stdin} reader. It can be started, stopped and started again. */
public final class KioskProcess extends ServerProcess {
    private final List<String> jvmOptions = new ArrayList<>();
    private final List<String> arguments = new ArrayList<>();
    private final Map<String, String> environment = new HashMap<>();
    private final HttpClient http = HttpClient.newHttpClient();
    private List<String> wrapper = List.of();
    private Release release = Release.CURRENT;
    private @Nullable Path startScript;

    /** A kiosk with the settings that it ships with. */
    public KioskProcess(Path data) {
        super(data);
    }

    /** A kiosk for tests: it starts quickly. */
    public static KioskProcess quick(Path data) {
        return new KioskProcess(data).jvmOptions(Build.QUICK_START);
    }

    public KioskProcess with(String variable, String value) {
        environment.put(variable, value);
        return this;
    }

    public KioskProcess jvmOptions(List<String> options) {
        jvmOptions.addAll(options);
        return this;
    }

    /** From now on the kiosk's command line is handed to this one, which should end by executing it. */
    public KioskProcess under(List<String> command) {
        wrapper = List.copyOf(command);
        return this;
    }

    /** The release to run from the next start or command on. The port and the data stay, as in an upgrade. */
    public KioskProcess release(Release next) {
        release = next;
        return this;
    }

    /** Runs an installed kiosk in place of the checkout's. Its JVM options come only from {@code JAVA_OPTS}. */
    public KioskProcess installed(Path script) {
        startScript = script;
        return with("JAVA_HOME", System.getProperty("java.home"));
    }

    /** More for {@code kiosk run}, such as another {@code --reader}. */
    public KioskProcess arguments(String... more) {
        arguments.addAll(List.of(more));
        return this;
    }

    @Override
    public ChildProcess run(String... words) {
        List<String> command = startScript != null
                ? Stream.concat(Stream.of(startScript.toString()), Stream.of(words))
                        .toList()
                : Build.command(release, "edge-kiosk", "dev.smartbox.kiosk.KioskCommand", jvmOptions, List.of(words));
        return ChildProcess.start(
                "the kiosk", Stream.concat(wrapper.stream(), command.stream()).toList(), environment);
    }

    public KioskProcess enroll(URI hub, String code) {
        run("enroll", "--data", data().toString(), "--hub", hub.toString(), "--code", code)
                .awaitSuccess(Wait.PATIENCE);
        return this;
    }

    /** Runs, on the same port and data as before, and waits until the kiosk gives its status. */
    public KioskProcess start() {
        launch().awaitAnswer("/status", Wait.PATIENCE);
        return this;
    }

    /** As {@link #start}, but waits for nothing. */
    public KioskProcess launch() {
        begin(runCommand());
        return this;
    }

    private Stream<String> runCommand() {
        return Stream.concat(Stream.of("run", "--reader", "stdin"), arguments.stream());
    }

    /** The decision on a card's number, or on {@code pin:12345678}. */
    public JsonNode swipe(String number) {
        return decisionAfter(() -> process().type(number));
    }

    /** The decisions in order, without waiting for each before the next swipe. */
    public synchronized List<JsonNode> swipeAll(List<String> numbers) {
        int before = process().out().count();
        numbers.forEach(process()::type);
        return IntStream.range(before, before + numbers.size())
                .mapToObj(this::decision)
                .toList();
    }

    /** The decision that follows a read made some other way, such as bytes on a serial line. */
    public synchronized JsonNode decisionAfter(Runnable read) {
        int before = process().out().count();
        read.run();
        return decision(before);
    }

    private JsonNode decision(int index) {
        return Json.read(process().out().awaitAt(index), JsonNode.class);
    }

    public JsonNode status() {
        return HttpReply.to(HttpRequest.newBuilder(url().resolve("/status")), http)
                .ok();
    }

    /** The first status that meets the condition. */
    public JsonNode awaitStatus(Predicate<JsonNode> condition) {
        try {
            return Wait.forValue(
                    "the status came", Wait.PATIENCE, () -> statusIfServed().filter(condition));
        } catch (Failure e) {
            throw new Failure("The kiosk's status stayed at " + status(), e);
        }
    }

    /** The port is closed for a moment when a kiosk that has joined starts. */
    private Optional<JsonNode> statusIfServed() {
        try {
            return Optional.of(status());
        } catch (UncheckedIOException closed) {
            if (!process().isAlive()) {
                throw closed;
            }
            return Optional.empty();
        }
    }

    @Override
    public void close() {
        http.shutdownNow();
        super.close();
    }
}
