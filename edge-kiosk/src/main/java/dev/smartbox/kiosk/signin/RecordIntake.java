package dev.smartbox.kiosk.signin;

import dev.smartbox.kiosk.journal.Journal;
import dev.smartbox.kiosk.time.ClockReading;
import dev.smartbox.kiosk.time.KioskClock;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.AccessTokenClaims;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskRecord;
import dev.smartbox.protocol.wire.Sha256;
import dev.smartbox.protocol.wire.SwipeClaims;
import java.util.List;
import java.util.UUID;

/** Puts the application's records into the journal. */
public final class RecordIntake {
    private final KioskTokens tokens;
    private final Journal journal;
    private final KioskClock clock;

    /**
     * The reply for a record that is on disk.
     *
     * @param id the application's own
     * @param repeat whether it was there already
     */
    public record StoredRecord(String id, boolean repeat) {}

    RecordIntake(KioskTokens tokens, Journal journal, KioskClock clock) {
        this.tokens = tokens;
        this.journal = journal;
        this.clock = clock;
    }

    public StoredRecord add(String accessToken, byte[] body) {
        AccessTokenClaims token = tokens.forRecord(accessToken);
        RecordRequest request = RecordRequest.parse(body);
        ClockReading time = clock.read();
        SwipeClaims swipe = token.swipe();
        KioskRecord record = new KioskRecord(
                idOf(token, request),
                request.key(),
                time.now(),
                time.trusted(),
                token.clientId(),
                swipe.sub(),
                swipe.name(),
                swipe.swipeId(),
                request.type(),
                request.data());

        return switch (journal.add(record)) {
            case ADDED -> new StoredRecord(request.key(), false);
            case REPEAT -> new StoredRecord(request.key(), true);
            case KEY_TAKEN -> throw new OAuthFailure(OAuthFailure.Code.CONFLICT, Message.of("oidc.record-conflict"));
            case NOT_WRITTEN ->
                throw new OAuthFailure(OAuthFailure.Code.NOT_STORED, Message.of("oidc.record-not-stored"));
        };
    }

    /** Every repeat gets the same id, so the hub stores it once even if the journal has lost the first. */
    private static UUID idOf(AccessTokenClaims token, RecordRequest request) {
        List<String> identity = List.of(
                token.swipe().kiosk(),
                token.clientId(),
                request.key(),
                token.swipe().sub(),
                request.type(),
                request.sortedData());
        return UUID.nameUUIDFromBytes(Sha256.of(Json.write(identity)));
    }
}
