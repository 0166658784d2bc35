package dev.smartbox.hub.accounts;

import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.keycloak.Account;
import dev.smartbox.provisioning.keycloak.KeycloakFailure;
import dev.smartbox.provisioning.keycloak.Realm;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Carries out one task in Keycloak. Repeating a task from any point gives the same one account. */
final class AccountTaskRunner {
    private static final Logger LOG = Logger.getLogger(AccountTaskRunner.class.getName());

    private final Realm realm;
    private final Predicate<String> isTaken;

    /** {@code isTaken} tells whether the account with an id belongs to someone in the hub. */
    AccountTaskRunner(Realm realm, Predicate<String> isTaken) {
        this.realm = realm;
        this.isTaken = isTaken;
    }

    AccountTaskResult run(AccountTask task) {
        try {
            return switch (task) {
                case AccountTask.Follow follow -> follow(follow);
                case AccountTask.Erase erase -> erase(erase);
            };
        } catch (KeycloakFailure.Unavailable e) {
            return new AccountTaskResult.Unavailable(task, e.explanation());
        } catch (KeycloakFailure.Refused e) {
            return new AccountTaskResult.Refused(task, e.explanation());
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "The account of user " + task.userId() + " failed", e);
            return new AccountTaskResult.Refused(task, Message.of("kc.hub-failed"));
        }
    }

    private AccountTaskResult follow(AccountTask.Follow task) {
        return Optional.ofNullable(task.accountId())
                .flatMap(id -> update(id, task))
                .or(() -> isPlain(task) ? Optional.empty() : unclaimed(task).flatMap(id -> update(id, task)))
                .orElseGet(() -> task.wanted().enabled()
                        ? new AccountTaskResult.Followed(
                                task, realm.provide(task.username(), task.wanted(), isTaken), true)
                        : new AccountTaskResult.Followed(task, null, false));
    }

    /** Whether an account that is there already may simply be enabled, so that there is no need to look first. */
    private static boolean isPlain(AccountTask.Follow task) {
        return task.wanted().enabled() && !task.person().identityInDoubt() && !task.newHolder();
    }

    private Optional<AccountTaskResult> update(String id, AccountTask.Follow task) {
        if (task.newHolder()) {
            realm.removeSignIn(id);
        }
        // Keycloak cannot suspend a password, only the account that has one.
        boolean suspended = task.wanted().enabled() && task.person().identityInDoubt() && realm.hasSignIn(id);
        Account wanted = suspended ? task.wanted().disabled() : task.wanted();
        return realm.update(id, wanted)
                ? Optional.of(new AccountTaskResult.Followed(task, id, wanted.enabled()))
                : Optional.empty();
    }

    private AccountTaskResult erase(AccountTask.Erase task) {
        Optional.ofNullable(task.accountId()).or(() -> unclaimed(task)).ifPresent(realm::delete);
        return new AccountTaskResult.Erased(task);
    }

    private Optional<String> unclaimed(AccountTask task) {
        return task.email().isEmpty()
                ? Optional.empty()
                : realm.find(task.email()).filter(isTaken.negate());
    }
}
