package dev.smartbox.kiosk.devices;

import dev.smartbox.hardware.failure.DeviceFailure;
import dev.smartbox.hardware.output.OutputSettings;
import dev.smartbox.hardware.output.Outputs;
import dev.smartbox.hardware.reader.DevicePath;
import dev.smartbox.hardware.reader.ReaderSpec;
import dev.smartbox.kiosk.settings.LocalSettings;
import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.kiosk.swipe.Readers;
import dev.smartbox.program.Loop;
import dev.smartbox.protocol.text.InvalidValue;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.DeviceSetup;
import dev.smartbox.protocol.wire.OutputWiring;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The readers and outputs in use: the hub's once they have opened, and otherwise the local ones. Readers and outputs are
 * tried apart. So a wrong pin of the buzzer does not keep a reader out, and a bad reader never moves the relay.
 */
public final class KioskDevices implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(KioskDevices.class.getName());

    private static final Duration LOOK_EVERY = Duration.ofSeconds(2);

    /** A try stops the readers that work for a moment, so it is rare unless there are none. */
    private static final Duration RARELY = Duration.ofMinutes(10);

    private static final Duration SOON = Duration.ofSeconds(15);

    private final LocalSettings settings;
    private final WorkingSetupFile file;
    private final Outputs outputs;
    private final Supplier<Duration> uptime;
    private final FailedTry failedReaders = new FailedTry();
    private final FailedTry failedOutputs = new FailedTry();
    private volatile DeviceSetup working;
    private volatile List<ReaderSpec> localReaders;
    private volatile @Nullable List<Readers.State> beforeTrial;
    private final Readers readers;
    private final Supplier<Optional<DeviceSetup>> fromHub;
    private final Loop loop = new Loop("devices", this::follow);
    private boolean started;

    /** False if the readers that worked cannot run any more, as after a change of pins in {@code kiosk.toml}. */
    private volatile boolean readersFit = true;

    /** The outputs to open at the start. Those of {@code kiosk.toml} could hold the relay on, if the hub's differ. */
    public static OutputSettings firstOutputs(DataFolder folder, LocalSettings settings) {
        return Wires.over(
                settings.outputs(), new WorkingSetupFile(folder).read().outputs());
    }

    /** {@code fromHub} is empty while the cache has no settings, and then nothing changes. */
    public KioskDevices(
            LocalSettings settings,
            DataFolder folder,
            Readers readers,
            Outputs outputs,
            Supplier<Optional<DeviceSetup>> fromHub,
            Supplier<Duration> uptime) {
        this.settings = settings;
        this.readers = readers;
        this.outputs = outputs;
        this.fromHub = fromHub;
        this.uptime = uptime;
        file = new WorkingSetupFile(folder);
        working = file.read();
        localReaders = settings.readers();
    }

    /** Starts the readers that last worked, and then follows the hub. */
    public synchronized void start() {
        started = true;
        runOwnReaders();
        loop.start();
    }

    /** The hub's settings may have changed. */
    public void wake() {
        loop.wake();
    }

    private Duration follow() {
        fromHub.get().ifPresent(wanted -> {
            followReaders(wanted.readers());
            followOutputs(wanted.outputs());
        });
        file.writeIfChanged(working);
        return LOOK_EVERY;
    }

    private void followReaders(@Nullable List<String> wanted) {
        if (readersFit && Objects.equals(wanted, working.readers())) {
            failedReaders.clear();
        } else if (!readers.isDiverted() && failedReaders.allows(wanted, uptime.get())) {
            try {
                tryReaders(wanted);
            } catch (InvalidValue e) {
                refuseReaders(wanted, e.explanation(), uptime.get());
            } catch (IOException e) {
                refuseReaders(wanted, DeviceFailure.explain(e), uptime.get());
            }
        }
    }

    /** What can be known without opening a device is checked first, while the present readers still run. */
    private void tryReaders(@Nullable List<String> wanted) throws IOException {
        List<ReaderSpec> all = fitting(withLocal(wanted));
        List<ReaderSpec> named = parse(wanted);
        List<ReaderSpec> proven = readersFit ? parse(working.readers()) : List.of();
        List<ReaderSpec> fresh =
                named.stream().filter(spec -> !proven.contains(spec)).toList();
        for (Path path : fresh.stream().flatMap(spec -> spec.device().stream()).toList()) {
            new DevicePath(path, true).find();
        }
        List<Readers.State> before = readers.states();
        beforeTrial = before;
        try {
            readers.putInService(all, named);
            switch (ReaderTrial.watch(readers, fresh)) {
                case ReaderTrial.Opened() -> {
                    working = new DeviceSetup(wanted, working.outputs());
                    failedReaders.clear();
                    LOG.info("The readers are now " + all);
                }
                case ReaderTrial.Failed(Message why) ->
                    refuseReaders(
                            wanted,
                            why,
                            uptime.get().plus(before.stream().anyMatch(Readers.State::connected) ? RARELY : SOON));
                case ReaderTrial.CalledOff() -> {}
            }
        } finally {
            runOwnReaders();
            beforeTrial = null;
        }
    }

    private void refuseReaders(@Nullable List<String> wanted, Message why, Duration againAt) {
        failedReaders.note(wanted, readersFit ? Message.of("fault.readers-refused", why) : why, againAt);
    }

    private void followOutputs(@Nullable OutputWiring wanted) {
        if (Objects.equals(wanted, working.outputs())) {
            failedOutputs.clear();
        } else if (!readers.isDiverted() && failedOutputs.allows(wanted, uptime.get())) {
            try {
                tryOutputs(wanted);
            } catch (InvalidValue e) {
                failedOutputs.note(wanted, Message.of("fault.outputs-refused", e.explanation()), uptime.get());
            }
        }
    }

    private void tryOutputs(@Nullable OutputWiring wanted) {
        OutputSettings next = settings.withDevices(readers.specs(), Wires.over(settings.outputs(), wanted))
                .outputs();
        Optional<Message> problem = Optional.empty();
        if (wanted == null) {
            outputs.rewire(next);
        } else {
            problem = outputs.tryToRewire(next);
        }
        if (problem.isPresent()) {
            failedOutputs.note(
                    wanted,
                    Message.of("fault.outputs-refused", problem.get()),
                    uptime.get().plus(RARELY));
        } else {
            working = new DeviceSetup(working.readers(), wanted);
            failedOutputs.clear();
            LOG.info("The outputs are now " + Wires.of(next));
        }
    }

    private synchronized void runOwnReaders() {
        try {
            readers.putInService(fitting(withLocal(working.readers())), parse(working.readers()));
            readersFit = true;
        } catch (InvalidValue clash) {
            readers.putInService(List.of(), List.of());
            readersFit = false;
        }
    }

    private static List<ReaderSpec> parse(@Nullable List<String> fromHub) {
        return Stream.ofNullable(new DeviceSetup(fromHub, null).checked().readers())
                .flatMap(List::stream)
                .map(ReaderSpec::parse)
                .toList();
    }

    /** The hub's readers replace the local ones. Standard input stays, because the hub cannot name it. */
    private List<ReaderSpec> withLocal(@Nullable List<String> fromHub) {
        return Stream.concat(
                        localReaders.stream().filter(spec -> fromHub == null || spec instanceof ReaderSpec.Stdin),
                        parse(fromHub).stream())
                .toList();
    }

    /** The same readers, once it is sure that they take no port or pin from each other or from the outputs in use. */
    public List<ReaderSpec> fitting(List<ReaderSpec> specs) {
        return settings.withDevices(specs, outputs.settings()).readers();
    }

    /** Those of {@code kiosk.toml} or of the flags. */
    public List<ReaderSpec> localReaders() {
        return localReaders;
    }

    public synchronized void setLocalReaders(List<ReaderSpec> specs) {
        localReaders = specs;
        if (started) {
            runOwnReaders();
        }
    }

    public boolean hasHubsReaders() {
        return working.readers() != null;
    }

    /**
     * During a trial these are the states from before it. Otherwise each trial would end an alert and begin another.
     */
    public List<Readers.State> readerStates() {
        List<Readers.State> before = beforeTrial;
        return before == null ? readers.states() : before;
    }

    /** Readers from the hub are reported exactly as the hub wrote them, so that it can compare them with its own. */
    public DeviceSetup inUse() {
        List<String> specs = Objects.requireNonNullElseGet(
                working.readers(),
                () -> localReaders.stream().map(ReaderSpec::toString).toList());
        return new DeviceSetup(readersFit ? specs : null, Wires.of(outputs.settings()));
    }

    public List<Message> faults() {
        return Stream.concat(failedReaders.fault().stream(), failedOutputs.fault().stream())
                .toList();
    }

    @Override
    public void close() {
        loop.close();
    }
}
