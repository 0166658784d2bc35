package dev.smartbox.simulator;

/** How the simulator counts pages. */
public enum PagingStyle {
    FROM_ZERO,
    /** From 1, and page 0 is the same as page 1. */
    FROM_ONE,
    /** From 1, and page 0 gets a 400. */
    ZERO_REFUSED,
    /** From 1, and page 0 gets a 500. */
    ZERO_CRASHES,
    /** From 1, and page 0 is empty. */
    ZERO_EMPTY,
    /** Every page is the whole list. */
    IGNORED
}
