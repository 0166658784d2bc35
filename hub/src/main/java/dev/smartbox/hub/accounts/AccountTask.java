package dev.smartbox.hub.accounts;

import dev.smartbox.hub.people.Person;
import dev.smartbox.provisioning.keycloak.Account;
import org.jspecify.annotations.Nullable;

/** What one person's account needs. */
sealed interface AccountTask {
    String userId();

    /** Null until the hub knows of an account; one may exist all the same, made just before a crash. */
    @Nullable
    String accountId();

    /** The address as Keycloak has it. */
    String email();

    /** How many times in a row Keycloak has refused. */
    int failures();

    /**
     * The account should become as wanted.
     *
     * @param revision the person's {@code account_revision} when this was read
     * @param holder the number of times that the card had changed hands
     * @param newHolder whether the card has gone to someone else, who must not inherit a password
     */
    record Follow(
            Person person, @Nullable String accountId, int failures, boolean newHolder, long revision, long holder)
            implements AccountTask {
        @Override
        public String userId() {
            return person.id();
        }

        @Override
        public String email() {
            return wanted().profile().email();
        }

        Account wanted() {
            return Account.of(person.email(), person.name(), person.effectiveRole(), person.active());
        }

        /** A username is for good, and bars its use as anyone else's address; so only a fixed address serves as one. */
        String username() {
            return person.source() == Person.Source.ERGOFLOW ? email() : person.id();
        }
    }

    /** The person has been erased from the hub. */
    record Erase(String userId, @Nullable String accountId, int failures, String email) implements AccountTask {}
}
