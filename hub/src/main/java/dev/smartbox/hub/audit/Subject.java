package dev.smartbox.hub.audit;

/** What a change was made to. */
public record Subject(String id, String name) {
    /** A part of the site that has no id. */
    public static Subject named(String name) {
        return new Subject("", name);
    }
}
