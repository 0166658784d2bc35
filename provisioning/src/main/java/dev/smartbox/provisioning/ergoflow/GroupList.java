package dev.smartbox.provisioning.ergoflow;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;

/** Reads the list of groups, twice if an expected one is not on it. */
record GroupList(Pages pages, Profile profile) {
    private static final int MAX_GROUPS = 10_000;

    Collection<Records.Group> read(Set<String> expected) {
        Map<String, Records.Group> groups = readOnce();
        if (!groups.keySet().containsAll(expected)) {
            groups.putAll(readOnce());
        }
        return groups.values();
    }

    private Map<String, Records.Group> readOnce() {
        Request request = Request.get("the list of groups", profile.groupsPrefix() + "/user-groups");
        Listing<Records.Group> listing = new Listing<>(
                new Records(profile)::group,
                group -> (long) group.number().length() + group.name().length(),
                new AtomicLong());
        Map<String, Records.Group> groups = new LinkedHashMap<>();
        pages.readAll(request, listing).forEach(group -> groups.put(group.number(), group));

        if (groups.size() > MAX_GROUPS) {
            throw request.failure(
                    "it holds more than the limit of " + MAX_GROUPS + "; check the profile's groupsPrefix");
        }
        if (groups.keySet().equals(Set.of(""))) {
            throw request.failure("no record has a number; check the profile's groupNumberField");
        }
        return groups;
    }
}
