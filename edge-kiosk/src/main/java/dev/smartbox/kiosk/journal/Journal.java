package dev.smartbox.kiosk.journal;

import static java.util.Objects.requireNonNull;

import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.kiosk.store.KioskDatabase;
import dev.smartbox.kiosk.store.Sql;
import dev.smartbox.kiosk.store.StoreFailure;
import dev.smartbox.kiosk.time.KioskClock;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.KioskEvent;
import dev.smartbox.protocol.wire.KioskRecord;
import dev.smartbox.protocol.wire.MenuAction;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The record of what happened here. An entry that its file cannot take waits in memory and in the reserve. */
public final class Journal implements AutoCloseable {
    public static final long CAPACITY = 1_000_000;

    private static final int MAX_IN_MEMORY = 10_000;

    /** The note that says which entry of the reserve the file took last. */
    private static final String LAST_RESERVED = "last-reserved";

    private final DataFolder folder;
    private final KioskDatabase database;
    private final JournalReserve reserve;
    private final long capacity;
    private final Deque<Record> unwritten = new ArrayDeque<>();
    private long droppedFromMemory;
    private @Nullable JournalReserve trial;
    private volatile Optional<Message> undoneTrialFault = Optional.empty();

    /** What became of a record. */
    public enum RecordResult {
        ADDED,
        REPEAT,
        /** Another record has its key. */
        KEY_TAKEN,
        NOT_WRITTEN
    }

    public Journal(DataFolder folder) {
        this(folder, CAPACITY);
    }

    Journal(DataFolder folder, long capacity) {
        this.folder = folder;
        this.capacity = capacity;
        database = new KioskDatabase(folder, "journal", new JournalLayout());
        reserve = new JournalReserve(folder.resolve("journal.reserve"), folder::keys);
        unwritten.addAll(reserve.read());
        reserve.claimRoom();
    }

    /**
     * Reads the whole file, once, and then does one step of rescuing a damaged one. It says whether more steps can follow
     * at once. One thread at a time may call it.
     */
    public boolean check() {
        database.check();
        try {
            return new JournalRescue(database, capacity).step();
        } catch (StoreFailure reportedAsFault) {
            return false;
        }
    }

    /** See {@link KioskDatabase#seal}. */
    public boolean seal() {
        boolean sealed = database.seal();
        synchronized (this) {
            recover();
            return sealed && reserve.wipe();
        }
    }

    /** Whether the event is on disk. */
    public boolean add(KioskEvent event) {
        return addOrHold(event);
    }

    /** Writes all or none, and says which. */
    public boolean addAll(List<KioskEvent> events) {
        return write(sql -> events.forEach(event -> new JournalEntries(sql).append(event, capacity)));
    }

    public void add(MenuAction action) {
        addOrHold(action);
    }

    /** A record never waits in memory: the application is told that it was not written, and sends it again. */
    public RecordResult add(KioskRecord record) {
        AtomicReference<RecordResult> result = new AtomicReference<>();
        if (!write(sql -> result.set(RecordKeys.appendOnce(sql, record, capacity)))) {
            return RecordResult.NOT_WRITTEN;
        }
        if (result.get() != RecordResult.KEY_TAKEN) {
            copyForTrial(record);
        }
        return requireNonNull(result.get());
    }

    /** Writes a PIN's grant and its use together, and says whether it could. If not, neither is kept. */
    public boolean addUseOfPin(KioskEvent grant, String credentialId) {
        boolean written = write(sql -> {
            new JournalEntries(sql).append(grant, capacity);
            new UsedPins(sql).add(credentialId);
        });
        if (written) {
            copyForTrial(grant);
        }
        return written;
    }

    /** This version is on trial: each new entry also goes to the file, until someone deletes it. */
    public synchronized void copyEntriesTo(Path file) {
        trial = new JournalReserve(file, folder::keys);
        // This finds the end of what an earlier run wrote.
        trial.read();
        trial.claimRoom();
    }

    private synchronized void copyForTrial(Record entry) {
        if (trial != null) {
            trial.add(entry);
        }
    }

    /** Takes the entries of a version that was undone, and says whether they are on disk. */
    public boolean takeEntriesFrom(Path file) {
        JournalReserve left = new JournalReserve(file, folder::keys);
        TrialCopy copy = new TrialCopy(left.read());
        undoneTrialFault = left.fault();
        return undoneTrialFault.isEmpty() && write(sql -> copy.appendOnce(sql, capacity));
    }

    public boolean isPinUsed(String credentialId) {
        return database.read(sql -> new UsedPins(sql).contains(credentialId));
    }

