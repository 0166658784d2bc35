package dev.smartbox.kiosk.cache;

import dev.smartbox.kiosk.store.Layout;
import dev.smartbox.kiosk.store.Sql;
import java.util.Arrays;
import java.util.List;

/** Two tables of rows, and a note that says which is live. */
final class CacheLayout implements Layout {
    @Override
    public List<String> schema() {
        return Arrays.stream(Copy.Table.values())
                .flatMap(table -> Rows.schema(table).stream())
                .toList();
    }

    @Override
    public void check(Sql sql) {
        CacheState state = CacheState.read(sql);
        new Rows(sql, state.live().table()).check(state.live());
        if (state.next() != null) {
            new Rows(sql, state.next().table()).check(state.next());
        }
    }
}
