package dev.smartbox.hub.kiosks;

import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.Tokens;
import java.time.Duration;
import java.time.Instant;
import java.util.Locale;

/** A one-time code for the kiosk with this id. The hub shows it once and keeps only its hash. */
public record EnrollmentCode(String id, String enrollmentCode, Instant expiresAt) {
    private static final Duration LIFE = Duration.ofDays(7);
    private static final int GROUPS = 3;

    static EnrollmentCode issue(Tx tx, String machineId, Instant now) {
        EnrollmentCode code = new EnrollmentCode(machineId, Tokens.readable(GROUPS), now.plus(LIFE));
        KioskStore.setCode(tx, machineId, hash(code.enrollmentCode()), code.expiresAt());
        return code;
    }

    /** Of the code that this kiosk has. */
    static Instant madeAt(Tx tx, String machineId) {
        return KioskStore.codeExpiresAt(tx, machineId).minus(LIFE);
    }

    /** Case, dashes and spaces do not matter. */
    static String hash(String typed) {
        return Tokens.hash(typed.replaceAll("[\\s-]", "").toUpperCase(Locale.ROOT));
    }

    @Override
    public String toString() {
        return "EnrollmentCode[" + id + "]";
    }
}
