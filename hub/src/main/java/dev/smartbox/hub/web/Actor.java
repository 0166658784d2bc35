package dev.smartbox.hub.web;

/**
 * Who is calling: an admin, or a kiosk.
 *
 * @param label an admin's e-mail address, or a kiosk's name
 */
public record Actor(String id, String label) {
    /** Someone at the hub's own command line. */
    public static final Actor CONSOLE = new Actor("console", "console");

    /** A sync run, when it merges two people by itself. */
    public static final Actor SYNC = new Actor("sync", "ErgoFlow");
}
