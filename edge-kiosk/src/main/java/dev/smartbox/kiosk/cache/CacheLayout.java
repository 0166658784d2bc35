package dev.smartbox.kiosk.cache;

import dev.smartbox.kiosk.store.DatabaseLayout;
import dev.smartbox.kiosk.store.Sql;
import dev.smartbox.kiosk.store.StoreFailure;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Digest;
import dev.smartbox.protocol.wire.FeedPage;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Two tables of rows, and a sealed note that says which is live and what their rows add up to. */
final class CacheLayout implements DatabaseLayout {
    @Override
    public Message title() {
        return Message.of("store.cache");
    }

    @Override
    public List<String> schema() {
        return Stream.of(CacheCopy.Table.values()).flatMap(CacheRows::schema).toList();
    }

    /** Finds a missing row without reading any. */
    @Override
    public void checkQuickly(Sql sql) {
        CacheCopy live = CacheState.read(sql).live();
        require(sql.mostRows(live.table().name()) >= live.users() + live.credentials());
    }

    /** An outdated row still has a valid seal, so only the sums show it. */
    @Override
    public void check(Sql sql) {
        CacheState state = CacheState.read(sql);
        Stream.concat(Stream.of(state.live()), Stream.ofNullable(state.next())).forEach(copy -> {
            CacheRows rows = new CacheRows(sql, copy.table());
            Tally tally = new Tally(copy);
            rows.forEach(tally::count);
            require(tally.agrees() && rows.indexesAgree());
        });
    }

    /** A rebuild that was under way is left behind, and starts again. */
    @Override
    public void copy(Sql from, Sql to) {
        boolean plain = from.seal().isPlain();
        CacheState state = plain ? PlainCache.state(from) : CacheState.read(from);
        CacheCopy live = state.live().rewritten();
        CacheRows rows = new CacheRows(to, live.table());
        Tally tally = new Tally(live);
        List<StoredRow> batch = new ArrayList<>();
        AtomicLong blanks = new AtomicLong();
        Consumer<StoredRow> copying = old -> {
            tally.count(old);
            batch.add(StoredRow.of(to.seal(), old.parsed(), old.digest()));
            blanks.addAndGet(batch.getLast().isBlank() ? 1 : 0);
            if (batch.size() == FeedPage.MAX_ROWS) {
                rows.insert(batch);
                batch.clear();
            }
        };
        if (plain) {
            PlainCache.forEach(from, live.table(), copying);
        } else {
            new CacheRows(from, live.table()).forEach(copying);
        }
        rows.insert(batch);
        require(tally.agrees());
        new CacheState(live.withBlanks(blanks.get()), null, state.inDoubt(), state.feedSettings(), state.lastSyncAt())
                .save(to);
    }

    /** Compares rows, one at a time, with the sums of their copy. */
    private static final class Tally {
        private CacheCopy rest;

        Tally(CacheCopy expected) {
            rest = expected;
        }

        void count(StoredRow row) {
            rest = rest.minus(row);
        }

        boolean agrees() {
            return rest.digest().equals(Digest.EMPTY) && rest.users() == 0 && rest.credentials() == 0;
        }
    }

    private static void require(boolean sumsAgree) {
        if (!sumsAgree) {
            throw StoreFailure.damage(Message.of("store.wrong-sums"));
        }
    }
}
