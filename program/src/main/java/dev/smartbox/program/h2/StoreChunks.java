package dev.smartbox.program.h2;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.h2.mvstore.Chunk;
import org.h2.mvstore.FileStore;
import org.h2.mvstore.MVStore;

/**
 * Lists the chunks of an H2 file, and has H2 write the live pages of chosen ones again. That is what {@link
 * MVStore#compact} does, but it chooses by age: it copies old chunks that are nearly full, and never the one that keeps
 * the file long. H2 offers no other choice, so this class calls four methods that are not public.
 */
final class StoreChunks {
    private static final int BLOCK_BYTES = 4096;

    private static final Method CHUNKS = method(FileStore.class, "getChunks");
    private static final Method REWRITE = method(FileStore.class, "compactRewrite", Set.class);
    private static final Method IS_UNPINNED = method(Chunk.class, "isEvacuatable");
    private static final Method OLDEST_VERSION = method(MVStore.class, "getOldestVersionToKeep");

    private final MVStore store;

    StoreChunks(MVStore store) {
        this.store = store;
    }

    ChunkMap map() {
        return new ChunkMap(
                store.getFileStore().size(),
                all().stream()
                        .filter(chunk -> chunk.maxLenLive > 0)
                        .map(this::describe)
                        .sorted(Comparator.comparingLong(ChunkMap.Piece::start))
                        .toList());
    }

    /** H2 rounds the length of each page up, so only the share of live pages is taken from it. */
    private ChunkMap.Piece describe(Chunk<?> chunk) {
        long bytes = (long) chunk.len * BLOCK_BYTES;
        long live = Math.min(bytes, chunk.maxLen) * chunk.maxLenLive / chunk.maxLen;
        return new ChunkMap.Piece(chunk.id, chunk.block * BLOCK_BYTES, bytes, live, isMovable(chunk));
    }

    private boolean isMovable(Chunk<?> chunk) {
        return chunk.version < store.getCurrentVersion() - 1 && (Boolean) call(IS_UNPINNED, chunk);
    }

    /** How many versions back the oldest one is that H2 must keep, for a reader or by its setting. */
    long versionsKept() {
        return store.getCurrentVersion() - (Long) call(OLDEST_VERSION, store);
    }

    /** It changes only pages in memory. They reach the file with the next commit, like any other change. */
    void rewrite(Set<Integer> ids) {
        if (ids.isEmpty()) {
            return;
        }
        store.executeFilestoreOperation(() -> {
            MVStore.TxCounter reading = store.registerVersionUsage();
            try {
                Set<Integer> movable = all().stream()
                        .filter(chunk -> ids.contains(chunk.id) && isMovable(chunk))
                        .map(chunk -> chunk.id)
                        .collect(Collectors.toSet());
                call(REWRITE, store.getFileStore(), movable);
            } finally {
                store.deregisterVersionUsage(reading);
            }
        });
    }

    @SuppressWarnings("unchecked")
    private Collection<Chunk<?>> all() {
        return ((Map<Integer, Chunk<?>>) call(CHUNKS, store.getFileStore())).values();
    }

    private static Method method(Class<?> owner, String name, Class<?>... parameters) {
        try {
            Method method = owner.getDeclaredMethod(name, parameters);
            method.setAccessible(true);
            return method;
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException("This version of H2 is not supported", e);
        }
    }

    private static Object call(Method method, Object target, Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException e) {
            throw e.getCause() instanceof RuntimeException fromH2 ? fromH2 : new IllegalStateException(e);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
