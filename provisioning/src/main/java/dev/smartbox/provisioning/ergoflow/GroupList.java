package dev.smartbox.provisioning.ergoflow;

import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.ExpectedPeople;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** Reads the list of groups, twice if an expected one is not on it. */
record GroupList(PageReader pages, ApiProfile profile) {
    private static final int MAX_GROUPS = 10_000;

    Collection<RecordMapper.Group> read(ExpectedPeople expected) {
        Map<String, RecordMapper.Group> groups = readOnce();
        if (!expected.groupsAreAmong(groups.keySet())) {
            groups.putAll(readOnce());
        }
        return groups.values();
    }

    private Map<String, RecordMapper.Group> readOnce() {
        ErgoFlowRequest request =
                ErgoFlowRequest.get(ErgoFlowRequest.Subject.GROUPS, profile.groupsPrefix() + "/user-groups");
        ListReading<RecordMapper.Group> listing = new ListReading<>(
                new RecordMapper(profile)::group,
                group -> (long) group.number().length() + group.name().length());
        Map<String, RecordMapper.Group> groups = new LinkedHashMap<>();
        pages.readAll(request, listing).forEach(group -> groups.put(group.number(), group));

        if (groups.size() > MAX_GROUPS) {
            throw request.failure(Message.of("because.too-many-groups", MAX_GROUPS));
        }
        if (groups.keySet().equals(Set.of(""))) {
            throw request.failure(Message.of("because.no-numbers", "groupNumberField"));
        }
        return groups;
    }
}
