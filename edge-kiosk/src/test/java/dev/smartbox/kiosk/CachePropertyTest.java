package dev.smartbox.kiosk;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.kiosk.link.FeedFetcher;
import dev.smartbox.kiosk.maintenance.KioskStatus;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedUser;
import java.io.File;
import java.time.Duration;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.assertj.core.util.Files;

class CachePropertyTest {
    private static final int CARDS = 6;

    @Property(tries = 12, seed = "20260105")
    void afterAnyHistoryTheCacheEqualsTheHubs(@ForAll long seed) {
        File data = Files.newTemporaryFolder();
        try (KioskFixture fixture = new KioskFixture(data.toPath())) {
            Random random = new Random(seed);
            Runnable restore = fixture.hub.backup();
            for (int step = 0; step < 60; step++) {
                fixture.hub.pageSize = 1 + random.nextInt(4);
                switch (random.nextInt(30)) {
                    case 0 -> restore = fixture.hub.backup();
                    case 1 -> restore.run();
                    case 2 -> fixture.restart();
                    case 3 -> fixture.kiosk.feed().askForRebuild();
                    case 4, 5, 6, 7, 8, 9, 10, 11, 12, 13 ->
                        fixture.kiosk.feed().syncOnce();
                    default -> edit(fixture.hub, random);
                }
            }

            for (int tries = 0; tries < 3 && fixture.sync() != FeedFetcher.Result.CAUGHT_UP; tries++) {
                fixture.pass(Duration.ofHours(1));
            }
            assertSameAsTheHub(fixture);
        } finally {
            Files.delete(data);
        }
    }

    private static void edit(FakeHub hub, Random random) {
        String user = "u" + random.nextInt(4);
        String number = "10" + random.nextInt(CARDS);
        switch (random.nextInt(6)) {
            case 0 -> hub.remove(user);
            case 1 -> cardOf(hub, number).ifPresent(card -> hub.remove(card.id()));
            case 2, 3 -> hub.putUser(user);
            default -> {
                Optional<FeedCredential> old = cardOf(hub, number);
                hub.putCard("c" + random.nextLong(), user, number);
                old.ifPresent(card -> hub.remove(card.id()));
            }
        }
    }

    private static Optional<FeedCredential> cardOf(FakeHub hub, String number) {
        CredentialHash hash = FakeHub.SALT.hash(new CardNumber(number));
        return FakeHub.only(hub.rows(), FeedCredential.class).stream()
                .filter(card -> card.valueHash().equals(hash))
                .findFirst();
    }

    private static void assertSameAsTheHub(KioskFixture fixture) {
        Set<String> users = FakeHub.only(fixture.hub.rows(), FeedUser.class).stream()
                .map(FeedUser::id)
                .collect(toSet());
        KioskStatus status = fixture.kiosk.status();
        assertThat(status.rebuilding()).isFalse();
        assertThat(status.users()).isEqualTo(users.size());
        assertThat(status.users() + status.credentials())
                .isEqualTo(fixture.hub.rows().size());

        for (int card = 0; card < CARDS; card++) {
            Optional<String> holder =
                    cardOf(fixture.hub, "10" + card).map(FeedCredential::userId).filter(users::contains);
            assertThat(fixture.kiosk.swipe("10" + card).userId()).isEqualTo(holder.orElse(null));
        }
    }
}
