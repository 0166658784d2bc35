package dev.smartbox.testbed.bench;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.DatabaseSettings;
import dev.smartbox.hub.server.HubSettings;
import dev.smartbox.program.Failure;
import dev.smartbox.rig.ChildProcess;
import dev.smartbox.rig.HubClient;
import dev.smartbox.rig.HubProcess;
import dev.smartbox.rig.KioskProcess;
import dev.smartbox.rig.Loopback;
import dev.smartbox.rig.Release;
import dev.smartbox.rig.Wait;
import dev.smartbox.simulator.SimulatedEmployee;
import dev.smartbox.simulator.Simulator;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A hub process with the options that it ships with, and a simulated ErgoFlow with its staff. */
final class BenchSite implements AutoCloseable {
    /** The cost that sites get. */
    static final int REAL_COST = 10;

    /** The size of the factory that the targets were set for. */
    static final int USUAL_STAFF = 3_700;

    static final int LARGE_STAFF = 10 * USUAL_STAFF;

    private static final int REAL_CARDS = 50;
    private static final Pattern HEAP_AFTER_COLLECTION = Pattern.compile("Pause Full.*->(\\d+)M\\(");

    private final Simulator upstream = Simulator.start();
    private final List<SimulatedEmployee> staff;
    private final Storage storage;
    private final Path logs;
    private final HubProcess hub;
    private final HubSettings settings;
    private @Nullable HubClient admin;
    private int kiosks;

    /** The hub is not started, and knows nobody. */
    BenchSite(Lab lab, Storage storage, int people) {
        this(lab, storage, people, REAL_COST);
    }

    BenchSite(Lab lab, Storage storage, int people, int bcryptCost) {
        Map<String, String> database = new HashMap<>(lab.newDatabase(storage));
        database.put("SMARTBOX_BCRYPT_COST", String.valueOf(bcryptCost));
        this.storage = storage;
        staff = upstream.staff().generate(people);
        logs = lab.newFolder();
        hub = new HubProcess(lab.newFolder()).with(database).jvmOptions(List.of("-Xlog:gc:file=" + logs.resolve("%p")));
        settings = HubSettings.of(hub.data(), database);
    }

    /** Starts the hub, and points it at the simulator. */
    void start() {
        admin = hub.start().admin().waitingUpTo(HubClient.LONGEST_RUN);
        admin.connectErgoFlow(upstream.url(), Simulator.EMAIL, Simulator.PASSWORD);
    }

    /** Gives the cards that work, which are spread evenly over the staff, from its first person on. */
    List<String> startWithCards(Lab lab) {
        lab.doing("Building a site of " + size());
        int count = lab.sized(REAL_CARDS);
        List<String> cards = IntStream.range(0, count)
                .mapToObj(card -> staff.get(card * staff.size() / count).number())
                .toList();
        startStaffed(Set.copyOf(cards));
        return cards;
    }

    /** Starts the hub and syncs, with all hashes made beforehand. Only the given cards work. */
    void startStaffed(Set<String> realCards) {
        withDatabase(database -> Preload.hashes(
                database,
                settings,
                staff.stream().map(SimulatedEmployee::number).toList(),
                realCards));
        start();
        String runId = admin().startSync();
        // Without statistics PostgreSQL scans the growing tables for each batch, until its next analysis in a minute.
        Wait.until("the sync was under way", () -> {
            JsonNode config = admin().config();
            return config.required("provisionDone").asInt() > 0
                    || !config.required("provisionRunning").asBoolean();
        });
        vacuum();
        awaitRun(runId);
        vacuum();
    }

    JsonNode sync() {
        return awaitRun(admin().startSync());
    }

    /** The record of a run that succeeded. */
    JsonNode awaitRun(String id) {
        JsonNode run = admin().awaitRun(id);
        if (!run.required("status").asText().equals("OK")
                || run.required("usersTotal").asInt() != staff.size()) {
            throw new Failure("A sync went wrong: " + run);
        }
        return run;
    }

