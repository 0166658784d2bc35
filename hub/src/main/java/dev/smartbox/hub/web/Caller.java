package dev.smartbox.hub.web;

import java.util.EnumSet;
import java.util.Set;

/** Who is behind a request, and what they may do. */
public record Caller(Actor actor, Set<Permission> permissions) {
    public static Caller admin(Actor actor) {
        return new Caller(actor, EnumSet.allOf(Permission.class));
    }

    /** A kiosk, for example. */
    public static Caller withNoPermission(Actor actor) {
        return new Caller(actor, Set.of());
    }
}
