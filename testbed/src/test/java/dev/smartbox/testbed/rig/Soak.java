package dev.smartbox.testbed.rig;

/** The size of a test that {@code -Dsoak} makes long. */
public final class Soak {
    private Soak() {}

    /** {@code -Dsoak.NAME=N} gives any other size. */
    public static int size(String name, int quick, int full) {
        return Integer.getInteger("soak." + name, System.getProperty("soak") == null ? quick : full);
    }
}
