package dev.smartbox.kiosk;

import dev.smartbox.hardware.output.Outputs;
import dev.smartbox.kiosk.cache.Cache;
import dev.smartbox.kiosk.journal.Journal;
import dev.smartbox.kiosk.link.FeedFetcher;
import dev.smartbox.kiosk.link.HttpLink;
import dev.smartbox.kiosk.link.HubConnection;
import dev.smartbox.kiosk.link.HubLink;
import dev.smartbox.kiosk.link.JournalUploader;
import dev.smartbox.kiosk.maintenance.KioskServices;
import dev.smartbox.kiosk.maintenance.KioskStatus;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.settings.LocalSettings;
import dev.smartbox.kiosk.settings.Membership;
import dev.smartbox.kiosk.settings.MembershipFile;
import dev.smartbox.kiosk.settings.SettingsFile;
import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.kiosk.swipe.Readers;
import dev.smartbox.kiosk.swipe.ResultPrinter;
import dev.smartbox.kiosk.swipe.SwipeDecider;
import dev.smartbox.kiosk.swipe.SwipeResult;
import dev.smartbox.kiosk.swipe.Swipes;
import dev.smartbox.kiosk.time.KioskClock;
import dev.smartbox.kiosk.time.SystemClocks;
import dev.smartbox.protocol.card.CardNumber;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * One kiosk, wired by hand. Once open it decides, but does nothing by itself: a test calls each loop's body, and
 * {@link KioskService} runs them.
 */
public final class KioskWiring implements AutoCloseable {
    private final Teardown closing = new Teardown();
    private final KioskServices parts;

    /** Makes the link to the hub. */
    public interface Links {
        /** The link checks the hub's certificate by the given times. */
        HubLink to(Membership membership, Supplier<List<Instant>> times);
    }

    /** Opens an enrolled kiosk's folder, and holds it until closed. */
    public static KioskWiring open(Path data, LocalSettings settings, SystemClocks machine, Links links) {
        return new KioskWiring(data, settings, machine, links, InputStream.nullInputStream(), line -> {});
    }

    /** Joins a hub. A kiosk that was enrolled before keeps its waiting events. */
    public static Membership enroll(Path data, HubAddress hub, String code, SystemClocks machine) {
        try (DataFolder folder = DataFolder.claim(data)) {
            folder.requireWritable();
            new SettingsFile(folder.path()).createIfMissing();
            Membership membership = HttpLink.enroll(hub, code, new KioskClock(folder, machine, false)::plausibleTimes);
            new MembershipFile(folder.path()).write(membership);
            return membership;
        }
    }

    KioskWiring(
            Path data,
            LocalSettings settings,
            SystemClocks machine,
            Links links,
            InputStream stdin,
            Consumer<String> stdout) {
        MembershipFile membership = new MembershipFile(data);
        // A mistyped folder is refused before it is created.
        membership.read();
        try {
            DataFolder folder = DataFolder.claim(data);
            closing.push(folder::close);
            Outputs outputs = Outputs.open(settings.outputs());
            closing.push(outputs::close);
            KioskClock clock = new KioskClock(folder, machine, settings.clockBattery());
            closing.push(clock::save);
            Cache cache = new Cache(folder);
            closing.push(cache::close);
            Journal journal = new Journal(folder);
            closing.push(journal::close);
            HubConnection standing =
                    new HubConnection(membership, cache, member -> links.to(member, clock::plausibleTimes));
            closing.push(standing::close);
            ResultPrinter printout = new ResultPrinter(stdout);
            closing.push(printout::close);
            Swipes swipes = new Swipes(new SwipeDecider(cache, journal, clock, standing::membership), outputs);
            closing.push(swipes::close);
            swipes.listen(printout::add);
            Readers readers = new Readers(swipes, stdin, machine.uptime());
            closing.push(readers::close);

            FeedFetcher feed = new FeedFetcher(standing, cache, journal, clock);
            JournalUploader uploads = new JournalUploader(standing, journal, clock);
            parts = new KioskServices(
                    settings, folder, clock, cache, journal, outputs, swipes, printout, readers, standing, feed,
                    uploads);
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    /** Decides, journals and announces, as for a card at a reader. */
    public SwipeResult swipe(String number) {
        return parts.swipes().card(CardNumber.parse(number));
    }

    public SwipeResult enterPin(String digits) {
        return parts.swipes().pin(digits);
    }

    public FeedFetcher feed() {
        return parts.feed();
    }

    public JournalUploader uploads() {
        return parts.uploads();
    }

    public KioskStatus status() {
        return parts.status();
    }

    public KioskServices parts() {
        return parts;
    }

    @Override
    public void close() {
        closing.run();
    }
}
