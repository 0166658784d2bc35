package dev.smartbox.protocol.wire;

import java.time.Instant;
import java.util.UUID;

/**
 * An application's note of what happened, as journalled and uploaded. The application gives {@code key}, {@code type} and
 * {@code data}. The kiosk takes the rest from the access token and from its own clock.
 *
 * @param id the same at every upload, and unique across kiosks; the hub stores each id once
 * @param key the application's own id for the record, of at most {@link #MAX_KEY} characters
 * @param userId a person's or a visitor's id, as in an event
 * @param name the name that the person signed in under
 * @param swipeId the id of the event that began the session
 * @param type at most {@link #MAX_TYPE} characters
 * @param data the text of one JSON value, of at most {@link #MAX_DATA_BYTES} bytes in UTF-8; as text, so that no number
 *     is rounded on the way
 */
public record KioskRecord(
        UUID id,
        String key,
        Instant at,
        boolean clockTrusted,
        String clientId,
        String userId,
        String name,
        UUID swipeId,
        String type,
        String data) {
    public static final int MAX_KEY = 100;
    public static final int MAX_TYPE = 100;
    public static final int MAX_DATA_BYTES = 4096;
}
