package dev.smartbox.simulator;

import java.util.function.Predicate;

/**
 * A request that reached the simulator.
 *
 * @param group whose members are asked for; empty on other routes
 * @param page {@link #NO_PAGE} if the request names none
 */
public record ReceivedCall(Route route, String group, int page) {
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

    public static Predicate<ReceivedCall> any() {
        return call -> true;
    }

    public static Predicate<ReceivedCall> to(Route route) {
        return call -> call.route == route;
    }

    public static Predicate<ReceivedCall> usersPage(int page) {
        return call -> call.route == Route.USERS && call.page == page;
    }

    public static Predicate<ReceivedCall> membersOf(String group) {
        return call -> call.route == Route.MEMBERS && call.group.equals(group);
    }
}
