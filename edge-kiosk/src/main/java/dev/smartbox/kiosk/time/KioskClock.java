package dev.smartbox.kiosk.time;

import dev.smartbox.kiosk.store.ChecksummedJson;
import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.kiosk.store.StoreFailure;
import dev.smartbox.program.Failure;
import dev.smartbox.program.PrivateFiles;
import dev.smartbox.protocol.wire.BadJson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * The kiosk's time. It is trusted once it has been confirmed since the computer booted. A clock with a battery is also
 * trusted after a boot, unless it has gone back.
 */
public final class KioskClock {
    private static final Logger LOG = Logger.getLogger(KioskClock.class.getName());
    private static final Duration SAVE_EVERY = Duration.ofMinutes(15);
    private static final Duration WORTH_SAVING = Duration.ofSeconds(2);

    private final SystemClocks clocks;
    private final boolean battery;
    private final Path file;
    private final Object saving = new Object();
    private TrustedTime confirmed;
    private volatile TrustedTime saved;

    public KioskClock(DataFolder folder, SystemClocks clocks, boolean battery) {
        this.clocks = clocks;
        this.battery = battery;
        file = folder.resolve("clock");
        confirmed = load(file);
        saved = confirmed;

        if (battery
                && confirmed.offset() != null
                && confirmed.advanced(clocks, true).isEmpty()) {
            // Otherwise a clock that has gone back would be trusted again as soon as it passed the last trusted time.
            confirmed = confirmed.withoutBattery();
            save();
        }
    }

    private static TrustedTime load(Path file) {
        try {
            return ChecksummedJson.read(Files.readString(file), TrustedTime.class);
        } catch (IOException | StoreFailure | BadJson neverConfirmed) {
            return TrustedTime.NONE;
        }
    }

    public synchronized ClockReading read() {
        TrustedTime advanced = confirmed.advanced(clocks, battery).orElse(null);
        if (advanced == null) {

            return new ClockReading(
                    clocks.wall().instant().truncatedTo(ChronoUnit.MILLIS),
                    false,
                    confirmed.latest(),
                    clocks.bootId(),
                    clocks.uptime().get());
        }
        confirmed = advanced;
        return new ClockReading(
                advanced.time().truncatedTo(ChronoUnit.MILLIS),
                true,
                advanced.latest(),
                advanced.bootId(),
                advanced.uptime());
    }

    /**
     * The time by which old entries may be deleted. Empty if it is untrusted, or has recently jumped, perhaps by mistake.
     */
    public synchronized Optional<Instant> settledTime() {
        ClockReading reading = read();
        return reading.trusted() && confirmed.isSettled() ? Optional.of(reading.now()) : Optional.empty();
    }

    /** The computer's time, then the kiosk's trusted or last trusted time. */
    public List<Instant> plausibleTimes() {
        ClockReading reading = read();
        Instant wall = clocks.wall().instant();
        if (reading.trusted()) {
            return List.of(wall, reading.now());
        }
        return reading.latest().isAfter(wall) ? List.of(wall, reading.latest()) : List.of(wall);
    }

    /**
     * The plausible times. With no trusted time also the certificate's own start, unless the kiosk knows that a later time
     * has passed. So a new kiosk reaches its hub whatever its clock says, and so does one that missed a renewal.
     */
    public List<Instant> certificateTimes(Instant start) {
        ClockReading reading = read();
        List<Instant> times = new ArrayList<>(plausibleTimes());
        if (!reading.trusted() && start.isAfter(reading.latest())) {
            times.add(start);
        }
        return times;
    }

    /** The reading by which to judge this PIN. */
    public synchronized ClockReading readForPin(String credentialId) {
        ClockReading reading = read();
        return new ClockReading(
                reading.now(),
                reading.trusted(),
                confirmed.latestFor(credentialId),
                reading.bootId(),
                reading.uptime());
    }

    /**
     * If the hub's clock has gone back, the PINs that have ended stay ended, and PINs that arrive later follow the new time.
     *
     * @param pinEnds gives the end of each PIN that the kiosk holds, by its credential's id
     */
    public void confirmByHub(Instant time, Supplier<Map<String, Instant>> pinEnds) {
        boolean running = read().trusted();
        confirm(time, reached -> reached.byHub(time, running));
        if (current().hasGoneBack()) {
            Map<String, Instant> ends = pinEnds.get();
            synchronized (this) {
                confirmed = confirmed.keepingEnded(ends);
            }
            save();
        }
    }

    public void confirmByTechnician(Instant time) {
        confirm(time, reached -> reached.byTechnician(time));
    }

    private void confirm(Instant time, UnaryOperator<LatestTrustedTime> moving) {
        ClockReading before;
        synchronized (this) {
            before = read();
            confirmed = confirmed.setTo(clocks, time, moving.apply(confirmed.reached()));
        }
        if (!before.trusted() || Duration.between(before.now(), time).abs().compareTo(WORTH_SAVING) > 0) {
            save();
        }
    }

    /** Saves seldom, to spare the SD card. A refusal that rests on the time calls {@link #save} itself. */
    public void saveIfDue() {
        ClockReading reading = read();

        if (reading.trusted() && reading.now().isAfter(saved.time().plus(SAVE_EVERY))) {
            save();
        }
    }

    /** Saves the trusted time, so that it survives a power cut. A failure to write is ignored. */
    public void save() {
        synchronized (saving) {
            TrustedTime current = current();
            if (current.equals(TrustedTime.NONE)) {
                return;
            }
            saved = current;
            try {
                PrivateFiles.write(file, ChecksummedJson.of(current));
            } catch (Failure e) {
                LOG.log(Level.FINE, "The time was not saved", e);
            }
        }
    }

    private synchronized TrustedTime current() {
        read();
        return confirmed;
    }
}
