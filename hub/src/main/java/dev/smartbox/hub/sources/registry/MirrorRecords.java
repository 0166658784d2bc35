package dev.smartbox.hub.sources.registry;

import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.people.HeldRecord;
import dev.smartbox.hub.people.SourceRecords;
import dev.smartbox.hub.sources.mirror.EmployeeStore;
import dev.smartbox.hub.sources.mirror.GroupStore;
import dev.smartbox.hub.sources.mirror.PlanRevisionStore;
import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.provisioning.plan.RecordKey;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Gives the {@code people} area what it needs from the mirror and the sources. */
public final class MirrorRecords implements SourceRecords {
    @Override
    public List<HeldRecord> of(Tx tx, Collection<String> personIds) {
        return EmployeeStore.ofPeople(tx, personIds);
    }

    @Override
    public Map<RecordKey, List<String>> groupsOf(Tx tx, List<HeldRecord> records) {
        return GroupStore.groupsOf(tx, records.stream().map(HeldRecord::key).toList());
    }

    @Override
    public Map<String, String> names(Tx tx) {
        return SourceStore.names(tx);
    }

    @Override
    public Optional<String> holderOf(Tx tx, CardNumber number) {
        return EmployeeStore.withHolders(tx, List.of(RecordKey.of(number))).stream()
                .findFirst()
                .map(HeldRecord::personId);
    }

    @Override
    public Optional<CardNumber> spelledLike(Tx tx, CardNumber spelling) {
        return EmployeeStore.keyOfSpelling(tx, spelling);
    }

    @Override
    public List<String> filling(Tx tx, String groupId) {
        return SourceStore.filling(tx, groupId);
    }

    @Override
    public void outdatePlans(Tx tx) {
        PlanRevisionStore.raise(tx);
    }
}
