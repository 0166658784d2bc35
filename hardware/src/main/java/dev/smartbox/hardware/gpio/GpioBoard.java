package dev.smartbox.hardware.gpio;

import com.pi4j.Pi4J;
import com.pi4j.context.Context;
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
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Pins through Pi4J, which starts when the first pin is needed. Pins are released one by one, and the context is never
 * shut down. All of Pi4J's gpiod contexts share one chip, so shutting one down would also stop the relay.
 */
public final class GpioBoard {
    private static final Logger LOG = Logger.getLogger(GpioBoard.class.getName());

    private final Starter starter;
    private @Nullable Context context;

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
            return Pi4J.newContextBuilder()
                    .noAutoDetect()
                    .disableShutdownHook()
                    .add(GpioDDigitalInputProvider.newInstance(), GpioDDigitalOutputProvider.newInstance())
                    .build();
        });
    }

    private static void requireChip(Path dev) throws IOException {
        try (DirectoryStream<Path> chips = Files.newDirectoryStream(dev, "gpiochip*")) {
            if (!chips.iterator().hasNext()) {
                throw new DeviceFailure("gpio.none", dev.resolve("gpiochip0"));
            }
        }
    }

    /** Takes a pin as an output that rests at the given level, both from the start and once released. */
    public DigitalOutput output(int pin, DigitalState rest) throws IOException {
        return claim(
                pin,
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
                pi4j -> pi4j.create(DigitalInput.newConfigBuilder(pi4j)
                        .id(id(pin))
                        .address(pin)
                        .pull(PullResistance.PULL_UP)
                        .debounce(0L)
                        .build()));
    }

    private synchronized <T> T claim(int pin, Function<Context, T> create) throws IOException {
        try {
            if (context == null) {
                context = starter.start();
            }
            // Pi4J keeps a pin whose release failed.
            if (context.registry().exists(id(pin))) {
                context.shutdown(id(pin));
            }
            return create.apply(context);
        } catch (RuntimeException | LinkageError e) {
            throw new DeviceFailure(e, "gpio.unusable", pin, SystemErrors.explain(e));
        }
    }

    /** Frees a pin. It never fails, so that one broken pin does not keep the others. */
    public synchronized void release(int pin) {
        try {
            if (context != null) {
                context.shutdown(id(pin));
            }
        } catch (RuntimeException e) {
            LOG.warning("GPIO pin " + pin + " could not be released: " + e.getMessage());
        }
    }

    private static String id(int pin) {
        return "smartbox-" + pin;
    }
}
