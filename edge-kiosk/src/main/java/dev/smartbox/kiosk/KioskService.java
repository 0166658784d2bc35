package dev.smartbox.kiosk;

import dev.smartbox.kiosk.link.FeedLoop;
import dev.smartbox.kiosk.link.UploadLoop;
import dev.smartbox.kiosk.maintenance.KioskServices;
import dev.smartbox.kiosk.maintenance.Maintenance;
import dev.smartbox.kiosk.screen.DemoCard;
import dev.smartbox.kiosk.screen.Screen;
import dev.smartbox.kiosk.terminal.MenuSocket;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.logging.Logger;

/** A kiosk at work: its loops, its readers, its screen and its menu. */
public final class KioskService implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(KioskService.class.getName());

    private final Teardown closing = new Teardown();
    private final URI address;

    /**
     * Starts everything, and takes over closing the kiosk.
     *
     * @param demoCards for the screen to offer; none outside the demo
     */
    public KioskService(KioskWiring kiosk, List<DemoCard> demoCards) {
        closing.push(kiosk::close);
        try {
            address = start(kiosk.parts(), demoCards);
        } catch (RuntimeException e) {
            close();
            throw e;
        }

        LOG.info("The kiosk's screen is at " + address);
        if (kiosk.parts().readers().specs().isEmpty()) {
            LOG.warning("No reader is set: choose one under \"Reader set-up\" in 'kiosk menu', or give --reader");
        }
    }

    private URI start(KioskServices parts, List<DemoCard> demoCards) {
        Duration interval = parts.settings().syncInterval();
        UploadLoop uploads = new UploadLoop(
                parts.uploads(),
                parts.feed(),
                parts.journal(),
                parts.clock(),
                () -> parts.status().report(),
                interval);
        FeedLoop feed = new FeedLoop(parts.feed(), interval, uploads::wake);
        Maintenance maintenance = new Maintenance(parts);
        Screen screen = new Screen(parts, maintenance.onScreen(), demoCards);
        MenuSocket menu = new MenuSocket(parts.folder().path(), maintenance);
        parts.swipes().listen(outcome -> uploads.wake());

        // Closing the link ends an upload that is under way, so that its loop need not be waited for.
        List.<Runnable>of(
                        uploads::close,
                        parts.standing()::close,
                        feed::close,
                        menu::close,
                        screen::close,
                        parts.readers()::close)
                .forEach(closing::push);
        parts.readers().putInService(parts.settings().readers());
        menu.start();
        feed.start();
        uploads.start();
        screen.start();
        return URI.create("http://127.0.0.1:" + screen.port());
    }

    public URI address() {
        return address;
    }

    @Override
    public void close() {
        closing.run();
    }
}