    private synchronized boolean addOrHold(Record entry) {
        copyForTrial(entry);
        if (write(sql -> new JournalEntries(sql).append(entry, capacity))) {
            return true;
        }
        if (unwritten.size() >= Math.min(MAX_IN_MEMORY, capacity)) {
            unwritten.removeFirst();
            droppedFromMemory++;
        }
        unwritten.addLast(entry);
        return reserve.add(entry);
    }

    private synchronized boolean write(Consumer<Sql> work) {
        try {
            database.change(sql -> {
                new JournalEntries(sql).countDropped(droppedFromMemory);
                appendUnwritten(sql);
                work.accept(sql);
            });
            unwritten.clear();
            droppedFromMemory = 0;
            reserve.clear();
            return true;
        } catch (StoreFailure reportedAsFault) {
            return false;
        }
    }

    /** After a power cut the reserve may still hold entries that the file has taken. They are left out. */
    private void appendUnwritten(Sql sql) {
        if (unwritten.isEmpty()) {
            return;
        }
        List<UUID> ids = unwritten.stream().map(Journal::idOf).toList();
        int taken = sql.note(LAST_RESERVED, UUID.class).map(ids::indexOf).orElse(-1) + 1;
        unwritten.stream().skip(taken).forEach(entry -> new JournalEntries(sql).append(entry, capacity));
        reserve.last().ifPresent(last -> sql.putNote(LAST_RESERVED, idOf(last)));
    }

    private static UUID idOf(Record entry) {
        return entry instanceof KioskEvent event ? event.id() : ((MenuAction) entry).id();
    }

    /** After a failed write, tries the disk again with whatever waits. */
    public synchronized void recover() {
        if (!unwritten.isEmpty() || database.writeFault().isPresent()) {
            write(sql -> {});
        }
        if (database.writeFault().isEmpty()) {
            reserve.claimRoom();
        }
    }

    /** How many entries wait for the hub. An entry is settled once the hub has accepted or rejected it. */
    public long pending() {
        // Memory first: an entry that moves to the disk meanwhile is then counted twice, and never missed.
        return inMemory() + database.read(sql -> new JournalEntries(sql).pending());
    }

    private synchronized int inMemory() {
        return unwritten.size();
    }

    private synchronized long dropped() {
        return database.read(sql -> new JournalEntries(sql).cursor().dropped()) + droppedFromMemory;
    }

    /** Deletes the entries that another site has settled. False if that failed, and so nothing may be uploaded yet. */
    public boolean keepFor(String siteId) {
        Optional<String> before = database.read(sql -> new JournalEntries(sql).site());
        return before.equals(Optional.of(siteId))
                || write(sql -> new JournalEntries(sql).moveTo(siteId))
                || before.isEmpty();
    }

    /** It waits for the check, because a receipt must not settle the entries of a file that has replaced this one. */
    public JournalBatch nextBatch() {
        database.check();
        return database.read(sql -> new JournalEntries(sql).next());
    }

    /** Notes a receipt, with the last event or record that the hub has accepted in this batch or before it. */
    public void settle(JournalBatch batch, @Nullable UUID accepted, Instant now) {
        database.change(sql -> new JournalEntries(sql).settle(batch, accepted, now));
    }

    /** Makes every entry that is still here wait for upload again. */
    public void resendAll() {
        database.change(sql -> new JournalEntries(sql).unsettleAll());
    }

    /** Deletes some of the entries that were settled over 30 days ago, and says whether there were any. */
    public boolean prune(Instant now) {
        long through = database.read(sql -> new JournalEntries(sql).prunable(now));
        if (through > 0) {
            database.change(sql -> new JournalEntries(sql).prune(through));
        }
        return through > 0;
    }

    /** Newest first. */
    public List<KioskEvent> recent(int limit) {
        return database.read(sql -> new JournalEntries(sql).recent(limit));
    }

    /** Each pad has a count of its own, so make one guard for each. */
    public PadGuard guard(String pad, KioskClock clock) {
        return new PadGuard(database, pad, clock);
    }

    public List<Message> faults() {
        List<Message> faults = new ArrayList<>();
        database.writeFault().ifPresent(faults::add);
        reserve.fault().ifPresent(faults::add);
        undoneTrialFault.ifPresent(faults::add);
        database.damaged().path().ifPresent(file -> faults.add(Message.of("fault.journal-damaged", file)));
        long dropped = dropped();
        if (dropped > 0) {
            faults.add(Message.of("fault.journal-full", dropped));
        }
        return faults;
    }

    @Override
    public void close() {
        recover();
        database.close();
    }
}
