package dev.smartbox.hub.sources.lists;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Lease;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.Caller;
import dev.smartbox.hub.base.web.Permission;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.CardStore;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.groups.LocalGroups;
import dev.smartbox.hub.sources.imports.FileJobs;
import dev.smartbox.hub.sources.imports.ImportFile;
import dev.smartbox.hub.sources.imports.ImportParser;
import dev.smartbox.hub.sources.mirror.WaitingUpload;
import dev.smartbox.hub.sources.mirror.WaitingUploadStore;
import dev.smartbox.hub.sources.registry.Source;
import dev.smartbox.hub.sources.registry.SourceStore;
import dev.smartbox.hub.sources.rows.RowGroups;
import dev.smartbox.hub.sources.rows.RowHashing;
import dev.smartbox.hub.sources.rows.WrittenRow;
import dev.smartbox.hub.sources.runs.RowRuns;
import dev.smartbox.hub.sources.runs.RunRecord;
import dev.smartbox.protocol.card.CredentialHash;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.PulledRow;
import dev.smartbox.provisioning.plan.RecordCard;
import dev.smartbox.provisioning.plan.RowPull;
import dev.smartbox.provisioning.plan.SourceKind;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Takes a list's file: as a preview, at once, or for a later time. An upload is the whole list. */
public final class ListUploads {
    public static final Duration LONGEST_WAIT = Duration.ofDays(366);

    /** The upload that waits, with what it would do as things stand. */
    public record Waiting(
            Instant uploadedAt,
            int rows,
            @JsonUnwrapped ListResult result,
            @JsonIgnore ListPreview preview) {}

    private final Database database;
    private final Feed feed;
    private final RowHashing hashing;
    private final RowRuns runs;
    private final LocalGroups groups;
    private final Audit audit;
    private final Site site;
    private final Clock clock;

    public ListUploads(
            Database database,
            Feed feed,
            RowHashing hashing,
            RowRuns runs,
            LocalGroups groups,
            Audit audit,
            Site site,
            Clock clock) {
        this.database = database;
        this.feed = feed;
        this.hashing = hashing;
        this.runs = runs;
        this.groups = groups;
        this.audit = audit;
        this.site = site;
        this.clock = clock;
    }

    /** Refuses a source that is no list. */
    public Source list(String id) {
        Source source = database.read(tx -> SourceStore.get(tx, id));
        if (source.kind() != SourceKind.LIST) {
            throw Refusal.conflict("not_a_list");
        }
        return source;
    }

    /** It hashes the cards that are new, and changes nothing else. {@code at} is null for the list's own time. */
    public ListPreview preview(Caller caller, Source list, ImportParser.Parsed file, @Nullable Instant at) {
        Instant later = laterTime(file, at);
        RowGroups named = database.read(tx -> RowGroups.ofSource(tx, list.id()));
        List<PulledRow> rows = named.withKeys(hashing.begin(file.rows()).finish(RowHashing.Progress.NONE));
        return preview(
                caller,
                list.id(),
                isAdmin(caller),
                rows,
                named,
                later,
                file.file().ignoredColumns());
    }

    /** Returns when the run has ended, or the upload is set to wait. */
    public ListResult upload(Caller caller, Source list, ImportParser.Parsed file, @Nullable Instant at) {
        Instant later = laterTime(file, at);
        return later == null ? runNow(caller, list, file) : setWaiting(caller, list, file, later);
    }

    /** Does what the preview with this tag showed. */
    public FileJobs.Done confirm(Caller admin, Source list, ImportFile file, @Nullable Instant at, String tag) {
        ImportParser.Parsed hashed = new ImportParser.Parsed(file);
        if (!preview(admin, list, hashed, at).tag().equals(tag)) {
            throw Refusal.conflict("import_outdated");
        }
        ListResult result = upload(admin, list, hashed, at);
        return new FileJobs.Done(
                result.added(), result.updated(), result.problems().size());
    }

