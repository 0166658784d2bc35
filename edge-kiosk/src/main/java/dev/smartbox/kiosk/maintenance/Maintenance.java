package dev.smartbox.kiosk.maintenance;

import static java.util.stream.Collectors.joining;

import dev.smartbox.hardware.output.Outputs;
import dev.smartbox.hardware.reader.ReaderSpec;
import dev.smartbox.kiosk.failure.KioskFailure;
import dev.smartbox.kiosk.link.FeedFetcher;
import dev.smartbox.kiosk.link.HttpLink;
import dev.smartbox.kiosk.maintenance.ConnectionCheck.Finding;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.settings.SettingsFile;
import dev.smartbox.protocol.text.Language;
import dev.smartbox.protocol.text.Message;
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
 * The menu's functions. Each one that changes or tries something is journalled for the hub's audit list. A refusal is a
 * {@link KioskFailure} or a {@link StoreFailure}, and both explain themselves to the technician.
 */
public final class Maintenance {
    private static final int RECENT_EVENTS = 20;
    private static final int MAX_DETAIL = 500;
    private static final Pattern TYPED_TIME =
            Pattern.compile("(20[2-9][0-9])\\D?([0-9]{2})\\D?([0-9]{2})\\D?([0-9]{2})\\D?([0-9]{2})");

    private final KioskServices services;

    /** The kiosk's one set-up, whichever menu began it. */
    private final AtomicReference<@Nullable ReaderSetup> setup = new AtomicReference<>();

    public Maintenance(KioskServices services) {
        this.services = services;
    }

    /** The language that this kiosk is set to. */
    public Language language() {
        return services.settings().language();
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
        services.feed().askForRebuild();
        return sync();
    }

    private KioskStatus sync() {
        if (services.feed().catchUp() != FeedFetcher.Result.OFFLINE) {
            services.uploads().uploadAll();
        }
        return status();
    }

    /** False if the part has no pin. */
    public boolean test(Outputs.Part part) {
        record("output.test", part.name().toLowerCase(Locale.ROOT));
        return services.outputs().test(part);
    }

    public List<Finding> checkConnection() {
        List<Finding> findings = ConnectionCheck.run(services);
        record("connection.check", findings.stream().map(Finding::summary).collect(joining(", ")));
        return findings;
    }

    /**
     * Takes the site's local time as year, month, day, hour and minute. An empty text confirms the time that is shown.
     */
    public KioskStatus confirmTime(String typed) {
        KioskStatus before = status();
        Instant time = typed.isBlank()
                ? before.time()
                : localTime(typed).atZone(before.zone()).toInstant();
        if (time.atZone(before.zone()).getYear() < 2020) {
            throw new KioskFailure("menu.time-too-early");
        }

        services.clock().confirmByTechnician(time);
        record("clock.confirm", before.time() + " → " + time);
        return status();
    }

    private static LocalDateTime localTime(String typed) {
        Matcher fields = TYPED_TIME.matcher(typed.strip());
        if (!fields.matches()) {
            throw new KioskFailure("menu.time-form");
        }
        try {
            return LocalDateTime.parse(fields.replaceFirst("$1-$2-$3T$4:$5"));
        } catch (DateTimeParseException e) {
            throw new KioskFailure(Message.of("menu.no-such-time", Message.of("menu.time-form")), e);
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

    /** Whether other readers would remain after this one is saved. */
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

    /** Whether the kiosk runs with {@code --reader}, which overrides the saved readers at each start. */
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

    /** The hub shows the detail as it is in both languages, so it must hold no sentence. */
    void record(String action, String detail) {
        services.journal()
                .add(new MenuAction(
                        UUID.randomUUID(),
                        services.clock().read().now(),
                        action,
                        detail.substring(0, Math.min(detail.length(), MAX_DETAIL))));
    }

    private SettingsFile settingsFile() {
        return new SettingsFile(services.folder().path());
    }

    private static <T> T checked(Supplier<T> making) {
        try {
            return making.get();
        } catch (IllegalArgumentException e) {
            throw new KioskFailure(Message.from(e), e);
        }
    }
}
