package dev.smartbox.hub.sources.registry;

import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Lease;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.SiteKey;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.EditStamp;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.HeldRecord;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.groups.LocalGroup;
import dev.smartbox.hub.people.groups.LocalGroupStore;
import dev.smartbox.hub.sources.ergoflow.ErgoFlowConnector;
import dev.smartbox.hub.sources.ergoflow.SyncConfigChange;
import dev.smartbox.hub.sources.holders.RecordFollower;
import dev.smartbox.hub.sources.mirror.EmployeeStore;
import dev.smartbox.hub.sources.mirror.GroupStore;
import dev.smartbox.hub.sources.mirror.PlanRevisionStore;
import dev.smartbox.hub.sources.mirror.WaitingUploadStore;
import dev.smartbox.hub.sources.schedule.ScheduleStore;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.RecordKey;
import dev.smartbox.provisioning.plan.Validity;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** What admins do with sources. */
public final class Sources {
    public static final int MAX_SOURCES = 100;

    private final Database database;
    private final Feed feed;
    private final ErgoFlowConnector connector;
    private final RecordFollower follower;
    private final SiteKey key;
    private final Audit audit;
    private final Clock clock;

    public Sources(
            Database database,
            Feed feed,
            ErgoFlowConnector connector,
            RecordFollower follower,
            SiteKey key,
            Audit audit,
            Clock clock) {
        this.key = key;
        this.database = database;
        this.feed = feed;
        this.connector = connector;
        this.follower = follower;
        this.audit = audit;
        this.clock = clock;
    }

    /** ErgoFlow, and then the others by name. */
    public List<Source> all() {
        return database.read(SourceStore::all);
    }

    public Source get(String id) {
        return database.read(tx -> SourceStore.get(tx, id));
    }

    /** By their ids. Deleted sources are included. */
    public Map<String, String> names() {
        return database.read(SourceStore::names);
    }

    public Source add(Actor admin, SourceChange fields) {
        Source source = fields.newSource(key);
        database.change(tx -> {
            feed.lock(tx);
            if (SourceStore.all(tx).size() > MAX_SOURCES) {
                throw Refusal.conflict("too_many_sources", MAX_SOURCES);
            }
            save(tx, source);
            Lease.add(tx, Lease.Job.sync(source.id()));
            audit.record(
                    tx,
                    admin,
                    "source.add",
                    source.subject(),
                    "kind=" + source.kind(),
                    Message.of("source-kind." + source.kind()));
        });
        return source;
    }

    public void change(Actor admin, String id, SourceChange change, EditStamp seen) {
        if (id.equals(RecordKey.ERGOFLOW)) {
            changeErgoFlow(admin, change, seen);
            return;
        }
        database.change(tx -> {
            feed.lock(tx);
            ScheduleStore.lock(tx, id);
            Source before = SourceStore.get(tx, id);
            seen.require(before.editable());
            Source after = change.applyTo(before, key);
            List<String> fields = changedFields(before, after);
            if (!after.equals(before)) {
                save(tx, after);
                PlanRevisionStore.raise(tx);
                audit.record(
                        tx,
                        admin,
                        "source.edit",
                        after.subject(),
                        String.join(", ", fields),
                        Message.of(
                                "audit.changed",
                                fields.stream()
                                        .map(field -> Message.of("source-field." + field))
                                        .toList()));
            }
        });
    }

    private void changeErgoFlow(Actor admin, SourceChange change, EditStamp seen) {
        Source before = get(RecordKey.ERGOFLOW);
        seen.require(before.editable());
        Source after = change.applyTo(before, key);
        if (!after.equals(before)) {

            connector.change(
                    admin,
                    new SyncConfigChange(
                            null,
                            null,
                            null,
                            null,
                            change.choice(),
                            null,
                            change.intervalMinutes(),
                            null,
                            change.guard()),
                    EditStamp.ANY);
        }
    }

