package dev.smartbox.provisioning.plan;

import org.jspecify.annotations.Nullable;

/** Whose a listed record is. */
public sealed interface HolderMatch {
    /** Its holder stays. A record that was never allowed has none. */
    record Unchanged() implements HolderMatch {}

    /** Someone who was added by hand with this employee number. */
    record Linked(String personId) implements HolderMatch {}

    /** Someone else, whom the record's id names. */
    record ById(String personId) implements HolderMatch {}

    /** Its previous holder, whose name is back. */
    record Returned(String personId) implements HolderMatch {}

    /** Someone new. {@code lastHolder} is whom to ask "same person?" about, if the number's last holder may be this one. */
    record NewPerson(@Nullable String lastHolder) implements HolderMatch {}
}
