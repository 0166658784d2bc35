package dev.smartbox.provisioning.ergoflow;

import static java.util.stream.Collectors.toSet;

import dev.smartbox.protocol.card.CardNumber;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.ExpectedPeople;
import dev.smartbox.provisioning.plan.UserRecord;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads the list of people, twice if someone expected is not on it. */
record PeopleList(PageReader pages, ApiProfile profile) {
    private static final int MAX_FIELD_NAMES = 100;

    List<UserRecord> read(Set<CardNumber> expected) {
        Set<UserRecord> first = readOnce();
        if (expected.isEmpty() || ExpectedPeople.areAmong(expected, numbersIn(first))) {
            return List.copyOf(first);
        }

        Set<UserRecord> second = readOnce();
        Set<CardNumber> readAgain = ExpectedPeople.looseForms(numbersIn(second));
        first.removeIf(user -> CardNumber.parse(user.userNumber())
                .map(ExpectedPeople::looseForm)
                .filter(readAgain::contains)
                .isPresent());
        second.addAll(first);
        return List.copyOf(second);
    }

    /** Reads one page, and says where it does not fit the profile. */
    ConnectionProbe probe(ClientTime time) {
        Set<String> fieldNames = new LinkedHashSet<>();
        ListReading<UserRecord> listing = newListing();
        int pageSize = pages.readFirst(request(), fields -> {
            listing.add(fields);
            fields.values().keySet().stream()
                    .filter(name -> name.codePoints().anyMatch(Character::isLetter))
                    .limit(MAX_FIELD_NAMES - fieldNames.size())
                    .forEach(fieldNames::add);
        });

        List<Message> warnings = misfits(listing.records());
        time.warning().ifPresent(warnings::add);
        NumberSurvey numbers = NumberSurvey.of(
                listing.records().stream().map(UserRecord::userNumber).toList());
        numbers.warning().ifPresent(warnings::add);
        return new ConnectionProbe(
                List.copyOf(fieldNames),
                pageSize,
                time.offsetSeconds(),
                numbers.description(),
                numbers.damaged(),
                List.copyOf(warnings));
    }

    private List<Message> misfits(Set<UserRecord> users) {
        List<Message> warnings = new ArrayList<>();
        if (users.isEmpty()) {
            warnings.add(Message.of("ergoflow.lists-nobody"));
            return warnings;
        }
        if (noneHasANumber(users)) {
            warnings.add(Message.of("ergoflow.no-numbers"));
        }
        if (noneHasAFlag(users)) {
            warnings.add(Message.of("ergoflow.no-flags"));
        }
        if (users.stream().allMatch(user -> user.name().isEmpty())) {
            warnings.add(Message.of("ergoflow.no-names"));
        }
        if (profile.personIdField() != null
                && users.stream().allMatch(user -> user.upstreamId().isEmpty())) {
            warnings.add(Message.of("ergoflow.no-ids"));
        }
        return warnings;
    }

    private Set<UserRecord> readOnce() {
        Set<UserRecord> users = pages.readAll(request(), newListing());
        if (!users.isEmpty() && noneHasANumber(users)) {
            throw request().failure(Message.of("because.no-numbers", "userNumberField"));
        }
        if (!users.isEmpty() && noneHasAFlag(users)) {
            throw request().failure(Message.of("because.no-flags"));
        }
        return users;
    }

    private ErgoFlowRequest request() {
        return ErgoFlowRequest.get(ErgoFlowRequest.Subject.PEOPLE, profile.usersPath());
    }

    private ListReading<UserRecord> newListing() {
        return new ListReading<>(
                new RecordMapper(profile)::user,
                user -> (long) user.userNumber().length()
                        + user.name().length()
                        + user.upstreamId().length());
    }

    private static boolean noneHasAFlag(Set<UserRecord> users) {
        return users.stream().allMatch(user -> user.allowLogin() == UserRecord.AllowLogin.UNREADABLE);
    }

    private static boolean noneHasANumber(Set<UserRecord> users) {
        return users.stream().allMatch(user -> user.userNumber().isBlank());
    }

    private static Set<CardNumber> numbersIn(Set<UserRecord> users) {
        return users.stream()
                .flatMap(user -> CardNumber.parse(user.userNumber()).stream())
                .collect(toSet());
    }
}