    public Optional<Waiting> waiting(Caller caller, Source list) {
        return database.read(tx -> WaitingUploadStore.find(tx, list.id())).map(upload -> {
            List<PulledRow> rows = database.read(tx -> WaitingUploadStore.rows(tx, list.id()));
            RowGroups named = database.read(tx -> RowGroups.ofSource(tx, list.id()));
            ListPreview preview =
                    preview(caller, list.id(), upload.byAdmin(), rows, named, upload.takesEffectAt(), List.of());
            return new Waiting(upload.uploadedAt(), rows.size(), preview.result(), preview);
        });
    }

    /** Refused once the upload is taking effect, since it could no longer be taken back. */
    public void cancel(Actor admin, Source list) {
        database.change(tx -> {
            Lease.take(tx, Lease.Job.sync(list.id()))
                    .orElseThrow(() -> Refusal.conflict("run_going"))
                    .release(tx);
            WaitingUpload upload =
                    WaitingUploadStore.find(tx, list.id()).orElseThrow(() -> Refusal.notFound("waiting-upload"));
            WaitingUploadStore.delete(tx, upload);
            audit.record(tx, admin, "source.cancel", list.subject(), "");
        });
    }

    private ListResult runNow(Caller caller, Source list, ImportParser.Parsed file) {
        List<String> newGroups = new ArrayList<>();
        Instant now = clock.instant();
        RowRuns.Order order = new RowRuns.Order(
                list.id(),
                scope(isAdmin(caller)),
                () -> WrittenRow.replacing(
                        file.rows(), withGroups(caller, list, file.file().rows(), newGroups)),
                now,
                tx -> SourceStore.noteGoodRun(tx, list.id(), now));
        RowRuns.Outcome outcome =
                runs.runToEnd(RunRecord.Trigger.UPLOAD, order, tx -> record(tx, caller, list, file, null));
        takeOutSwitchedOff(list, outcome.rows());
        return result(caller, list.id(), outcome, null, newGroups, file.file().ignoredColumns());
    }

    /**
     * Takes the people whom these rows switch off out of the waiting upload. They may have no record yet, if only that
     * upload names them.
     */
    private void takeOutSwitchedOff(Source list, List<PulledRow> rows) {
        if (database.read(tx -> WaitingUploadStore.find(tx, list.id())).isEmpty()) {
            return;
        }
        for (List<PulledRow> batch :
                Batches.ofPeople(rows.stream().filter(row -> !row.active()).toList())) {
            database.change(tx -> {
                feed.lock(tx);
                batch.forEach(row -> row.keyIn(list.id())
                        .ifPresent(key -> WaitingUploadStore.takeOut(tx, key, row.name(), row.cards())));
            });
        }
    }

    private ListResult setWaiting(Caller caller, Source list, ImportParser.Parsed file, Instant later) {
        List<String> newGroups = new ArrayList<>();
        List<PulledRow> rows =
                withGroups(caller, list, hashing.begin(file.rows()).finish(RowHashing.Progress.NONE), newGroups);
        Instant now = clock.instant();
        WaitingUpload upload = new WaitingUpload(UUID.randomUUID().toString(), list.id(), later, now, isAdmin(caller));
        WaitingUploadStore.stepsToStore(upload, rows).forEach(database::change);
        database.change(tx -> {
            // It locks the source's row, so two uploads take turns.
            SourceStore.noteGoodRun(tx, list.id(), now);
            WaitingUploadStore.setWaiting(tx, upload);
            record(tx, caller, list, file, later);
        });
        Map<String, String> names =
                database.read(tx -> RowGroups.ofSource(tx, list.id())).names();
        RowRuns.Outcome outcome = runs.preview(list.id(), scope(isAdmin(caller)), rows, names, later);
        return result(caller, list.id(), outcome, later, newGroups, file.file().ignoredColumns());
    }

