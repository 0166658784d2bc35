package dev.smartbox.kiosk.maintenance;

import dev.smartbox.kiosk.link.FeedFetcher;
import dev.smartbox.kiosk.link.HubFailure;
import dev.smartbox.kiosk.link.JournalUploader;
import dev.smartbox.protocol.text.Message;
import org.jspecify.annotations.Nullable;

/**
 * How a sync from the menu went.
 *
 * @param failure what did not work although the kiosk is online
 */
public record MenuSync(KioskStatus status, @Nullable Message failure) {
    static MenuSync run(KioskServices services) {
        FeedFetcher.Result fetched = services.feed().catchUp();
        Message failure = fetched == FeedFetcher.Result.IN_DOUBT ? Message.of("menu.cache-in-doubt") : null;
        if (fetched != FeedFetcher.Result.OFFLINE && services.uploads().uploadAll() != JournalUploader.Result.DONE) {
            Message because = services.uploads().failingBecause().orElse(Message.of("link.revoked"));
            failure = Message.of("fault.upload", HubFailure.withFullStop(because));
        }
        return new MenuSync(services.status(), failure);
    }
}
