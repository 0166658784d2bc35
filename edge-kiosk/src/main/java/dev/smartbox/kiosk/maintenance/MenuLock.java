package dev.smartbox.kiosk.maintenance;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.kiosk.cache.FeedSettings;
import dev.smartbox.kiosk.journal.PadGuard;
import dev.smartbox.kiosk.link.HubFailure;
import dev.smartbox.protocol.card.PasswordHash;
import dev.smartbox.protocol.text.Message;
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
    public sealed interface UnlockResult {
        /** The token opens the menu until it has not been used for five minutes. */
        record Open(String token) implements UnlockResult {}

        /**
         * Refused, and for how long the pad is locked.
         *
         * @param explanation why the kiosk has no PIN to compare with
         */
        record Refused(
                RefusalCause why,
                long lockedSeconds,
                @Nullable Message explanation) implements UnlockResult {}
    }

    /**
     * What the pads would answer before anything is typed.
     *
     * @param menu missing if the right PIN would open the menu
     */
    public record PadStates(long visitorsLockedSeconds, UnlockResult.@Nullable Refused menu) {}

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

    public synchronized UnlockResult unlock(String typed) {
        PasswordHash pin = pin().orElse(null);
        if (pin == null) {
            return noPin();
        }
        if (pad.lockedFor().isZero() && pin.matches(typed)) {
            pad.rightTry();
            maintenance.record("menu.open", "");
            byte[] token = new byte[32];
            random.nextBytes(token);
            session = new Session(HexFormat.of().formatHex(token), pin, uptime());
            return new UnlockResult.Open(session.token());
        }

        if (pad.lockedFor().isZero()) {
            pad.wrongTry();
            maintenance.record("menu.wrong-pin", "");
        }
        return lockedOut().orElse(new UnlockResult.Refused(RefusalCause.WRONG_PIN, 0, null));
    }

    public PadStates padStates() {
        return new PadStates(
                seconds(services.swipes().padLockedFor()),
                pin().isEmpty() ? noPin() : lockedOut().orElse(null));
    }

    private Optional<UnlockResult.Refused> lockedOut() {
        return Optional.of(seconds(pad.lockedFor()))
                .filter(left -> left > 0)
                .map(left -> new UnlockResult.Refused(RefusalCause.LOCKED_OUT, left, null));
    }

    /** An offline kiosk cannot know whether a PIN has been set since, so it says why it cannot ask. */
    private UnlockResult.Refused noPin() {
        Optional<Message> offline = services.feed().offlineBecause();
        Message explanation = offline.map(because -> Message.of(
                        "menu.no-pin-offline",
                        services.connection().membership().hub().url(),
                        HubFailure.withFullStop(because)))
                .orElse(Message.of(
                        services.cache().feedSettings().isEmpty() ? "menu.no-pin-yet" : "screen.no-pin-set"));
        return new UnlockResult.Refused(RefusalCause.NO_PIN_SET, 0, explanation);
    }

    private static long seconds(Duration time) {
        return Math.ceilDiv(time.toMillis(), 1000L);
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
