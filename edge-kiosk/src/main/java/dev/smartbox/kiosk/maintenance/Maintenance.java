package dev.smartbox.kiosk.maintenance;

import dev.smartbox.hardware.output.Outputs;
import dev.smartbox.hardware.reader.ReaderSpec;
import dev.smartbox.kiosk.link.FeedFetcher;
import dev.smartbox.kiosk.link.HttpLink;
import dev.smartbox.kiosk.maintenance.ConnectionCheck.Finding;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.settings.SettingsFile;
import dev.smartbox.kiosk.store.StoreFailure;
import dev.smartbox.program.Failure;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.MenuAction;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The menu's functions. Each that does something is journalled for the hub's audit list, and each refusal is a
 * {@link Failure} with a sentence for the technician.
 */
public final class Maintenance {
    private static final int RECENT_EVENTS = 20;
    private static final int MAX_DETAIL = 500;
    private static final Pattern TYPED_TIME =
            Pattern.compile("(20[2-9][0-9])\\D?([0-9]{2})\\D?([0-9]{2})\\D?([0-9]{2})\\D?([0-9]{2})");

    private final KioskServices services;
    private final String place;

    /** The kiosk's one set-up, whichever menu began it. */
    private final AtomicReference<@Nullable ReaderSetup> setup;

    /** The menu as the terminal has it. */
    public Maintenance(KioskServices services) {
        this(services, "terminal", new AtomicReference<>());
    }

    private Maintenance(KioskServices services, String place, AtomicReference<@Nullable ReaderSetup> setup) {
        this.services = services;
        this.place = place;
        this.setup = setup;
    }

    /** The same menu, whose actions the audit list shows as made on the screen. */
    public Maintenance onScreen() {
        return new Maintenance(services, "screen", setup);
    }

    public KioskStatus status() {
        return services.status();
    }

    /** Newest first. */
    public List<KioskEvent> recentEvents() {
        return services.journal().recent(RECENT_EVENTS);
    }

    public KioskStatus syncNow() {
        record("sync.now", "");
        return sync();
    }

    /** Offline, the rebuild waits for the hub, and cards work meanwhile. */
    public KioskStatus rebuildCache() {
        record("cache.rebuild", "");
        onDisk(services.feed()::askForRebuild);
        return sync();
    }

    private KioskStatus sync() {
        onDisk(() -> {
            if (services.feed().catchUp() != FeedFetcher.Result.OFFLINE) {
                services.uploads().uploadAll();
            }
        });
        return status();
    }

    /** False if the part has no pin. */
    public boolean test(Outputs.Part part) {
        record("output.test", part.name().toLowerCase(Locale.ROOT));
        return services.outputs().test(part);
    }

    public List<Finding> checkConnection() {
        List<Finding> findings = ConnectionCheck.run(services);
        record(
                "connection.check",
                findings.getLast().passed()
                        ? "passed"
                        : "failed at " + findings.getLast().step());
        return findings;
    }

    /** Takes the site's local time as year, month, day, hour and minute; nothing confirms the time that is shown. */
    public KioskStatus confirmTime(String typed) {
        KioskStatus before = status();
        Instant time = typed.isBlank()
                ? before.time()
                : localTime(typed).atZone(before.zone()).toInstant();
        if (time.atZone(before.zone()).getYear() < 2020) {
            throw new Failure("That time cannot be right: type the date and the time.");
        }

        services.clock().confirmByTechnician(time);
        record("clock.confirm", "from " + before.time() + " to " + time);
        return status();
    }

    private static LocalDateTime localTime(String typed) {
        Matcher fields = TYPED_TIME.matcher(typed.strip());
        String advice = "Write the time as year, month, day, hour and minute, such as 2026-01-05 14:30.";
        if (!fields.matches()) {
            throw new Failure(advice);
        }
        try {
            return LocalDateTime.parse(fields.replaceFirst("$1-$2-$3T$4:$5"));
        } catch (DateTimeParseException e) {
            throw new Failure("There is no such date or time. " + advice, e);
        }
    }

    /** Keeps the waiting events. An empty address means the present hub. */
    public KioskStatus enrollAgain(String url, String code) {
        HubAddress present = services.connection().membership().hub();
        HubAddress hub = url.isBlank() ? present : checked(() -> present.movedTo(url));

        services.folder().requireWritable();
        services.connection().join(() -> HttpLink.enroll(hub, code, services.clock()::plausibleTimes));
        record("enrollment.renew", hub.url());
        return sync();
    }

    public List<ReaderChoice> readerChoices() {
        endSetup();
        List<ReaderSpec> running = services.readers().specs();
        return ReaderChoice.all(running.isEmpty() ? settingsFile().read().readers() : running);
    }

    /** Ends any set-up that is under way, and begins another. */
    public ReaderSetup tryReader(String spec) {
        synchronized (setup) {
            endSetup();
            ReaderSetup begun = checked(() -> new ReaderSetup(services, ReaderSpec.parse(spec)));
            setup.set(begun);
            record("reader.try", spec);
            return begun;
        }
    }

    /** Whether there are readers that saving this one would leave beside it. */
    public boolean hasOtherReaders(String spec) {
        ReaderSpec reader = checked(() -> ReaderSpec.parse(spec));
        return Stream.of(services.readers().specs(), settingsFile().read().readers())
                .anyMatch(readers -> ReaderSetup.with(readers, reader).size() > 1);
    }

    /** Writes the reader into the settings file, and runs it from now on. */
    public void saveReader(String spec, boolean keepOthers) {
        synchronized (setup) {
            endSetup();
            ReaderSpec reader = checked(() -> ReaderSpec.parse(spec));
            Function<List<ReaderSpec>, List<ReaderSpec>> change =
                    old -> ReaderSetup.with(keepOthers ? old : List.of(), reader);

            settingsFile().saveReaders(change.apply(settingsFile().read().readers()));
            if (services.readers().isInService()) {
                services.readers().use(change.apply(services.readers().specs()));
            }
            record("reader.save", reader.toString());
        }
    }

    /** Whether a start like this one will ignore the readers that are saved. */
    public boolean isReaderOverridden() {
        return services.settings().readersByFlag();
    }

    public void endSetup() {
        synchronized (setup) {
            ReaderSetup running = setup.getAndSet(null);
            if (running != null) {
                running.close();
            }
        }
    }

    void record(String action, String detail) {
        String text = detail.isEmpty() ? place : place + ": " + detail;
        services.journal()
                .add(new MenuAction(
                        UUID.randomUUID(),
                        services.clock().read().now(),
                        action,
                        text.substring(0, Math.min(text.length(), MAX_DETAIL))));
    }

    private SettingsFile settingsFile() {
        return new SettingsFile(services.folder().path());
    }

    private static <T> T checked(Supplier<T> making) {
        try {
            return making.get();
        } catch (IllegalArgumentException e) {
            throw new Failure(String.valueOf(e.getMessage()), e);
        }
    }

    private static void onDisk(Runnable work) {
        try {
            work.run();
        } catch (StoreFailure e) {
            throw new Failure("The kiosk's disk failed: " + e.getMessage() + ".", e);
        }
    }
}
