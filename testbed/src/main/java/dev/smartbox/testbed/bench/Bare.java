package dev.smartbox.testbed.bench;

import dev.smartbox.protocol.card.SiteSalt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.mindrot.jbcrypt.BCrypt;

/** The work that no design can avoid, with nothing around it. */
final class Bare implements AutoCloseable {
    private static final String CARD = "7000001";
    private static final int JOURNAL_ENTRY_BYTES = 256;

    private final String salt = BCrypt.gensalt(BenchSite.REAL_COST);
    private final FileChannel file;

    Bare(Lab lab) {
        try {
            file = FileChannel.open(
                    lab.newFolder().resolve("journal"), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One bcrypt, and one entry forced to disk. */
    void swipe() {
        BCrypt.hashpw(CARD, salt);
        try {
            file.write(ByteBuffer.allocate(JOURNAL_ENTRY_BYTES));
            file.force(true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** So many hashes on every core, timed on a sample. */
    Duration hashesOnAllCores(int count, int sample) {
        int cores = Runtime.getRuntime().availableProcessors();
        int hashes = Math.ceilDiv(sample, cores) * cores;
        Duration taken = Samples.timeOf(() -> {
            try (ExecutorService threads = Executors.newFixedThreadPool(cores)) {
                IntStream.range(0, hashes).forEach(hash -> threads.execute(() -> BCrypt.hashpw(CARD, salt)));
            }
        });
        return taken.multipliedBy(count).dividedBy(hashes);
    }

    /** One hash at the lowest cost: the median of a sample. */
    static Duration cheapHash(int sample) {
        String cheap = BCrypt.gensalt(SiteSalt.MIN_COST);
        Samples hashes = new Samples();
        IntStream.range(0, sample).forEach(hash -> hashes.time(() -> BCrypt.hashpw(CARD, cheap)));
        return hashes.median();
    }

    /** The usual design, with a salt per card: one core tries a card against so many hashes. Timed on a sample. */
    static Duration scan(int cards, int sample) {
        List<String> hashes = IntStream.range(0, sample)
                .parallel()
                .mapToObj(other -> BCrypt.hashpw(String.valueOf(other), BCrypt.gensalt(BenchSite.REAL_COST)))
                .toList();
        Duration taken = Samples.timeOf(() -> hashes.forEach(hash -> BCrypt.checkpw(CARD, hash)));
        return taken.multipliedBy(cards).dividedBy(sample);
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
