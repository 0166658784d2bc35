package dev.smartbox.kiosk;

import dev.smartbox.kiosk.link.FeedLoop;
import dev.smartbox.kiosk.link.UploadLoop;
import dev.smartbox.kiosk.maintenance.Parts;
import dev.smartbox.kiosk.screen.DemoCard;
import dev.smartbox.kiosk.screen.Screen;
import dev.smartbox.kiosk.settings.Settings;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.logging.Logger;

/** A kiosk at work: its loops, its readers and its screen. */
public final class KioskService implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(KioskService.class.getName());

    private final Kiosk kiosk;
    private final UploadLoop uploads;
    private final FeedLoop feed;
    private final Screen screen;

    /**
     * Starts everything, and takes over closing the kiosk.
     *
     * @param demoCards for the screen to offer; none outside the demo
     */
    public KioskService(Kiosk kiosk, Settings settings, List<DemoCard> demoCards) {
        this.kiosk = kiosk;
        Parts parts = kiosk.parts();
        Duration interval = settings.syncInterval();
        uploads = new UploadLoop(
                parts.uploads(),
                parts.feed(),
                parts.journal(),
                parts.clock(),
                () -> parts.status().report(),
                interval);
        feed = new FeedLoop(parts.feed(), interval, uploads::wake);
        parts.swipes().listen(outcome -> uploads.wake());
        try {
            screen = new Screen(parts, settings, demoCards);
        } catch (RuntimeException e) {
            kiosk.close();
            throw e;
        }

        parts.readers().use(settings.readers());
        feed.start();
        uploads.start();
        LOG.info("The kiosk's screen is at " + address());
        if (settings.readers().isEmpty()) {
            LOG.warning("No reader is set: choose one under \"Reader set-up\" in 'kiosk menu', or give --reader");
        }
    }

    public URI address() {
        return URI.create("http://127.0.0.1:" + screen.port());
    }

    @Override
    public void close() {
        try (kiosk) {
            kiosk.parts().readers().close();
            screen.close();
            feed.close();
            kiosk.parts().standing().close();
            uploads.close();
        }
    }
}
