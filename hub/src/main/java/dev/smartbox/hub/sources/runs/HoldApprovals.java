package dev.smartbox.hub.sources.runs;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.audit.AuditSubject;
import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.HeldRecord;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.sources.holders.RecordFollower;
import dev.smartbox.hub.sources.mirror.EmployeeStore;
import dev.smartbox.hub.sources.mirror.GroupStore;
import dev.smartbox.hub.sources.mirror.GroupStore.Member;
import dev.smartbox.hub.sources.mirror.HeldGroup;
import dev.smartbox.hub.sources.mirror.HeldMemberStore;
import dev.smartbox.hub.sources.mirror.PlanRevisionStore;
import dev.smartbox.hub.sources.mirror.WaitingRowStore;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.ChangeKind;
import dev.smartbox.provisioning.plan.MirrorState;
import dev.smartbox.provisioning.plan.RecordKey;
import dev.smartbox.provisioning.plan.RunNote;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** An admin's approval of what the guard holds. Each appears in the history of runs and in the audit list. */
public final class HoldApprovals {
    /** The records that got another person or card, and those that left. */
    public record Approved(int changed, int deactivated) {
        public int total() {
            return changed + deactivated;
        }
    }

    /** {@code audited} has the keys of the groups that are in the audit list already. */
    private record GroupApproval(
            Actor admin, Map<String, HeldGroup> groups, Set<String> audited, ApprovalRecord history) {
        HeldGroup groupOf(Member member) {
            return requireNonNull(groups.get(member.groupNumber()));
        }
    }

    private final Database database;
    private final Feed feed;
    private final RecordFollower follower;
    private final RowRuns rowRuns;
    private final Audit audit;
    private final Clock clock;

    public HoldApprovals(
            Database database, Feed feed, RecordFollower follower, RowRuns rowRuns, Audit audit, Clock clock) {
        this.rowRuns = rowRuns;
        this.database = database;
        this.feed = feed;
        this.follower = follower;
        this.audit = audit;
        this.clock = clock;
    }

    /** Deactivates those of ErgoFlow's records that are still held, and gives their count. One that has reappeared is left alone. */
    public int approveNumbers(Actor admin, List<String> userNumbers) {
        return dismiss(
                admin,
                RecordKey.ERGOFLOW,
                userNumbers.stream()
                        .map(text -> RecordKey.of(Refusal.unlessValid("bad_number", () -> new CardNumber(text))))
                        .collect(toSet()));
    }

    /** Does what the guard holds for these people. A record that is no longer held is left alone. */
    public Approved approvePeople(Actor admin, String sourceId, List<String> personIds) {
        Map<RecordKey, HeldRecord> held = database.read(tx -> Batches.of(Set.copyOf(personIds)).stream()
                .flatMap(batch -> EmployeeStore.ofPeople(tx, batch).stream())
                .filter(record ->
                        record.key().sourceId().equals(sourceId) && record.status() == MirrorState.MirrorStatus.HELD)
                .collect(toMap(HeldRecord::key, record -> record)));
        Set<RecordKey> changes = database.read(tx -> WaitingRowStore.awaitingApproval(tx, held.keySet()))
                .keySet();
        if (!changes.isEmpty()) {
            rowRuns.approve(
                    sourceId,
                    changes,
                    () -> Batches.ofPeople(changes)
                            .forEach(batch -> database.change(tx -> record(
                                    tx,
                                    admin,
                                    batch.stream()
                                            .map(key -> requireNonNull(held.get(key)))
                                            .toList()))));
        }
        return new Approved(
                changes.size(),
                dismiss(
                        admin,
                        sourceId,
                        held.keySet().stream()
                                .filter(key -> !changes.contains(key))
                                .collect(toSet())));
    }

    private int dismiss(Actor admin, String sourceId, Set<RecordKey> keys) {
        ApprovalRecord history = new ApprovalRecord(sourceId, clock);
        Comparator<RecordKey> order = database.read(tx -> EmployeeStore.byHolder(tx, keys));
        return Batches.ofPeople(keys.stream().sorted(order).toList()).stream()
                .mapToInt(batch -> database.write(tx -> dismiss(tx, admin, batch, history)))
                .sum();
    }

