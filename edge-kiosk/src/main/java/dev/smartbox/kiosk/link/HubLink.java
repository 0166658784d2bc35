package dev.smartbox.kiosk.link;

import dev.smartbox.protocol.wire.CommandPermit;
import dev.smartbox.protocol.wire.CommandResult;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.HandedKeys;
import dev.smartbox.protocol.wire.HandedNotes;
import dev.smartbox.protocol.wire.KioskReport;
import dev.smartbox.protocol.wire.Receipt;
import dev.smartbox.protocol.wire.Upload;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The kiosk's requests to its hub. Each fails with a {@link HubFailure}. */
public interface HubLink extends AutoCloseable {
    /**
     * A request for the feed.
     *
     * @param applied the live cache's version, which differs from {@code since} during a rebuild
     * @param settingsTag of the last page, if there was one
     * @param lastNote see {@link NotePage#last}
     * @param maxWait how long the hub may hold the request if it has no news
     */
    record Poll(long since, long applied, @Nullable String settingsTag, String lastNote, Duration maxWait) {}

    FeedPage sync(Poll poll);

    HandedNotes.Taken handBack(HandedNotes notes);

    Receipt upload(Upload upload);

    void report(KioskReport report);

    void keepDataKey(HandedKeys keys);

    CommandPermit startCommand(String id);

    void finishCommand(String id, CommandResult result);

    /** Ends the requests that are under way. */
    @Override
    default void close() {}
}
