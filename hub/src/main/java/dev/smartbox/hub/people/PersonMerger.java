package dev.smartbox.hub.people;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.people.personal.PersonalRows;
import dev.smartbox.protocol.text.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes two people one. It cannot be undone. */
public final class PersonMerger {
    record Merge(Person survivor, Person merged) {}

    private final PersonPublisher publisher;
    private final Audit audit;
    private final List<PersonalRows> stores;

    public PersonMerger(PersonPublisher publisher, Audit audit, List<PersonalRows> stores) {
        this.publisher = publisher;
        this.audit = audit;
        this.stores = stores;
    }

    /** What the survivor would be. */
    Person result(Tx tx, Person survivor, Person merged) {
        return survivor.joinedBy(merged)
                .holding(publisher.sources().of(tx, List.of(survivor.id(), merged.id())), publisher.now());
    }

    /**
     * The survivor keeps its id, role, dates and Keycloak account, and is blocked if either was. The caller holds the feed's
     * lock, and then refreshes those whom this returns.
     */
    public List<String> merge(Tx tx, Actor actor, Person survivor, Person merged) {
        return merge(tx, actor, List.of(new Merge(survivor, merged)));
    }

    /** The same for several pairs, with nobody in two of them. */
    List<String> merge(Tx tx, Actor actor, List<Merge> merges) {
        Map<String, String> survivors = new LinkedHashMap<>();
        merges.forEach(
                merge -> survivors.put(merge.merged().id(), merge.survivor().id()));
        List<String> touched = new ArrayList<>(survivors.values());
        touched.addAll(survivors.keySet());
        requireMergeable(touched);
        QuestionStore.about(tx, touched).forEach(question -> touched.addAll(question.people()));

        LastDayNotes.merging(tx, merges, publisher.now());
        stores.forEach(store -> store.move(tx, survivors));
        List<PersonStore.Update> joined = merges.stream()
                .map(merge -> new PersonStore.Update(
                        merge.survivor(), merge.survivor().joinedBy(merge.merged())))
                .toList();
        PersonStore.update(tx, joined);
        PersonNotes.merged(tx, joined.stream().map(PersonStore.Update::after).toList(), publisher.now());
        audit.recordAll(
                tx,
                actor,
                merges.stream()
                        .map(merge -> new Audit.Line(
                                "user.merge",
                                merge.survivor().subject(),
                                merge.merged().id(),
                                Message.of("audit.merged", merge.merged().name())))
                        .toList());
        return touched.stream().filter(id -> !survivors.containsKey(id)).toList();
    }

    static void requireMergeable(List<String> personIds) {
        if (personIds.contains(Person.LOCAL_ADMIN.id())) {
            throw Refusal.conflict("local_admin_not_merged");
        }
    }
}
