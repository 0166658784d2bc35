package dev.smartbox.hub.server.upgrade;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Named;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.SortKey;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.history.events.EventTextStore;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.sources.mirror.EmployeeStore;
import dev.smartbox.provisioning.plan.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.logging.Logger;

/**
 * Computes the stored keys and {@code search} columns again, when another folding or collator made them. It changes no
 * name and nothing in the feed. Each short transaction can be repeated and the version is written last, so a hub that is
 * killed does the rest at its next start.
 */
public final class StoredNames {
    private static final Logger LOG = Logger.getLogger(StoredNames.class.getName());

    /** Raise it when {@link Names} folds differently. */
    private static final int FOLDING = 2;

    private static final int ROWS_PER_STEP = 1000;

    /** @param source the columns that {@code search} was made of, in its order */
    private record Table(String name, String key, String source) {}

    /** Their texts are also compared whole, and sorted. */
    private static final List<Table> LISTS = List.of(
            new Table("ergoflow_groups", "group_number", "group_number, name"),
            new Table("local_groups", "id", "name"),
            new Table("sources", "id", "name"),
            new Table("qualifications", "id", "name"),
            new Table("machines", "id", "name"),
            new Table("machine_groups", "id", "name"),
            new Table("applications", "id", "name"),
            new Table("api_tokens", "id", "name"),
            new Table("visitors", "id", "name"));

    /** They are long, and only searched. A comma hides no word from a search, so it is no reason to write a row. */
    private static final List<Table> LOGS = List.of(
            new Table("audit", "id", "actor, subject, detail, description"),
            new Table("records", "id", "name, client_id, type, own_id, data"),
            new Table("sync_runs", "id", "error"));

    private record Row(String rowKey, String search, String source) {
        Optional<String> changed() {
            return Optional.of(OlderSearchText.refold(search, source)).filter(text -> !text.equals(search));
        }

        Optional<String> changedBeyondCommas() {
            return changed().filter(text -> !joined(text).equals(joined(search)));
        }

        private static String joined(String text) {
            return text.replace(",", "").replace(" ", "");
        }
    }

    private final Database database;
    private final String version = FOLDING + "/" + SortKey.version();

    public StoredNames(Database database) {
        this.database = database;
    }

    public void upgradeIfNeeded() {
        if (database.read(tx -> isDone(tx, ""))) {
            return;
        }
        if (database.read(tx -> tx.count("users")) > 1) {
            LOG.info("Preparing the stored names for searching and sorting");
        }
        inSteps("users", "id", PersonStore::renewKeys);
        inSteps("source_records", "user_number", EmployeeStore::renewKeys);
        LISTS.forEach(this::refold);
        LOGS.forEach(this::refold);
        database.read(tx -> tx.list("SELECT id FROM sync_runs WHERE change_rows > 0", String.class))
                .forEach(this::refoldNotes);
        database.read(tx -> tx.list("SELECT * FROM event_texts", EventTextStore.Text.class)).stream()
                .filter(text -> Names.mayHaveVowelSigns(text.search())
                        || !Select.searchable(text.search()).equals(text.search()))
                .forEach(text -> step(tx -> refoldEvents(tx, text)));
        step(tx -> tx.update("UPDATE site SET names_version = ?", version));
    }

    private void refold(Table table) {
        String byKey = " WHERE " + table.key();
        inSteps(table.name(), table.key(), (tx, keys) -> {
            for (Row row : tx.list(select(table) + byKey + " = ANY(?)", Row.class, keys)) {
                (LOGS.contains(table) ? row.changedBeyondCommas() : row.changed())
                        .ifPresent(text -> tx.update(
                                "UPDATE " + table.name() + " SET search = ?" + byKey + " = ?", text, row.rowKey()));
            }
        });
    }

    private void refoldNotes(String runId) {
        String select = select(new Table("sync_changes", "CAST(seq AS VARCHAR)", "name, detail, problem"));
        int last = database.read(tx ->
                tx.one("SELECT COALESCE(MAX(seq), 0) AS n FROM sync_changes WHERE run_id = ?", Integer.class, runId));
        for (int first = 0; first <= last; first += ROWS_PER_STEP) {
            Named range = Named.of("run", runId).and("first", first).and("end", first + ROWS_PER_STEP);
            step(tx -> {
                for (Row row :
                        tx.list(select + " WHERE run_id = :run AND seq >= :first AND seq < :end", Row.class, range)) {
                    row.changedBeyondCommas()
                            .ifPresent(text -> tx.update(
                                    "UPDATE sync_changes SET search = ? WHERE run_id = ? AND seq = ?",
                                    text,
                                    runId,
                                    Integer.valueOf(row.rowKey())));
                }
            });
        }
    }

    /** The events are found by their person, so the others are not even read. One text may have stood for several names. */
    private static void refoldEvents(Tx tx, EventTextStore.Text old) {
        String withText = " WHERE search = :search AND granted = :granted AND user_id "
                + (old.userId() == null ? "IS NULL" : "= :user_id");
        List<EventTextStore.Text> texts = new ArrayList<>();
        for (String name : tx.list(
                "SELECT DISTINCT COALESCE(name, '') AS name FROM events" + withText, String.class, Named.of(old))) {
            String text = OlderSearchText.refold(old.search(), name);
            tx.update(
                    "UPDATE events SET search = :text" + withText + " AND COALESCE(name, '') = :name",
                    Named.of(old).and("text", text).and("name", name));
            texts.add(new EventTextStore.Text(old.userId(), text, old.granted(), old.cause()));
        }
        tx.update("DELETE FROM event_texts" + withText, Named.of(old));
        EventTextStore.add(tx, texts);
    }

    private static String select(Table table) {
        return "SELECT %s AS row_key, search, CONCAT_WS(' ', '', %s) AS source FROM %s"
                .formatted(table.key(), table.source(), table.name());
    }

    /** Gives the work every key of the table. */
    private void inSteps(String table, String key, BiConsumer<Tx, List<String>> work) {
        List<String> keys = List.of();
        do {
            Select next = new Select(key, table).whereGiven(key + " > ?", keys.isEmpty() ? null : keys.getLast());
            List<String> found = database.read(tx -> next.list(tx, key, ROWS_PER_STEP, String.class));
            if (!found.isEmpty()) {
                step(tx -> work.accept(tx, found));
            }
            keys = found;
        } while (keys.size() == ROWS_PER_STEP);
    }

    /** Replicas that start together take turns. Once one has finished and serves requests, the others write nothing. */
    private void step(Consumer<Tx> work) {
        database.change(tx -> {
            if (!isDone(tx, " FOR UPDATE")) {
                work.accept(tx);
            }
        });
    }

    private boolean isDone(Tx tx, String lock) {
        return tx.one("SELECT names_version FROM site" + lock, String.class).equals(version);
    }
}
