package dev.smartbox.kiosk.journal;

import dev.smartbox.kiosk.store.KioskDatabase;
import dev.smartbox.kiosk.store.StoreFailure;
import dev.smartbox.kiosk.time.ClockReading;
import dev.smartbox.kiosk.time.KioskClock;
import java.time.Duration;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Counts the wrong tries at one PIN pad. The count is also kept in memory, so the limit holds on a full disk. */
public final class PadGuard {
    private static final Logger LOG = Logger.getLogger(PadGuard.class.getName());

    private final KioskDatabase database;
    private final String note;
    private final KioskClock clock;
    private final ClockReading started;
    private Lockout lockout;

    PadGuard(KioskDatabase database, String pad, KioskClock clock) {
        this.database = database;
        this.clock = clock;
        note = "lockout." + pad;
        started = clock.read();
        lockout = database.read(sql -> sql.note(note, Lockout.class)).orElse(new Lockout(0, started));
    }

    /** Zero while the pad is open. */
    public synchronized Duration lockedFor() {
        return lockout.remaining(clock.read(), started);
    }

    public synchronized void wrongTry() {
        save(lockout.oneMore(clock.read(), started));
    }

    public synchronized void rightTry() {
        if (lockout.wrongTries() > 0) {
            save(new Lockout(0, clock.read()));
        }
    }

    private void save(Lockout changed) {
        lockout = changed;
        try {
            database.change(sql -> sql.putNote(note, changed));
        } catch (StoreFailure reportedAsFault) {
            LOG.log(Level.FINE, "The lock-out is in memory only", reportedAsFault);
        }
    }
}
