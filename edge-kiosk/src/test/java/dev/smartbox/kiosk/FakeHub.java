package dev.smartbox.kiosk;

import static java.util.stream.Collectors.toMap;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.kiosk.link.HubFailure;
import dev.smartbox.kiosk.link.HubLink;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.card.PasswordHash;
import dev.smartbox.protocol.card.Pin;
import dev.smartbox.protocol.card.SiteSalt;
import dev.smartbox.protocol.rule.Pass;
import dev.smartbox.protocol.rule.Rule;
import dev.smartbox.protocol.wire.CommandOffer;
import dev.smartbox.protocol.wire.CommandPermit;
import dev.smartbox.protocol.wire.CommandResult;
import dev.smartbox.protocol.wire.DeviceSetup;
import dev.smartbox.protocol.wire.Digest;
import dev.smartbox.protocol.wire.FeedCredential;
import dev.smartbox.protocol.wire.FeedPage;
import dev.smartbox.protocol.wire.FeedRow;
import dev.smartbox.protocol.wire.FeedUser;
import dev.smartbox.protocol.wire.HandedKeys;
import dev.smartbox.protocol.wire.HandedNotes;
import dev.smartbox.protocol.wire.Json;
import dev.smartbox.protocol.wire.KioskApplication;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.KioskRecord;
import dev.smartbox.protocol.wire.KioskReport;
import dev.smartbox.protocol.wire.KioskSettings;
import dev.smartbox.protocol.wire.MenuAction;
import dev.smartbox.protocol.wire.Receipt;
import dev.smartbox.protocol.wire.Role;
import dev.smartbox.protocol.wire.Upload;
import java.time.Instant;
import java.time.InstantSource;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A feed and an event store in memory, which keep to the wire's Javadoc. */
final class FakeHub implements HubLink {
    static final String SITE = "site-1";
    static final String KIOSK_ID = "machine-1";
    static final SiteSalt SALT = SiteSalt.random(SiteSalt.MIN_COST);

    private record Entry(long version, @Nullable FeedRow row) {}

    private final InstantSource clock;
    private Map<String, Entry> feed = new HashMap<>();
    private long version;

    final Map<UUID, KioskEvent> events = new LinkedHashMap<>();
    final Map<UUID, KioskRecord> records = new LinkedHashMap<>();
    final List<MenuAction> actions = new ArrayList<>();
    final List<Poll> polls = new CopyOnWriteArrayList<>();
    final List<KioskReport> reports = new CopyOnWriteArrayList<>();
    int pageSize = FeedPage.MAX_ROWS;
    String siteId = SITE;
    JsonNode rule = Json.tree(Rule.OPEN);
    Digest digestError = Digest.EMPTY;
    Predicate<KioskEvent> rejects = event -> false;

    @Nullable
    PasswordHash maintenancePin;

    volatile @Nullable HubFailure failure;

    /** If set, a long poll counts this down and gets no answer until the kiosk closes. */
    volatile @Nullable CountDownLatch holdsLongPolls;

    /** If it is null, the settings are made from the other fields. */
    volatile @Nullable KioskSettings settings;

    /** The commands that wait, and the results of those that were started. */
    final List<CommandOffer> offers = new CopyOnWriteArrayList<>();

    final Map<String, CommandResult> results = new ConcurrentHashMap<>();
    Runnable whilePermitTravels = () -> {};
    volatile @Nullable KioskApplication application;
    volatile @Nullable String softwareVersion;
    volatile DeviceSetup devices = DeviceSetup.NONE;
    volatile @Nullable Boolean lockedDown;
    volatile @Nullable String dataKeyId;

    FakeHub(InstantSource clock) {
        this.clock = clock;
    }

    synchronized void put(FeedRow row) {
        feed.put(row.id(), new Entry(++version, row));
    }

    synchronized void remove(String id) {
        feed.put(id, new Entry(++version, null));
    }

    void putUser(String id) {
        put(new FeedUser(id, "Employee " + id, Role.EMPLOYEE.name(), List.of(), null, false, null));
    }

    void putCard(String id, String userId, String number) {
        put(FeedCredential.card(id, userId, SALT.hash(new CardNumber(number)), null));
    }

    /** A user "u" + number with a card "c" + number. */
    void hire(String number) {
        putUser("u" + number);
        putCard("c" + number, "u" + number, number);
    }

    void dismiss(String number) {
        remove("c" + number);
        remove("u" + number);
    }

    void invite(String pin, Instant from, Instant until) {
        put(new FeedUser("v" + pin, "Visitor", Role.VISITOR.name(), List.of(), null, false, null));
        put(FeedCredential.pin("p" + pin, "v" + pin, SALT.hash(new Pin(pin)), new Pass(KIOSK_ID, from, until, false)));
    }

