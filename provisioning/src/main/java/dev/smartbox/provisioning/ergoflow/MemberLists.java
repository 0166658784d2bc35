package dev.smartbox.provisioning.ergoflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.ExpectedPeople;
import dev.smartbox.provisioning.plan.PulledGroup;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Reads the member lists of one pull. One that fails is {@link PulledGroup.Unreadable} and fails nothing else. After a
 * few failures the others get no retries, and once failures have wasted enough time the rest are left unread.
 */
final class MemberLists {
    private static final int FAILURES_WITH_RETRIES = 4;

    private static final int MAX_MEMBERSHIPS = 500_000;

    private final PageReader pages;
    private final ApiProfile profile;
    private final Duration mayWaste;
    /** One object for each person, however many groups they are in. */
    private final Map<CardNumber, CardNumber> people = new HashMap<>();

    private int memberships;
    private final AtomicInteger asked = new AtomicInteger();
    private final Queue<ErgoFlowFailure> refusals = new ConcurrentLinkedQueue<>();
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
        asked.incrementAndGet();
        try {
            Set<CardNumber> members = readOnce(group);
            if (!ExpectedPeople.areAmong(expected, members)) {
                members.addAll(readOnce(group));
            }
            return kept(members);
        } catch (ErgoFlowFailure failure) {
            if (failure.hasStatus(401, 403)) {
                refusals.add(failure);
            }
            failures.incrementAndGet();
            wastedNanos.addAndGet(System.nanoTime() - start);
            return new PulledGroup.Unreadable(failure.explanation());
        }
    }

    /** An account that may read no member list would leave everyone in their groups for ever. */
    void failIfAllWereRefused() {
        if (!refusals.isEmpty() && refusals.size() == asked.get()) {
            throw new ErgoFlowFailure(
                    Message.of("ergoflow.no-member-list", refusals.element().explanation()));
        }
    }

    private synchronized PulledGroup.Members kept(Set<CardNumber> members) {
        if (memberships + members.size() > MAX_MEMBERSHIPS) {
            return new PulledGroup.Unreadable(Message.of("ergoflow.too-many-members", MAX_MEMBERSHIPS));
        }
        memberships += members.size();
        return new PulledGroup.Listed(members.stream()
                .map(number -> people.computeIfAbsent(number, first -> first))
                .collect(toSet()));
    }

    private Set<CardNumber> readOnce(String group) {
        ListReading<String> listing = new ListReading<>(new RecordMapper(profile)::member, String::length);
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
}
