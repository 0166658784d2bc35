package dev.smartbox.testbed.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.history.events.EventTextStore;
import dev.smartbox.protocol.rule.Reason;
import dev.smartbox.provisioning.plan.KnownPerson;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Fills a stopped hub's tables with a month of swipes, by bulk SQL: everyone alike, at all kiosks alike, with 3% unknown
 * cards and 2% other refusals.
 */
final class EventHistory {
    static final Duration LENGTH = Duration.ofDays(30);

    private static final int EVENTS_PER_TRANSACTION = 10_000;
    private static final Pattern INDEX = Pattern.compile("CREATE INDEX (\\w+) ON events [^;]+");

    private record Swiper(@Nullable String id, @Nullable String name, String search) {}

    private record Swipe(
            String id,
            String machineId,
            Instant at,
            Instant filedAt,
            boolean granted,
            @Nullable Reason reason,
            @Nullable String userId,
            @Nullable String name,
            boolean clockTrusted,
            String search) {}

    private final Database database;
    private final int count;
    private final Instant end;
    private final List<String> kiosks;
    private final List<Swiper> people;
    private final Set<EventTextStore.Text> texts = new LinkedHashSet<>();
    private final Random random = new Random(1);

    EventHistory(Database database, int count, Instant end) {
        this.database = database;
        this.count = count;
        this.end = end;
        kiosks = database.read(tx -> tx.list("SELECT id FROM machines", String.class));
        people =
                database
                        .read(tx -> tx.list("SELECT id, name FROM users WHERE source = 'ERGOFLOW'", KnownPerson.class))
                        .stream()
                        .map(person -> new Swiper(person.id(), person.name(), Select.searchable(person.name())))
                        .toList();
    }

    /** The indexes are dropped meanwhile, which is several times quicker. */
    void write() {
        Map<String, String> indexes = new LinkedHashMap<>();
        INDEX.matcher(migration("V1__hub") + migration("V32__event_indexes"))
                .results()
                .forEach(index -> indexes.put(index.group(1), index.group()));
        indexes.remove("events_by_text");
        indexes.keySet().forEach(name -> database.change(tx -> tx.update("DROP INDEX " + name)));
        for (List<Integer> batch : Batches.of(IntStream.range(0, count).boxed().toList(), EVENTS_PER_TRANSACTION)) {
            database.change(
                    tx -> tx.insertAll("events", batch.stream().map(this::event).toList()));
        }
        database.change(tx -> Batches.of(texts).forEach(batch -> EventTextStore.add(tx, batch)));
        indexes.values().forEach(create -> database.change(tx -> tx.update(create)));
    }

    private Swipe event(int index) {
        int luck = random.nextInt(100);
        Reason reason = luck < 3 ? Reason.UNKNOWN_CARD : luck < 5 ? Reason.NOT_ALLOWED_HERE : null;
        Swiper person =
                reason == Reason.UNKNOWN_CARD ? new Swiper(null, null, "") : people.get(random.nextInt(people.size()));
        String search = reason == null ? person.search() : Select.searchable(person.search(), reason.name());
        texts.add(new EventTextStore.Text(person.id(), search, reason == null, reason == null ? "" : reason.name()));

        Instant at = end.minusMillis(LENGTH.toMillis() * (count - index) / count);
        String kiosk = kiosks.get(random.nextInt(kiosks.size()));
        return new Swipe(
                new UUID(index, random.nextLong()).toString(),
                kiosk,
                at,
                at,
                reason == null,
                reason,
                person.id(),
                person.name(),
                true,
                search);
    }

    private static String migration(String name) {
        try (InputStream file = requireNonNull(Database.class.getResourceAsStream("/db/migration/" + name + ".sql"))) {
            return new String(file.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
