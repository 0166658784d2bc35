package dev.smartbox.hardware.gpio;

import com.pi4j.Pi4J;
import com.pi4j.boardinfo.definition.BoardModel;
import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.context.Context;
import com.pi4j.io.IOType;
import com.pi4j.io.gpio.digital.DigitalInput;
import com.pi4j.io.gpio.digital.DigitalOutput;
import com.pi4j.io.gpio.digital.DigitalState;
import com.pi4j.io.gpio.digital.PullResistance;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalInputProvider;
import com.pi4j.plugin.gpiod.provider.gpio.digital.GpioDDigitalOutputProvider;
import dev.smartbox.hardware.failure.DeviceFailure;
import dev.smartbox.hardware.failure.SystemErrors;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Logger;

/**
 * Pins through Pi4J, which starts when the first pin is needed. Pins are released one by one, and a context is never
 * shut down. All of Pi4J's gpiod contexts share one chip, so shutting one down would also stop the relay.
 */
public final class GpioBoard {
    private static final Logger LOG = Logger.getLogger(GpioBoard.class.getName());

    private final Starter starter;
    private final Map<IOType, Context> contexts = new EnumMap<>(IOType.class);

    /** Makes the Pi4J context. */
    public interface Starter {
        Context start() throws IOException;
    }

    public GpioBoard(Starter starter) {
        this.starter = starter;
    }

    /** This computer's own pins. */
    public static GpioBoard local() {
        return withChipsIn(Path.of("/dev"));
    }

    static GpioBoard withChipsIn(Path dev) {
        return new GpioBoard(() -> {
            requireChip(dev);
            admitUnlistedBoard();
            return Pi4J.newContextBuilder()
                    .noAutoDetect()
                    .disableShutdownHook()
                    .add(GpioDDigitalInputProvider.newInstance(), GpioDDigitalOutputProvider.newInstance())
                    .build();
        });
    }

    private static void requireChip(Path dev) throws IOException {
        List<Path> chips = new ArrayList<>();
        try (DirectoryStream<Path> found = Files.newDirectoryStream(dev, "gpiochip*")) {
            found.forEach(chips::add);
        }
        if (chips.isEmpty()) {
            throw new DeviceFailure("gpio.none", dev.resolve("gpiochip0"));
        }
        if (chips.stream().noneMatch(Files::isWritable)) {
            throw new DeviceFailure("device.denied", chips.getFirst(), "gpio");
        }
    }

    /** Pi4J opens no chip on a board that its table lacks, such as a new model or one with the warranty bit set. */
    static void admitUnlistedBoard() {
        if (!BoardInfoHelper.runningOnRaspberryPi()) {
            BoardInfoHelper.current().setBoardModel(BoardModel.GENERIC);
        }
    }

    /** Takes a pin as an output that rests at the given level, both from the start and once released. */
    public DigitalOutput output(int pin, DigitalState rest) throws IOException {
        return claim(
                pin,
                IOType.DIGITAL_OUTPUT,
                pi4j -> pi4j.create(DigitalOutput.newConfigBuilder(pi4j)
                        .id(id(pin))
                        .address(pin)
                        .initial(rest)
                        .shutdown(rest)
                        .build()));
    }

    /** Watches pins for falling edges. Pi4J gives no time for an edge, so each gets the time of its arrival. */
    public PulseSource watch(List<Integer> pins, Consumer<Pulse> listener) throws IOException {
        List<Integer> claimed = new ArrayList<>();
        PulseSource source = () -> claimed.forEach(this::release);
        try {
            for (int pin : pins) {
                input(pin).addListener(change -> {
                    if (change.state().isLow()) {
                        listener.accept(new Pulse(pin, System.nanoTime()));
                    }
                });
                claimed.add(pin);
            }
            return source;
        } catch (IOException e) {
            source.close();
            throw e;
        }
    }

    /** The default debounce of 10 ms would swallow pulses of 50 microseconds. */
    private DigitalInput input(int pin) throws IOException {
        return claim(
                pin,
                IOType.DIGITAL_INPUT,
                pi4j -> pi4j.create(DigitalInput.newConfigBuilder(pi4j)
                        .id(id(pin))
                        .address(pin)
                        .pull(PullResistance.PULL_UP)
                        .debounce(0L)
                        .build()));
    }

    private synchronized <T> T claim(int pin, IOType type, Function<Context, T> create) throws IOException {
        try {
            Context context = contextFor(type);
            // Pi4J keeps a pin whose release failed.
            if (context.registry().exists(id(pin))) {
                context.shutdown(id(pin));
            }
            return create.apply(context);
        } catch (RuntimeException | LinkageError e) {
            throw new DeviceFailure(e, "gpio.unusable", pin, SystemErrors.explain(e));
        }
    }

    /** Pi4J silently leaves out a provider that could not open the chip. Such a context never recovers, so it is not kept. */
    private Context contextFor(IOType type) throws IOException {
        Context context = contexts.get(type);
        if (context == null) {
            context = starter.start();
            if (!context.providers().exists(type)) {
                throw new DeviceFailure("gpio.chip-closed");
            }
            contexts.put(type, context);
        }
        return context;
    }

    /** Frees a pin. It never fails, so that one broken pin does not keep the others. */
    public synchronized void release(int pin) {
        try {
            for (Context context : contexts.values()) {
                if (context.registry().exists(id(pin))) {
                    context.shutdown(id(pin));
                }
            }
        } catch (RuntimeException e) {
            LOG.warning("GPIO pin " + pin + " could not be released: " + e.getMessage());
        }
    }

    private static String id(int pin) {
        return "smartbox-" + pin;
    }
}
