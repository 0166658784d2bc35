package dev.smartbox.kiosk.journal;

import dev.smartbox.kiosk.store.DatabaseLayout;
import dev.smartbox.kiosk.store.Sql;
import dev.smartbox.protocol.text.Message;
import java.util.List;

/** The entries, the keys of records, and the PINs that this kiosk has let in. */
final class JournalLayout implements DatabaseLayout {
    @Override
    public Message title() {
        return Message.of("store.journal");
    }

    @Override
    public List<String> schema() {
        return List.of(JournalEntries.SCHEMA, RecordKeys.SCHEMA, UsedPins.SCHEMA);
    }

    @Override
    public void check(Sql sql) {
        new JournalEntries(sql).check();
    }

    @Override
    public boolean readsPlainFile() {
        return true;
    }

    @Override
    public boolean isWorthRescuing() {
        return true;
    }

    @Override
    public void checkQuickly(Sql sql) {
        new JournalEntries(sql).checkEnd();
        new UsedPins(sql).check();
    }

    @Override
    public void copy(Sql from, Sql to) {
        new JournalEntries(from).copyTo(new JournalEntries(to));
        new UsedPins(from).each(id -> new UsedPins(to).add(id.get()));
    }
}
