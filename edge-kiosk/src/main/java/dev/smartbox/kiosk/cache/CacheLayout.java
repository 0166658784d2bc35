package dev.smartbox.kiosk.cache;

import dev.smartbox.kiosk.store.DatabaseLayout;
import dev.smartbox.kiosk.store.Sql;
import dev.smartbox.protocol.text.Message;
import java.util.Arrays;
import java.util.List;

/** Two tables of rows, and a note that says which is live. */
final class CacheLayout implements DatabaseLayout {
    @Override
    public Message title() {
        return Message.of("store.cache");
    }

    @Override
    public List<String> schema() {
        return Arrays.stream(CacheCopy.Table.values())
                .flatMap(table -> CacheTables.schema(table).stream())
                .toList();
    }

    @Override
    public void check(Sql sql) {
        CacheState state = CacheState.read(sql);
        CacheTables.check(sql, state.live());
        if (state.next() != null) {
            CacheTables.check(sql, state.next());
        }
    }
}
