package dev.smartbox.hub.sources.runs;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.people.HashingThreads;
import dev.smartbox.hub.sources.mirror.MirroredEmployee;
import dev.smartbox.hub.sources.rows.RowHashing;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.card.SiteSalt;
import dev.smartbox.provisioning.plan.Employee;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.atomic.AtomicInteger;

/** Hashes those of ErgoFlow's cards that have no hash yet, on every core, and hands them out in order, a batch at a time. */
final class CardHashing implements AutoCloseable {
    private static final int BATCH_GROWTH = 10;

    private final ExecutorService cores = HashingThreads.onePerCore();
    private final Queue<CompletableFuture<MirroredEmployee>> waiting = new ArrayDeque<>();
    private final AtomicInteger made = new AtomicInteger();
    private int batchSize;

    CardHashing(SiteSalt salt, List<MirroredEmployee> employees) {
        employees.stream()
                .filter(row -> !needsHash(row))
                .forEach(row -> waiting.add(CompletableFuture.completedFuture(row)));
        employees.stream()
                .filter(CardHashing::needsHash)
                .forEach(row -> waiting.add(CompletableFuture.supplyAsync(() -> hash(salt, row), cores)));
    }

    private static boolean needsHash(MirroredEmployee row) {
        return row.employee().key().ofErgoFlow()
                && (row.cardHash() == null
                        ? row.employee().allowed()
                        : !row.employee().spellings().isEmpty());
    }

    /** The number of hashes made since the last call. */
    int takeCount() {
        return made.getAndSet(0);
    }

    private MirroredEmployee hash(SiteSalt salt, MirroredEmployee row) {
        Employee employee = row.employee();
        return new MirroredEmployee(
                employee,
                row.cardHash() == null ? hash(salt, employee.key().number().orElseThrow()) : row.cardHash(),
                employee.spellings().stream()
                        .map(spelling -> hash(salt, spelling))
                        .toList());
    }

    private CredentialHash hash(SiteSalt salt, CardNumber number) {
        CredentialHash hash = salt.hash(number);
        made.incrementAndGet();
        return hash;
    }

    boolean hasMore() {
        return !waiting.isEmpty();
    }

    /** The first batches are small, because Java may not have compiled their code yet, and a block waits for each. */
    List<MirroredEmployee> nextBatch() {
        batchSize = Math.min(batchSize + BATCH_GROWTH, Batches.PEOPLE_UNDER_LOCK);
        return RowHashing.takeSome(waiting, batchSize);
    }

    @Override
    public void close() {
        cores.shutdownNow();
    }
}
