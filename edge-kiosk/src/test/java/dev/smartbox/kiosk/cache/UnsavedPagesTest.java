package dev.smartbox.kiosk.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.card.SiteSalt;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskSettings;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UnsavedPagesTest {
    private static final SiteSalt SALT = SiteSalt.random(SiteSalt.MIN_COST);
    private static final CredentialHash FIRST = SALT.hash(new CardNumber("1001"));
    private static final CredentialHash SECOND = SALT.hash(new CardNumber("1002"));
    private static final FeedCredential SAVED = FeedCredential.card("saved", "holder", FIRST, null);

    private UnsavedPages unsaved = UnsavedPages.NONE;

    @Test
    void aRemovalHidesTheSavedRowUntilItComesBack() {
        assertThat(find(FIRST)).contains(SAVED);

        take(List.of(), "saved");
        assertThat(find(FIRST)).isEmpty();

        take(List.of(SAVED));
        assertThat(find(FIRST)).contains(SAVED);
    }

    @Test
    void aRowWithANewHashIsNoLongerFoundByItsOldOne() {
        FeedCredential changed = FeedCredential.card("saved", "holder", SECOND, null);

        take(List.of(changed));

        assertThat(find(FIRST)).isEmpty();
        assertThat(find(SECOND)).contains(changed);
    }

    @Test
    void theLatestRowWithAHashWins() {
        for (String id : List.of("b", "a", "c", "b")) {
            FeedCredential heir = FeedCredential.card(id, "heir", FIRST, null);

            take(List.of(heir));

            assertThat(find(FIRST)).contains(heir);
        }
    }

    private Optional<FeedCredential> find(CredentialHash hash) {
        return unsaved.over(
                Stream.of(SAVED), FeedCredential.class, card -> card.valueHash().equals(hash));
    }

    private void take(List<FeedCredential> cards, String... removed) {
        KioskSettings settings = Json.read("{\"zone\":\"UTC\",\"machineName\":\"Gate\"}", KioskSettings.class);
        unsaved = unsaved.plus(
                new FeedPage(
                        "site",
                        SALT,
                        Instant.EPOCH,
                        settings,
                        "tag",
                        unsaved.version() + 1,
                        false,
                        null,
                        List.of(),
                        cards,
                        Map.of(),
                        List.of(removed),
                        null,
                        null),
                false);
    }
}
