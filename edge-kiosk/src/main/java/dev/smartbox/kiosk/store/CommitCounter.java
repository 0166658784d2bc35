package dev.smartbox.kiosk.store;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;

/**
 * A count of commits, kept beside an H2 file. H2 answers a cut file by going back to an older state without a word,
 * which could bring a revoked card back. The count is written after each commit and never forced to disk, so it can
 * lag behind the file but never lead it.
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
