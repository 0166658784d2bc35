package dev.smartbox.kiosk.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * A count of commits, kept in a file beside an H2 file. When H2 opens a truncated file, it silently goes back to an
 * older state, which could make a removed card work again. This count shows that. It is written after each commit, so
 * it can be lower than the H2 file's own count, but never higher.
 */
final class CommitCounter {
    private static final Logger LOG = Logger.getLogger(CommitCounter.class.getName());

    private final Path file;

    CommitCounter(Path file) {
        this.file = file;
    }

    /** The file holds at least this many commits, unless it is damaged. */
    long commits() {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            long commits = in.readLong();
            return in.readLong() == ~commits ? commits : 0;
        } catch (IOException missingOrCut) {
            return 0;
        }
    }

    void save(long commits) {
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.write(ByteBuffer.allocate(2 * Long.BYTES)
                    .putLong(commits)
                    .putLong(~commits)
                    .array());
        } catch (IOException e) {
            LOG.log(Level.FINE, "The count of commits lags", e);
        }
    }

    void forget() throws IOException {
        Files.deleteIfExists(file);
    }
}