    /** Running the result restores the backup. */
    synchronized Runnable backup() {
        Map<String, Entry> savedFeed = Map.copyOf(feed);
        Map<UUID, KioskEvent> savedEvents = Map.copyOf(events);
        Set<UUID> savedRecords = Set.copyOf(records.keySet());
        long savedVersion = version;
        return () -> {
            feed = new HashMap<>(savedFeed);
            version = savedVersion;
            events.keySet().retainAll(savedEvents.keySet());
            records.keySet().retainAll(savedRecords);
        };
    }

    synchronized List<FeedRow> rows() {
        return feed.values().stream().map(Entry::row).filter(Objects::nonNull).toList();
    }

    @Override
    public FeedPage sync(Poll poll) {
        CountDownLatch holding = holdsLongPolls;
        if (holding != null && poll.maxWait().isPositive()) {
            holding.countDown();
            while (!Thread.interrupted()) {
                LockSupport.park();
            }
            throw HubFailure.because("link.too-slow");
        }
        return answer(poll);
    }

    private synchronized FeedPage answer(Poll poll) {
        failIfDown();
        polls.add(poll);
        List<Map.Entry<String, Entry>> newer = feed.entrySet().stream()
                .filter(entry -> entry.getValue().version() > poll.since())
                .sorted(Comparator.comparingLong(entry -> entry.getValue().version()))
                .toList();
        boolean more = newer.size() > pageSize;
        List<Map.Entry<String, Entry>> page = more ? newer.subList(0, pageSize) : newer;
        List<FeedRow> rows = page.stream()
                .map(entry -> entry.getValue().row())
                .filter(Objects::nonNull)
                .toList();

        return new FeedPage(
                siteId,
                SALT,
                clock.instant(),
                settings != null
                        ? settings
                        : new KioskSettings(
                                ZoneId.of("Europe/Warsaw"),
                                "Gate",
                                rule,
                                maintenancePin,
                                lockedDown,
                                null,
                                null,
                                application,
                                softwareVersion,
                                devices.readers(),
                                devices.outputs()),
                "tag",
                more ? page.getLast().getValue().version() : version,
                more,
                more ? null : rows().stream().map(FakeHub::hashOf).reduce(digestError, Digest::plus),
                only(rows, FeedUser.class),
                only(rows, FeedCredential.class),
                rows.stream().collect(toMap(FeedRow::id, FakeHub::hashOf)),
                page.stream()
                        .filter(entry -> entry.getValue().row() == null)
                        .map(Map.Entry::getKey)
                        .toList(),
                List.copyOf(offers),
                null);
    }

    static <T> List<T> only(List<FeedRow> rows, Class<T> type) {
        return rows.stream().filter(type::isInstance).map(type::cast).toList();
    }

    private static Digest hashOf(FeedRow row) {
        return Digest.of(Json.write(row));
    }

    @Override
    public synchronized Receipt upload(Upload upload) {
        failIfDown();
        boolean resend =
                upload.after() != null && !events.containsKey(upload.after()) && !records.containsKey(upload.after());
        List<Receipt.Rejection> rejected = new ArrayList<>();
        for (JsonNode json : upload.events()) {
            KioskEvent event = Json.read(json, KioskEvent.class);
            if (rejects.test(event)) {
                rejected.add(new Receipt.Rejection(event.id().toString(), "Rejected."));
            } else {
                events.put(event.id(), event);
            }
        }
        upload.actions().forEach(json -> actions.add(Json.read(json, MenuAction.class)));
        List<JsonNode> taken = upload.recordsOrNone();
        taken.stream()
                .map(json -> Json.read(json, KioskRecord.class))
                .forEach(record -> records.putIfAbsent(record.id(), record));
        return new Receipt(
                siteId,
                upload.events().size() + taken.size() + upload.actions().size() - rejected.size(),
                rejected,
                resend,
                null);
    }

    @Override
    public void report(KioskReport report) {
        failIfDown();
        reports.add(report);
    }

    @Override
    public void keepDataKey(HandedKeys keys) {
        failIfDown();
        dataKeyId = keys.all().toList().getLast().id();
    }

    @Override
    public CommandPermit startCommand(String id) {
        failIfDown();
        boolean waited = offers.removeIf(offer -> offer.id().equals(id));
        whilePermitTravels.run();
        return waited ? new CommandPermit(10_000, "admin-1", "Admin Testowy") : CommandPermit.REFUSED;
    }

    @Override
    public void finishCommand(String id, CommandResult result) {
        failIfDown();
        results.put(id, result);
    }

    private void failIfDown() {
        if (failure != null) {
            throw failure;
        }
    }

    @Override
    public HandedNotes.Taken handBack(HandedNotes notes) {
        throw new AssertionError("This hub asks for no notes");
    }
}
