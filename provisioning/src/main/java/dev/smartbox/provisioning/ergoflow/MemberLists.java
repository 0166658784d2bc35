package dev.smartbox.provisioning.ergoflow;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.PulledGroup;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Reads the member lists of one pull. One that fails is {@link PulledGroup.Unreadable} and fails nothing else. After a
 * few failures the others get no retries, and once failures have wasted enough time the rest are left unread.
 */
final class MemberLists {
    private static final int FAILURES_WITH_RETRIES = 4;

    private final PageReader pages;
    private final ApiProfile profile;
    private final Duration mayWaste;
    private final AtomicLong bytes = new AtomicLong();
    private final AtomicInteger failures = new AtomicInteger();
    private final AtomicLong wastedNanos = new AtomicLong();

    MemberLists(PageReader pages, ApiProfile profile, Duration mayWaste) {
        this.pages = pages;
        this.profile = profile;
        this.mayWaste = mayWaste;
    }

    PulledGroup.Members read(String group, Set<CardNumber> expected) {
        if (group.isBlank()
                || group.length() > RecordMapper.MAX_TEXT
                || !UTF_8.newEncoder().canEncode(group)) {
            return new PulledGroup.Unreadable(Message.of("ergoflow.bad-group-number", RecordMapper.MAX_TEXT));
        }
        if (wastedNanos.get() > mayWaste.toNanos()) {
            return new PulledGroup.Unreadable(Message.of("ergoflow.members-not-asked"));
        }

        long start = System.nanoTime();
        ListReading<String> first = newListing();
        ListReading<String> second = newListing();
        try {
            Set<CardNumber> members = readOnce(group, first);
            if (!members.containsAll(expected)) {
                members.addAll(readOnce(group, second));

                // The readings mostly hold the same people, so only the larger counts against the limit.
                (first.records().size() < second.records().size() ? first : second).discard();
            }
            return new PulledGroup.Listed(members);
        } catch (ErgoFlowFailure failure) {
            first.discard();
            second.discard();
            failures.incrementAndGet();
            wastedNanos.addAndGet(System.nanoTime() - start);
            return new PulledGroup.Unreadable(failure.explanation());
        }
    }

    private Set<CardNumber> readOnce(String group, ListReading<String> listing) {
        String path = profile.groupsPrefix() + "/user-groups/" + ErgoFlowRequest.segment(group) + "/members";
        ErgoFlowRequest request = ErgoFlowRequest.get(ErgoFlowRequest.Subject.MEMBERS, path);
        Set<String> numbers =
                pages.readAll(failures.get() < FAILURES_WITH_RETRIES ? request : request.withoutRetries(), listing);
        if (numbers.equals(Set.of(""))) {
            throw request.failure(Message.of("because.no-numbers", "memberNumberField"));
        }

        Set<CardNumber> members = HashSet.newHashSet(numbers.size());
        numbers.forEach(number -> CardNumber.parse(number).ifPresent(members::add));
        return members;
    }

    private ListReading<String> newListing() {
        return new ListReading<>(new RecordMapper(profile)::member, String::length, bytes);
    }
}
