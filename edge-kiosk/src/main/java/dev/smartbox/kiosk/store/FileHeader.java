package dev.smartbox.kiosk.store;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.h2.mvstore.MVStore;
import org.h2.mvstore.RandomAccessStore;

/**
 * Keeps H2 from losing commits that are on disk. When a chunk lands in reused space where the one before did not
 * predict it, H2 2.5 rewrites the file's header, but with the chunk before. After a crash it then opens at that older
 * state. {@code DatabaseTest} shows it.
 */
final class FileHeader {
    private static final int BYTES = 4096;

    private FileHeader() {}

    /** Points the header at the latest chunk, which must be on disk already. H2 has no public way to ask for this. */
    static void update(MVStore store) {
        if (store.getFileStore() instanceof RandomAccessStore file) {
            try {
                Method write = RandomAccessStore.class.getDeclaredMethod("writeStoreHeader");
                write.setAccessible(true);
                write.invoke(file);
            } catch (InvocationTargetException e) {
                Logger.getLogger(FileHeader.class.getName()).log(Level.FINE, "The header waits to be mended", e);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("This version of H2 writes its header another way", e);
            }
        }
    }

    /** A power cut can lose that update, so a file that was not closed is searched for its latest whole state. */
    static void mend(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String header = new String(in.readNBytes(BYTES), ISO_8859_1);
            if (header.isEmpty() || header.contains(",clean:1")) {
                return;
            }
        }

        MVStore store = new MVStore.Builder()
                .fileName(file.toString())
                .recoveryMode()
                .autoCommitDisabled()
                .open();
        try {
            store.close(0);
        } finally {
            store.closeImmediately();
        }
    }
}
