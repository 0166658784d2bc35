package dev.smartbox.provisioning.plan;

import dev.smartbox.protocol.text.InvalidValue;

/**
 * How many people may vanish from the list at once before their deactivation waits for an admin: {@code percent} of
 * the active people, but at least {@code least} and at most {@code most}.
 */
public record Guard(int percent, int least, int most) {
    public static final Guard DEFAULT = new Guard(10, 5, 50);

    public static final int MAX_PEOPLE = 1_000_000;

    public Guard {
        if (percent < 0 || percent > 100) {
            throw new InvalidValue("value.guard-percent");
        }
        if (least < 0 || least > most || most > MAX_PEOPLE) {
            throw new InvalidValue("value.guard-limits", MAX_PEOPLE);
        }
    }

    public boolean allows(long absences, long activePeople) {
        return absences <= Math.clamp(activePeople * percent / 100, least, most);
    }

    /** For one group, or for all together: more than half are lost, and more than {@code least}. */
    boolean holdsMemberships(long lost, long all) {
        return lost > least && lost * 2 > all;
    }
}
