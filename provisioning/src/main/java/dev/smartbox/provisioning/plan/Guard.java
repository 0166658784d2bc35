package dev.smartbox.provisioning.plan;

/**
 * How many people may vanish from the list at once before their deactivation waits for an admin: {@code percent} of
 * the active people, but at least {@code least} and at most {@code most}.
 */
public record Guard(int percent, int least, int most) {
    public static final Guard DEFAULT = new Guard(10, 5, 50);

    public static final int MAX_PEOPLE = 1_000_000;

    public Guard {
        if (percent < 0 || percent > 100) {
            throw new IllegalArgumentException("The guard's percent runs from 0 to 100.");
        }
        if (least < 0 || least > most || most > MAX_PEOPLE) {
            throw new IllegalArgumentException(
                    "The guard's least and most run from 0 to " + MAX_PEOPLE + ", and least cannot be above most.");
        }
    }

    boolean allows(int absences, int activePeople) {
        return absences <= Math.clamp((long) activePeople * percent / 100, least, most);
    }
}