    private void record(Tx tx, Actor admin, List<HeldRecord> records) {
        audit.recordAll(
                tx,
                admin,
                records.stream()
                        .map(record -> new Audit.Line(
                                record.key().ofErgoFlow() ? "ergoflow.approve" : "source.approve",
                                new AuditSubject(record.personId(), record.name()),
                                ""))
                        .toList());
    }

    /** Takes the held members out of these groups, and gives their count. An id that is out of date is left alone. */
    public int approveGroups(Actor admin, String sourceId, List<String> ids) {
        // The members are read first. If a run adds to a hold just then, its id no longer matches.
        List<Member> members = database.read(tx -> HeldMemberStore.all(tx, sourceId));
        Set<String> wanted = Set.copyOf(ids);
        Map<String, HeldGroup> groups = database.read(tx -> HeldMemberStore.groups(tx, sourceId)).stream()
                .filter(group -> wanted.contains(group.id()))
                .collect(toMap(HeldGroup::groupNumber, group -> group));
        GroupApproval approval = new GroupApproval(admin, groups, new HashSet<>(), new ApprovalRecord(sourceId, clock));
        List<Member> approved = members.stream()
                .filter(member -> groups.containsKey(member.groupNumber()))
                .toList();
        Comparator<RecordKey> order = database.read(tx -> EmployeeStore.byHolder(
                tx, approved.stream().map(Member::userNumber).toList()));
        return Batches.ofPeople(approved.stream()
                        .sorted(Comparator.comparing(Member::userNumber, order))
                        .toList())
                .stream()
                .mapToInt(batch -> database.write(tx -> remove(tx, approval, batch)))
                .sum();
    }

    private int dismiss(Tx tx, Actor admin, List<RecordKey> batch, ApprovalRecord history) {
        feed.lock(tx);
        List<RecordKey> held = EmployeeStore.held(tx, batch);
        // ErgoFlow's next run ends their memberships. A list may not come again for weeks.
        GroupStore.leaveAll(tx, held.stream().filter(key -> !key.ofErgoFlow()).toList(), clock.instant());
        List<HeldRecord> records = follower.dismiss(tx, held, clock.instant());
        PlanRevisionStore.raise(tx);

        record(tx, admin, records);
        history.add(
                tx,
                records.stream()
                        .map(record -> new RunNote(ChangeKind.LEFT, record.key(), record.name(), ""))
                        .toList());
        return held.size();
    }

    private int remove(Tx tx, GroupApproval approval, List<Member> batch) {
        feed.lock(tx);
        List<Member> held = HeldMemberStore.among(tx, batch);
        if (held.isEmpty()) {
            return 0;
        }
        List<RecordKey> keys = held.stream().map(Member::userNumber).distinct().toList();
        GroupStore.leave(tx, held, clock.instant());
        follower.refresh(tx, keys);
        PlanRevisionStore.raise(tx);

        Map<RecordKey, EmployeeStore.Holder> holders = EmployeeStore.holders(tx, keys);
        List<RunNote> notes = new ArrayList<>();
        for (Member member : held) {
            HeldGroup group = approval.groupOf(member);
            if (approval.audited().add(group.groupNumber())) {
                audit.record(
                        tx,
                        approval.admin(),
                        member.userNumber().ofErgoFlow() ? "ergoflow.approve-group" : "source.approve-group",
                        AuditSubject.named(group.label()),
                        "count=" + group.count(),
                        Message.of("audit.members-approved", group.count()));
            }
            Optional.ofNullable(holders.get(member.userNumber()))
                    .ifPresent(holder -> notes.add(
                            RunNote.moved(holder.userNumber(), holder.name(), List.of(group.label()), List.of())));
        }
        approval.history().add(tx, notes);
        return held.size();
    }
}
