package dev.smartbox.testbed.bench;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.program.Failure;
import dev.smartbox.rig.KeycloakRealm;
import dev.smartbox.rig.KeycloakServer;
import dev.smartbox.rig.NetworkLink;
import dev.smartbox.rig.Wait;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/** A first sync until every account exists in a real Keycloak, and then a sync with no change. */
final class KeycloakBench {
    /** The usual design makes one account at a time, four a second. */
    private static final Duration USUAL_PER_PERSON = Duration.ofMillis(250);

    private static final Duration BETWEEN_LOOKS = Duration.ofMillis(500);
    private static final Duration LONGEST = Duration.ofMinutes(30);

    /** Long enough for the reconciler to act on anything that a run has left for it. */
    private static final Duration AFTERMATH = Duration.ofSeconds(3);

    private KeycloakBench() {}

    static void run(Lab lab) {
        lab.doing("Starting Keycloak");
        try (KeycloakServer server = KeycloakServer.runningOrNew();
                KeycloakRealm realm = server.newRealm();
                NetworkLink link = NetworkLink.to(server.url());
                BenchSite plant = new BenchSite(lab, Storage.POSTGRESQL, lab.sized(BenchSite.USUAL_STAFF))) {
            AtomicInteger writes = new AtomicInteger();
            link.onRequest(request -> writes.addAndGet(isWrite(request) ? 1 : 0));
            plant.hub().with(realm.settings(link).environment());
            plant.start();

            lab.doing("Syncing " + plant.size() + " people for the first time, with Keycloak");
            Duration taken = Samples.timeOf(() -> syncWithAccounts(plant));
            int people = plant.staff().size();
            if (realm.admin().users().count() != people || writes.getAndSet(0) < people) {
                throw new Failure("Keycloak does not hold one account a person, each made through the counting link.");
            }
            lab.report(Result.faster(
                    "First sync of " + plant.size() + ", until Keycloak has every account",
                    taken,
                    USUAL_PER_PERSON.multipliedBy(people),
                    3.5));

            syncWithAccounts(plant);
            LockSupport.parkNanos(AFTERMATH.toNanos());
            lab.report(Result.none("Keycloak writes in a sync with no change", writes.get()));
        }
    }

    private static boolean isWrite(String request) {
        return !request.startsWith("GET ") && request.contains("/admin/");
    }

    private static void syncWithAccounts(BenchSite plant) {
        String runId = plant.admin().startSync();
        Wait.until("the accounts were made", LONGEST, () -> {
            LockSupport.parkNanos(BETWEEN_LOOKS.toNanos());
            JsonNode config = plant.admin().config();
            return !config.required("provisionRunning").asBoolean()
                    && config.required("accountsPending").asInt() == 0;
        });
        plant.awaitRun(runId);
    }
}
