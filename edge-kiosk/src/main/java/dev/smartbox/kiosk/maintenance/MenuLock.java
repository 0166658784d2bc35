package dev.smartbox.kiosk.maintenance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.kiosk.cache.FeedSettings;
import dev.smartbox.kiosk.journal.PadGuard;
import dev.smartbox.protocol.card.PasswordHash;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The maintenance PIN in front of the screen's menu. It works offline, by the hash that came with the feed. */
public final class MenuLock {
    private static final Duration IDLE = Duration.ofMinutes(5);

    private final KioskServices services;
    private final Maintenance maintenance;
    private final PadGuard pad;
    private final SecureRandom random = new SecureRandom();
    private @Nullable Session session;

    private record Session(String token, PasswordHash pin, Duration lastUse) {}

    /** The answer to a PIN. */
    public sealed interface Answer {
        /** The token opens the menu until it has not been used for five minutes. */
        record Open(String token) implements Answer {}

        /** Refused, and for how long the pad is locked. */
        record Refused(RefusalCause why, long lockedSeconds) implements Answer {}
    }

    /** Why a PIN was refused. */
    public enum RefusalCause {
        NO_PIN_SET,
        WRONG_PIN,
        LOCKED_OUT
    }

    public MenuLock(KioskServices services, Maintenance maintenance) {
        this.services = services;
        this.maintenance = maintenance;
        pad = services.journal().guard("menu", services.clock());
    }

    public synchronized Answer unlock(String typed) {
        PasswordHash pin = pin().orElse(null);
        if (pin == null) {
            return new Answer.Refused(RefusalCause.NO_PIN_SET, 0);
        }
        if (pad.lockedFor().isZero() && pin.matches(typed)) {
            pad.rightTry();
            maintenance.record("menu.open", "");
            byte[] token = new byte[32];
            random.nextBytes(token);
            session = new Session(HexFormat.of().formatHex(token), pin, uptime());
            return new Answer.Open(session.token());
        }

        if (pad.lockedFor().isZero()) {
            pad.wrongTry();
            maintenance.record("menu.wrong-pin", "");
        }
        long locked = Math.ceilDiv(pad.lockedFor().toMillis(), 1000L);
        return new Answer.Refused(locked > 0 ? RefusalCause.LOCKED_OUT : RefusalCause.WRONG_PIN, locked);
    }

    /** A change of the PIN at the hub also ends the session. */
    public synchronized boolean admits(String token) {
        if (session == null
                || !MessageDigest.isEqual(session.token().getBytes(UTF_8), token.getBytes(UTF_8))
                || uptime().minus(session.lastUse()).compareTo(IDLE) > 0
                || !pin().equals(Optional.of(session.pin()))) {
            return false;
        }
        session = new Session(session.token(), session.pin(), uptime());
        return true;
    }

    public synchronized void lock() {
        session = null;
    }

    private Optional<PasswordHash> pin() {
        return services.cache().feedSettings().map(FeedSettings::maintenancePinHash);
    }

    private Duration uptime() {
        return services.clock().read().uptime();
    }
}
