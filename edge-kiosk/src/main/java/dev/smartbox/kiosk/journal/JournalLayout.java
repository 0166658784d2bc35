package dev.smartbox.kiosk.journal;

import dev.smartbox.kiosk.store.Layout;
import dev.smartbox.kiosk.store.Seal;
import dev.smartbox.kiosk.store.Sql;
import java.util.List;

/** The entries, and the PINs that this kiosk has let in. */
final class JournalLayout implements Layout {
    @Override
    public List<String> schema() {
        return List.of(Entries.SCHEMA, "CREATE TABLE IF NOT EXISTS used_pin (sealed_id VARCHAR PRIMARY KEY)");
    }

    @Override
    public void check(Sql sql) {
        new Entries(sql).check();
        sql.each(
                "SELECT sealed_id FROM used_pin UNION ALL SELECT sealed FROM note",
                row -> Seal.checked(row.getString(1)));
    }
}
