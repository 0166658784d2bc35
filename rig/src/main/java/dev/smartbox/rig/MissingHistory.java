package dev.smartbox.rig;

/** A release cannot be built, because this checkout lacks its commit. */
public final class MissingHistory extends RuntimeException {
    private static final long serialVersionUID = 1;

    MissingHistory(String version, String commit, String gitSaid) {
        super("Release " + version + " is built from commit " + commit + ", which this checkout lacks. "
                + "Use a full clone, or run 'git fetch --unshallow'. Git said: " + gitSaid);
    }
}
