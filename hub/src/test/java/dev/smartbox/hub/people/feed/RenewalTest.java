package dev.smartbox.hub.people.feed;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.fixtures.EmptySchema;
import dev.smartbox.hub.people.FeedKeeper;
import dev.smartbox.hub.people.PersonPublisher;
import dev.smartbox.hub.server.Backups;
import dev.smartbox.hub.server.HubSettings;
import dev.smartbox.hub.sources.registry.MirrorRecords;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.Digest;
import dev.smartbox.protocol.wire.FeedUser;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Changed views in a feed that is too long for one transaction, one step at a time. */
class RenewalTest {
    private static final int PEOPLE = 250;
    private static final List<Rule> RULES = List.of(
            Rule.OPEN,
            admitting("g0"),
            admitting("g1", "g2"),
            Rule.OPEN.withRequires(List.of("q")),
            admitting("g0", "g1").withRequires(List.of("q")));

    private final Feed feed = new Feed(() -> {});
    private final Map<String, PublishedPerson> people = new HashMap<>();
    private final List<Long> ends = new ArrayList<>();
    private HubSettings settings;
    private Database database;
    private Rule rule = Rule.OPEN;

    private static Rule admitting(String... groups) {
        return new Rule(new Rule.Admit(List.of(groups), List.of()), null, null, null);
    }

    @BeforeEach
    void publish(@TempDir Path data) {
        EmptySchema.copyInto(data);
        settings = HubSettings.of(data, Map.of());
        database = Database.open(settings.database());
        put(IntStream.range(0, PEOPLE).mapToObj(id -> person(id, id)).toList());
    }

    @AfterEach
    void close() {
        database.close();
    }

    private static PublishedPerson person(int id, int kind) {
        return new PublishedPerson(
                new FeedUser("p" + id, "Osoba " + id, "EMPLOYEE", List.of("g" + kind % 3), null, false, null),
                kind % 2 == 0 ? List.of(new PublishedPerson.Held("q", null)) : null,
                null);
    }

    private void put(List<PublishedPerson> rows) {
        database.change(tx -> feed.put(tx, rows, List.of(), List.of()));
        rows.forEach(row -> people.put(row.id(), row));
    }

    private FeedKeeper newKeeper() {
        PersonPublisher publisher = new PersonPublisher(feed, new MirrorRecords(), Clock.systemUTC());
        return new FeedKeeper(database, feed, publisher, (tx, version) -> ends.add(version));
    }

    private void edit(Rule next) {
        database.change(tx -> Feed.renew(tx, ViewChange.between(rule, next)));
        rule = next;
    }

    private FeedHead head() {
        return database.read(feed::head);
    }

    private static void finish(FeedKeeper keeper) {
        assertThat(IntStream.range(0, 50).anyMatch(step -> !keeper.step().isZero()))
                .isTrue();
    }

    @Test
    void thoseWhoLoseAccessGoFirstAndABlockCommitsBetweenTwoBatches() {
        rule = admitting("g0");
        Follower kiosk = new Follower().read(PEOPLE);
        FeedKeeper keeper = newKeeper();

        edit(admitting("g1", "g2"));
        assertThat(head().version()).isEqualTo(PEOPLE);
        keeper.step();

        assertThat(kiosk.read(PEOPLE).rows.values()).allMatch(row -> row.name().isEmpty());
        assertThat(head().version()).isLessThanOrEqualTo(PEOPLE + Batches.PEOPLE_UNDER_LOCK);
        assertThat(ends).isEmpty();

        database.change(tx -> feed.remove(tx, List.of("p1")));
        people.remove("p1");
        finish(keeper);

        kiosk.assertRight();
        assertThat(ends).containsExactly(2L * PEOPLE);
    }

    @Test
    void anotherHubGoesOnWhereTheFirstStoppedAndNoRowIsSentTwice() {
        edit(admitting());
        FeedKeeper first = newKeeper();
        first.step();

        finish(newKeeper());
        finish(first);

        assertThat(head().version()).isEqualTo(2 * PEOPLE);
    }

    @Test
    void aKioskThatWasLoadingKeepsNoRowOfARuleThatARestoreHasUndone(@TempDir Path folder) {
        Path backup = folder.resolve("hub.zip");
        whileStopped(() -> Backups.take(settings, backup));
        rule = admitting("g0");
        edit(Rule.OPEN);
        Follower kiosk = new Follower().read(PEOPLE / 2);

        whileStopped(() -> Backups.restore(settings, backup, Instant.now()));
        rule = admitting("g0");
        finish(newKeeper());

        kiosk.assertRight();
    }

    private void whileStopped(Runnable work) {
        database.close();
        work.run();
        database = Database.open(settings.database());
    }

    @Test
    void kiosksEndRightWhateverHappensBetweenEditsAndSteps() {
        Random random = new Random(20270102);
        for (int round = 0; round < 8; round++) {
            List<Follower> kiosks = List.of(new Follower().read(PEOPLE), new Follower());
            FeedKeeper[] keepers = {newKeeper(), newKeeper()};
            for (int turn = 0; turn < 16; turn++) {
                int which = random.nextInt(2);
                switch (random.nextInt(8)) {
                    case 0, 1 -> edit(RULES.get(random.nextInt(RULES.size())));
                    case 2, 3 -> keepers[which].step();
                    case 4 -> keepers[which] = newKeeper();
                    case 5 -> put(List.of(person(random.nextInt(PEOPLE), random.nextInt(6))));
                    default -> kiosks.get(which).read(1 + random.nextInt(PEOPLE));
                }
            }
            finish(keepers[0]);
            kiosks.forEach(Follower::assertRight);
        }
    }

    /** Like a kiosk, it skips a row whose hash it knows. */
    private final class Follower {
        private final Map<String, FeedUser> rows = new HashMap<>();
        private final Map<String, Digest> hashes = new HashMap<>();
        private long version;

        Follower read(int size) {
            FeedDelta page = new FeedReader(database, size).after(version, head());
            for (PublishedPerson person : page.users()) {
                Digest hash = page.hashes().get(person.id());
                if (!hash.equals(hashes.put(person.id(), hash))) {
                    rows.put(person.id(), KioskView.of(rule).of(person));
                }
            }
            rows.keySet().removeAll(page.removed());
            hashes.keySet().removeAll(page.removed());
            version = page.version();
            return this;
        }

        void assertRight() {
            read(2 * PEOPLE);
            assertThat(rows).hasSameSizeAs(people);
            people.forEach((id, person) ->
                    assertThat(rows.get(id)).isEqualTo(KioskView.of(rule).of(person)));
            assertThat(hashes.values().stream().reduce(Digest.EMPTY, Digest::plus))
                    .isEqualTo(head().digest());
        }
    }
}