    /** Makes the groups that are missing, and adds their names to {@code made}. */
    private List<PulledRow> withGroups(Caller caller, Source list, List<PulledRow> rows, List<String> made) {
        while (true) {
            RowGroups present = database.read(tx -> RowGroups.ofSource(tx, list.id()));
            List<PulledRow> keyed = present.withKeys(rows);
            List<String> missing = present.newNamesIn(keyed);
            if (missing.isEmpty()) {
                return keyed;
            }
            for (List<String> batch : Batches.ofPeople(missing)) {
                made.addAll(database.write(tx -> {
                    feed.lock(tx);
                    return RowGroups.ofSource(tx, SourceStore.get(tx, list.id()).id())
                            .makeMissing(tx, caller.actor(), groups, batch);
                }));
            }
        }
    }

    private ListPreview preview(
            Caller caller,
            String sourceId,
            boolean byAdmin,
            List<PulledRow> rows,
            RowGroups named,
            @Nullable Instant later,
            List<String> ignored) {
        Instant now = clock.instant();
        Instant time = requireNonNullElse(later, now);
        RowRuns.Outcome outcome = runs.preview(sourceId, scope(byAdmin), rows, named.names(), time);
        return new ListPreview(
                result(caller, sourceId, outcome, later, named.newNames(), ignored),
                database.read(tx -> ListPreview.stopping(tx, outcome.plan().people(), now, time)),
                database.read(tx -> ListPreview.changes(tx, outcome)));
    }

    private ListResult result(
            Caller caller,
            String sourceId,
            RowRuns.Outcome outcome,
            @Nullable Instant later,
            List<String> newGroups,
            List<String> ignored) {
        return database.read(
                tx -> ListResult.of(sourceId, outcome, later, newGroups, ignored, row -> cardProblem(tx, caller, row)));
    }

    /** Only an admin is told who has the card. */
    private static Message cardProblem(Tx tx, Caller caller, PulledRow row) {
        List<CredentialHash> hashes = isAdmin(caller)
                ? row.cards().stream().flatMap(RecordCard::allHashes).toList()
                : List.of();
        return CardStore.byHashes(tx, hashes).stream()
                .findFirst()
                .map(card -> Message.of(
                        "row.card-held-by", PersonStore.get(tx, card.userId()).name()))
                .orElse(Message.of("row-outcome.CARD_TAKEN"));
    }

    public void requireNear(@Nullable Instant at) {
        if (at != null && at.isAfter(clock.instant().plus(LONGEST_WAIT))) {
            throw Refusal.invalid("too_far_ahead", LONGEST_WAIT.toDays());
        }
    }

    /** Null for at once. If all the rows start in the future, the list takes effect at the earliest start. */
    private @Nullable Instant laterTime(ImportParser.Parsed file, @Nullable Instant at) {
        requireNear(at);
        Instant now = clock.instant();
        Instant time = at != null
                ? at
                : file.file().rows().stream()
                        .filter(row -> row.problem() == null || !row.active())
                        .map(row -> requireNonNullElse(row.period().from(), now))
                        .min(Comparator.naturalOrder())
                        .orElse(now);
        return time.isAfter(now) ? time.truncatedTo(ChronoUnit.MILLIS) : null;
    }

    private void record(Tx tx, Caller caller, Source list, ImportParser.Parsed file, @Nullable Instant later) {
        int rows = file.file().rows().size();
        audit.record(
                tx,
                caller.actor(),
                "source.upload",
                list.subject(),
                "rows=" + rows + (later == null ? "" : ", at=" + later),
                later == null
                        ? Message.of("audit.uploaded", rows)
                        : Message.of("audit.uploaded-for", rows, site.localTime(later)));
    }

    private static boolean isAdmin(Caller caller) {
        return caller.may(Permission.SYNC_MANAGE);
    }

    private static RowPull.Scope scope(boolean byAdmin) {
        return byAdmin ? RowPull.Scope.WHOLE : RowPull.Scope.WHOLE_UNATTENDED;
    }
}