    /** From the hub's own record, which is finer than asking again and again. */
    static Duration lengthOf(JsonNode run) {
        return Duration.ofMillis(Math.max(1, run.required("durationMs").asLong()));
    }

    /** For while the hub is stopped. */
    void withDatabase(Consumer<Database> work) {
        try (Database database = Database.open(settings.database())) {
            work.accept(database);
        }
    }

    /** Does now what PostgreSQL would do by itself within a minute, in the middle of a measurement. */
    void vacuum() {
        if (settings.database() instanceof DatabaseSettings.Server server) {
            try (Connection connection = DriverManager.getConnection(server.url(), server.user(), server.password());
                    PreparedStatement vacuum = connection.prepareStatement("VACUUM ANALYZE")) {
                vacuum.execute();
            } catch (SQLException e) {
                throw new Failure("Cannot vacuum the database: " + Failure.causeOf(e) + ".", e);
            }
        }
    }

    /** An enrolled kiosk that is not running yet. */
    KioskProcess newKiosk(Lab lab) {
        return newKiosk(lab, Release.CURRENT);
    }

    KioskProcess newKiosk(Lab lab, Release release) {
        return lab.newKiosk(release)
                .enroll(hub.url(), admin().addKiosk("Timed kiosk " + ++kiosks).enrollmentCode());
    }

    /** Starts a new kiosk, and gives the time from the start of its reader until it has every card. */
    Duration load(KioskProcess kiosk) {
        kiosk.launch().process().err().awaitContaining("stdin");
        Duration taken = Samples.timeOf(() -> {
            Wait.until("the kiosk answered", () -> Loopback.answers(kiosk.url().resolve("/look")));
            awaitLoaded(kiosk);
        });
        if (kiosk.status().required("credentials").asInt() != staff.size()) {
            throw new Failure("The kiosk lacks cards: " + kiosk.status());
        }
        return taken;
    }

    /** Each question slows the kiosk down, so they come often only near the end. */
    private void awaitLoaded(KioskProcess kiosk) {
        long start = System.nanoTime();
        Wait.until("the kiosk had its cards", Duration.ofMinutes(10), () -> {
            JsonNode status = kiosk.status();
            if (status.hasNonNull("lastSyncAt")) {
                return true;
            }
            int loaded = status.required("credentials").asInt();
            long expectedRest = Samples.since(start).toMillis() * (staff.size() - loaded) / Math.max(1, loaded);
            LockSupport.parkNanos(
                    Duration.ofMillis(Math.clamp(expectedRest / 4, 50, 500)).toNanos());
            return false;
        });
    }

    static boolean isLoaded(KioskProcess kiosk) {
        return kiosk.status().hasNonNull("lastSyncAt");
    }

    /** The most bytes that a full garbage collection has left in the hub's heap, with one more collection now. */
    long mostHeap() {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        ChildProcess.start("jcmd", List.of(jcmd, String.valueOf(hub.process().pid()), "GC.run"), Map.of())
                .awaitSuccess(Wait.PATIENCE);

        try (Stream<Path> files = Files.list(logs)) {
            long most = 0;
            for (Path file : files.toList()) {
                for (Matcher after = HEAP_AFTER_COLLECTION.matcher(Files.readString(file)); after.find(); ) {
                    most = Math.max(most, Long.parseLong(after.group(1)) << 20);
                }
            }
            return most;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    HubClient admin() {
        return requireNonNull(admin, "The hub has not been started");
    }

    HubProcess hub() {
        return hub;
    }

    Simulator upstream() {
        return upstream;
    }

    List<SimulatedEmployee> staff() {
        return staff;
    }

    Storage storage() {
        return storage;
    }

    /** The number of people, for a row's title. */
    String size() {
        return Result.plain(staff.size());
    }

    @Override
    public void close() {
        hub.close();
        upstream.close();
    }
}