    /** The records stay in their people's history. Those whose last day has passed count as having left. */
    public void delete(Actor admin, String id) {
        if (id.equals(RecordKey.ERGOFLOW)) {
            throw Refusal.conflict("ergoflow_stays");
        }
        for (boolean done = false; !done; ) {
            database.change(tx -> lockIdle(tx, id));
            List<HeldRecord> records = database.read(tx -> EmployeeStore.activeOrListed(tx, id));
            requireEnded(records);
            for (List<RecordKey> batch : Batches.ofPeople(records.stream()
                    .sorted(Comparator.comparing(HeldRecord::personId))
                    .map(HeldRecord::key)
                    .toList())) {
                database.change(tx -> dismissEnded(tx, id, batch));
            }
            done = database.write(tx -> deleteIfEmpty(tx, admin, id));
        }
    }

    /** Takes the feed's lock. Until the transaction ends, no run of this source can start. */
    private Source lockIdle(Tx tx, String id) {
        feed.lock(tx);
        Source source = SourceStore.get(tx, id);
        Lease.take(tx, Lease.Job.sync(id))
                .orElseThrow(() -> Refusal.conflict("run_going"))
                .release(tx);
        return source;
    }

    private void requireEnded(List<HeldRecord> records) {
        Instant now = clock.instant();
        long active = records.stream()
                .filter(record -> record.status().isActive() && !record.dates().areOver(now))
                .count();
        if (active > 0) {
            throw Refusal.conflict("source_in_use", active);
        }
    }

    /** A run may have changed the records since they were read. */
    private void dismissEnded(Tx tx, String id, List<RecordKey> batch) {
        lockIdle(tx, id);
        List<HeldRecord> records = EmployeeStore.withHolders(tx, batch);
        requireEnded(records);
        List<RecordKey> ended = records.stream()
                .filter(record -> record.status().isActive())
                .map(HeldRecord::key)
                .toList();
        GroupStore.leaveAll(tx, ended, clock.instant());
        follower.dismiss(tx, ended, clock.instant());
        EmployeeStore.markUnlisted(tx, batch);
    }

    private boolean deleteIfEmpty(Tx tx, Actor admin, String id) {
        Source source = lockIdle(tx, id);
        if (EmployeeStore.hasActive(tx, id)) {
            return false;
        }
        Instant now = clock.instant();
        EmployeeStore.unlistAll(tx, id);
        WaitingUploadStore.find(tx, id).ifPresent(upload -> WaitingUploadStore.delete(tx, upload));
        SourceStore.markDeleted(tx, id, now);
        audit.record(tx, admin, "source.delete", source.subject(), "");
        return true;
    }

    private void save(Tx tx, Source source) {
        SourceStore.all(tx).stream()
                .filter(other -> !other.id().equals(source.id())
                        && Select.searchable(other.name()).equals(Select.searchable(source.name())))
                .findFirst()
                .ifPresent(other -> {
                    throw Refusal.conflict("source_name_taken", other.name());
                });
        Set<String> groups =
                LocalGroupStore.all(tx).stream().map(LocalGroup::id).collect(toSet());
        if (!groups.containsAll(source.groupIds())) {
            throw Refusal.invalid("unknown_local_group");
        }
        SourceStore.save(tx, source);
        Integer minutes = source.intervalMinutes();
        if (minutes != null) {
            Instant now = clock.instant();
            boolean on = Boolean.TRUE.equals(source.enabled());
            Instant next = on ? Validity.earlier(source.nextSyncAt(), now.plus(Duration.ofMinutes(minutes))) : null;
            ScheduleStore.save(
                    tx,
                    new ScheduleStore.Choice(
                            source.id(), on, Boolean.TRUE.equals(source.startsAfterFirstSync()), minutes, next),
                    now);
        }
    }

    private static List<String> changedFields(Source before, Source after) {
        return Stream.<Map.Entry<String, Function<Source, ?>>>of(
                        Map.entry("name", Source::name),
                        Map.entry("guard", Source::guard),
                        Map.entry("groupIds", Source::groupIds),
                        Map.entry("expectedEveryHours", source -> Optional.ofNullable(source.expectedEveryHours())),
                        Map.entry("ldap", source -> Optional.ofNullable(source.ldap())),
                        Map.entry(
                                "schedule",
                                source -> Arrays.asList(
                                        source.enabled(), source.startsAfterFirstSync(), source.intervalMinutes())))
                .filter(field ->
                        !field.getValue().apply(before).equals(field.getValue().apply(after)))
                .map(Map.Entry::getKey)
                .toList();
    }
}
