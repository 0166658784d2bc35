package dev.smartbox.hub.people.accounts;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.provisioning.keycloak.Account;
import dev.smartbox.provisioning.keycloak.KeycloakFailure;
import dev.smartbox.provisioning.keycloak.Realm;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.logging.Logger;

/** Finds the accounts that were deleted or altered by hand, and leaves them to the reconciler. It only reads Keycloak. */
public final class AccountDriftCheck {
    private static final Logger LOG = Logger.getLogger(AccountDriftCheck.class.getName());
    private static final Duration INTERVAL = Duration.ofMinutes(15);

    private final Database database;
    private final Realm realm;
    private int failures;

    public AccountDriftCheck(Database database, Realm realm) {
        this.database = database;
        this.realm = realm;
    }

    /** Checks once, and says how long to rest. */
    public Duration step() {
        try {
            run();
            failures = 0;
            return INTERVAL;
        } catch (KeycloakFailure e) {
            if (++failures == 1) {
                LOG.warning("Accounts cannot be checked. " + e.getMessage());
            }
            return AccountReconciler.AFTER_OUTAGE.after(failures);
        }
    }

    /** Gives the number of accounts that differ. One that changes during the check may be counted too, which does no harm. */
    int run() {
        List<AccountQueries.Applied> applied = database.read(AccountQueries::applied);
        Map<String, Account> present = realm.survey();
        List<String> differing = applied.stream()
                .filter(person -> !person.account().equals(present.get(person.accountId())))
                .map(AccountQueries.Applied::userId)
                .toList();

        if (!differing.isEmpty()) {
            LOG.info("Accounts that differ from the hub's and will be mended: " + differing.size());
            Batches.of(differing).forEach(batch -> database.change(tx -> AccountStore.reopen(tx, batch)));
        }
        return differing.size();
    }
}
