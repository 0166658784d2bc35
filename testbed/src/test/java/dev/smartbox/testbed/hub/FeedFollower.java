package dev.smartbox.testbed.hub;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.card.Secret;
import dev.smartbox.protocol.wire.Digest;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.Receipt;
import dev.smartbox.protocol.wire.Upload;
import dev.smartbox.testbed.rig.HubClient;
import dev.smartbox.testbed.simulator.SimulatedEmployee;
import java.time.Clock;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** The least that can follow the feed: it shares no code with the kiosk, and checks every digest. */
public final class FeedFollower {
    public final String id;
    public final HubClient client;

    private final Clock clock;
    private final Map<String, FeedUser> users = new HashMap<>();
    private final Map<String, FeedCredential> credentials = new HashMap<>();
    private final Map<String, Digest> hashes = new HashMap<>();
    private FeedPage last;

    FeedFollower(HubClient admin, String name, Clock clock) {
        HubClient.NewKiosk kiosk = admin.addKiosk(name);
        JsonNode enrolled = admin.post("/machines/enroll", Map.of("code", kiosk.enrollmentCode()))
                .ok();
        this.id = kiosk.id();
        this.client = admin.withToken(enrolled.get("token").asText());
        this.clock = clock;
    }

    /** Reads to the end of the feed, and gives the last page. */
    public FeedPage catchUp() {
        do {
            last = Json.read(
                    client.get("/machines/me/sync?since=" + (last == null ? 0 : last.version()))
                            .ok(),
                    FeedPage.class);
            last.removed().forEach(gone -> Stream.of(users, credentials, hashes).forEach(rows -> rows.remove(gone)));
            last.users().forEach(user -> users.put(user.id(), user));
            last.credentials().forEach(credential -> credentials.put(credential.id(), credential));
            hashes.putAll(last.hashes());
        } while (last.more());

        assertThat(hashes.values().stream().reduce(Digest.EMPTY, Digest::plus)).isEqualTo(last.digest());
        return last;
    }

    public Optional<FeedCredential> credential(Secret secret) {
        CredentialHash hash = catchUp().salt().hash(secret);
        return credentials.values().stream()
                .filter(credential -> credential.valueHash().equals(hash))
                .findAny();
    }

    public Optional<FeedUser> holder(String cardNumber) {
        return credential(new CardNumber(cardNumber)).map(credential -> users.get(credential.userId()));
    }

    public Optional<FeedUser> holder(SimulatedEmployee employee) {
        return holder(employee.number());
    }

    public Collection<FeedUser> users() {
        catchUp();
        return users.values();
    }

    /** Uploads the event of a swipe, granted if the card is known. */
    public KioskEvent swipe(String cardNumber) {
        Optional<FeedUser> holder = holder(cardNumber);
        KioskEvent event = holder.map(user -> new KioskEvent(
                        UUID.randomUUID(), clock.instant(), true, null, user.id(), user.name(), null, null, true))
                .orElseGet(() -> new KioskEvent(
                        UUID.randomUUID(),
                        clock.instant(),
                        false,
                        "UNKNOWN_CARD",
                        null,
                        null,
                        null,
                        last.salt().hash(new CardNumber(cardNumber)),
                        true));
        upload(Upload.of(null, List.of(event), List.of()));
        return event;
    }

    public Receipt upload(Upload upload) {
        return Json.read(client.post("/machines/me/events", upload).ok(), Receipt.class);
    }
}
