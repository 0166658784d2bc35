package dev.smartbox.hub.accounts;

import dev.smartbox.provisioning.keycloak.Account;
import dev.smartbox.provisioning.keycloak.KeycloakFailure;
import dev.smartbox.provisioning.keycloak.Realm;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Carries out one task in Keycloak. Repeating a task from any point gives the same one account. */
final class TaskRunner {
    private static final Logger LOG = Logger.getLogger(TaskRunner.class.getName());

    private final Realm realm;
    private final Predicate<String> isTaken;

    /** {@code isTaken} tells whether the account with an id belongs to someone in the hub. */
    TaskRunner(Realm realm, Predicate<String> isTaken) {
        this.realm = realm;
        this.isTaken = isTaken;
    }

    Outcome run(Task task) {
        try {
            return switch (task) {
                case Task.Follow follow -> follow(follow);
                case Task.Erase erase -> erase(erase);
            };
        } catch (KeycloakFailure.Unavailable e) {
            return new Outcome.Unavailable(task, String.valueOf(e.getMessage()));
        } catch (KeycloakFailure.Refused e) {
            return new Outcome.Refused(task, String.valueOf(e.getMessage()));
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "The account of user " + task.userId() + " failed", e);
            return new Outcome.Refused(task, "The hub failed on this account; its log has the cause.");
        }
    }

    private Outcome follow(Task.Follow task) {
        return Optional.ofNullable(task.accountId())
                .flatMap(id -> update(id, task))
                .or(() -> isPlain(task) ? Optional.empty() : unclaimed(task).flatMap(id -> update(id, task)))
                .orElseGet(() -> task.wanted().enabled()
                        ? new Outcome.Followed(task, realm.provide(task.username(), task.wanted(), isTaken), true)
                        : new Outcome.Followed(task, null, false));
    }

    /** Whether an account that is there already may simply be enabled, so that there is no need to look first. */
    private static boolean isPlain(Task.Follow task) {
        return task.wanted().enabled() && !task.person().identityInDoubt() && !task.newHolder();
    }

    private Optional<Outcome> update(String id, Task.Follow task) {
        if (task.newHolder()) {
            realm.removeSignIn(id);
        }
        // Keycloak cannot suspend a password, only the account that has one.
        boolean suspended = task.wanted().enabled() && task.person().identityInDoubt() && realm.hasSignIn(id);
        Account wanted = suspended ? task.wanted().disabled() : task.wanted();
        return realm.update(id, wanted)
                ? Optional.of(new Outcome.Followed(task, id, wanted.enabled()))
                : Optional.empty();
    }

    private Outcome erase(Task.Erase task) {
        Optional.ofNullable(task.accountId()).or(() -> unclaimed(task)).ifPresent(realm::delete);
        return new Outcome.Erased(task);
    }

    private Optional<String> unclaimed(Task task) {
        return task.email().isEmpty()
                ? Optional.empty()
                : realm.find(task.email()).filter(isTaken.negate());
    }
}
