package dev.smartbox.testbed.simulator;

import java.util.function.Predicate;

/**
 * A request that reached the simulator.
 *
 * @param group whose members are asked for; empty on other routes
 * @param page {@link #NO_PAGE} if the request names none
 */
public record Call(Route route, String group, int page) {
    public static final int NO_PAGE = -1;

    /** What a request is for. */
    public enum Route {
        LOGIN,
        USERS,
        GROUPS,
        MEMBERS,
        VISITORS,
        UNKNOWN
    }

    public static Predicate<Call> any() {
        return call -> true;
    }

    public static Predicate<Call> to(Route route) {
        return call -> call.route == route;
    }

    public static Predicate<Call> usersPage(int page) {
        return call -> call.route == Route.USERS && call.page == page;
    }

    public static Predicate<Call> membersOf(String group) {
        return call -> call.route == Route.MEMBERS && call.group.equals(group);
    }
}
