package dev.smartbox.hub.history.reports;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.db.Batches;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Page;
import dev.smartbox.hub.base.db.Paging;
import dev.smartbox.hub.base.db.SortKey;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.base.web.CsvDownload;
import dev.smartbox.hub.base.web.Refusal;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.kiosks.Admissions;
import dev.smartbox.hub.kiosks.Kiosk;
import dev.smartbox.hub.kiosks.Kiosks;
import dev.smartbox.hub.kiosks.RuleHistory;
import dev.smartbox.hub.kiosks.RulePeriod;
import dev.smartbox.hub.kiosks.visitors.VisitorStore;
import dev.smartbox.hub.people.PeriodStore;
import dev.smartbox.hub.people.directory.NameDirectory;
import dev.smartbox.hub.people.qualifications.QualificationStore;
import dev.smartbox.protocol.text.Language;
import dev.smartbox.protocol.text.Message;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Answers "who could use this kiosk then, and why?" from the history of rules and of people. It never guesses. */
public final class AccessReports {
    public static final List<String> COLUMNS =
            List.of("machineName", "from", "until", "name", "because", "swipes", "userId", "swipesThatDay", "notes");

    private static final AccessReport.Admitted NOBODY =
            new AccessReport.Admitted("", TypedText.EMPTY, Message.verbatim(""), 0);

    /** The caller's clock may be this far ahead of the hub's. */
    private static final Duration CLOCK_SLACK = Duration.ofMinutes(1);

    private record Evidence(
            TimeSpan span,
            List<RulePeriod> rules,
            List<Message> notes,
            Admissions admissions,
            Set<String> people,
            Map<String, String> groupNames,
            Map<String, String> qualificationNames,
            List<AccessReport.Swiper> swipers,
            Map<String, Long> swipes) {}

    private final Database database;
    private final Site site;
    private final Kiosks kiosks;
    private final Clock clock;

    public AccessReports(Database database, Site site, Kiosks kiosks, Clock clock) {
        this.database = database;
        this.site = site;
        this.kiosks = kiosks;
        this.clock = clock;
    }

    public AccessReport report(String kioskId, TimeSpan asked, Paging paging) {
        Kiosk kiosk = kiosks.get(kioskId);
        return database.read(tx -> {
            Evidence evidence = gather(tx, kiosk, asked);
            List<String> found = paging.searches()
                    ? AccessQueries.matching(tx, evidence.people(), paging.search())
                    : AccessQueries.firstByName(tx, evidence.people(), (long) paging.page() * paging.perPage());
            List<String> shown = found.stream()
                    .skip((paging.page() - 1L) * paging.perPage())
                    .limit(paging.perPage())
                    .toList();
            Page<AccessReport.Admitted> page = new Page<>(
                    rows(tx, evidence, shown),
                    paging.searches() ? found.size() : evidence.people().size(),
                    paging.page(),
                    paging.perPage());
            Set<String> unexpected = evidence.swipers().stream()
                    .filter(swiper -> !asked.isMoment()
                            && !swiper.visitor()
                            && !evidence.people().contains(swiper.userId()))
                    .map(AccessReport.Swiper::userId)
                    .collect(toSet());
            return new AccessReport(
                    kiosk, evidence.span(), evidence.rules(), evidence.notes(), page, evidence.swipers(), unexpected);
        });
    }

    /** {@code wording} puts a column's name into the reader's words. */
    public Reply download(
            String kioskId,
            TimeSpan asked,
            String search,
            CsvDownload file,
            Language language,
            UnaryOperator<String> wording) {
        Kiosk kiosk = kiosks.get(kioskId);
        Evidence evidence = database.read(tx -> gather(tx, kiosk, asked));
        List<String> found = database.read(tx -> AccessQueries.matching(tx, evidence.people(), search));
        List<AccessReport.Swiper> entered = asked.isMoment()
                ? database.read(tx -> AccessQueries.swipers(tx, kioskId, evidence.span()))
                : evidence.swipers();
        Map<String, Long> entries = counts(entered);
        List<AccessReport.Admitted> others = database.read(tx -> others(tx, kioskId, evidence, entered, search));
        String notes = Message.sentences(evidence.notes()).in(language);

        // With nobody to list, the notes still need a row.
        Stream<AccessReport.Admitted> rows = found.isEmpty() && others.isEmpty() && !notes.isEmpty()
                ? Stream.of(NOBODY)
                : Stream.concat(
                        Batches.of(found).stream()
                                .flatMap(batch -> database.read(tx -> rows(tx, evidence, batch)).stream()),
                        others.stream());
        return file.of(
                "access.csv",
                COLUMNS.stream().map(wording).toList(),
                rows,
                row -> List.of(
                        kiosk.name(),
                        evidence.span().from(),
                        evidence.span().until().minusMillis(1),
                        row.name(),
                        row.because().in(language),
                        row.equals(NOBODY) ? "" : String.valueOf(entries.getOrDefault(row.userId(), 0L)),
                        row.userId(),
                        row.equals(NOBODY) ? "" : String.valueOf(row.swipes()),
                        notes));
    }

    /** Visitors who had a PIN, and whoever else was let in although the rule did not admit them. By name. */
    private static List<AccessReport.Admitted> others(
            Tx tx, String kioskId, Evidence evidence, List<AccessReport.Swiper> entered, String search) {
        Map<String, AccessReport.Swiper> others = new HashMap<>();
        entered.stream()
                .filter(swiper -> !evidence.people().contains(swiper.userId()))
                .forEach(swiper -> others.put(swiper.userId(), swiper));
        VisitorStore.withPinAt(
                        tx, kioskId, evidence.span().from(), evidence.span().until())
                .forEach((id, name) -> others.put(id, new AccessReport.Swiper(id, new TypedText(name), true, 0)));

        List<AccessReport.Admitted> rows = others.values().stream()
                .map(other -> new AccessReport.Admitted(
                        other.userId(),
                        other.name(),
                        Message.of(other.visitor() ? "access.visitor" : "access.unexpected"),
                        evidence.swipes().getOrDefault(other.userId(), 0L)))
                .sorted(Comparator.comparing(
                        (AccessReport.Admitted row) -> SortKey.of(row.name().value(), row.userId())))
                .toList();
        return Page.slice(
                        rows,
                        new Paging(search, 1, Integer.MAX_VALUE),
                        row -> row.name().value())
                .items();
    }

    private static Map<String, Long> counts(List<AccessReport.Swiper> swipers) {
        return swipers.stream().collect(toMap(AccessReport.Swiper::userId, AccessReport.Swiper::swipes));
    }

    public TimeSpan now() {
        return TimeSpan.moment(clock.instant());
    }

    private Evidence gather(Tx tx, Kiosk kiosk, TimeSpan asked) {
        List<RulePeriod> history = RuleHistory.of(tx, kiosk.id());
        TimeSpan span = knownPart(asked, history, PeriodStore.keptSince(tx));
        List<RulePeriod> rules = history.stream()
                .filter(period -> !spanOf(period).within(span).isEmpty())
                .toList();
        Admissions admissions = Admissions.during(
                tx, rules.stream().map(period -> inForce(period, span)).toList(), span.from(), span.until());
        List<AccessReport.Swiper> swipers = AccessQueries.swipers(
                tx,
                kiosk.id(),
                asked.isMoment() ? TimeSpan.day(LocalDate.ofInstant(span.from(), site.zone()), site.zone()) : span);
        return new Evidence(
                span,
                rules,
                new AccessNotes(site, kiosk, span, rules).notes(),
                admissions,
                admissions.people(),
                NameDirectory.named(tx, NameDirectory.Kind.GROUPS, admissions.groups()).stream()
                        .collect(toMap(NameDirectory.Entry::id, NameDirectory.Entry::name)),
                QualificationStore.names(tx),
                swipers,
                counts(swipers));
    }

    private TimeSpan knownPart(TimeSpan asked, List<RulePeriod> history, Instant peopleKeptSince) {
        TimeSpan now = now();
        if (asked.from().isAfter(now.from().plus(CLOCK_SLACK))) {
            throw Refusal.invalid("report_in_future");
        }
        Instant rulesKeptSince =
                history.isEmpty() ? now.until() : history.getFirst().since();
        TimeSpan kept = new TimeSpan(peopleKeptSince, now.until()).within(TimeSpan.of(rulesKeptSince, null));
        TimeSpan known = (asked.from().isAfter(now.from()) ? now : asked).within(kept);
        if (known.isEmpty()) {
            throw Refusal.conflict("no_history", site.localTime(kept.from()));
        }
        return known;
    }

    private static TimeSpan spanOf(RulePeriod period) {
        return TimeSpan.of(period.since(), period.until());
    }

    private static Admissions.RuleInForce inForce(RulePeriod period, TimeSpan asked) {
        TimeSpan part = spanOf(period).within(asked);
        return new Admissions.RuleInForce(period.rule(), part.from(), part.until());
    }

    private static List<AccessReport.Admitted> rows(Tx tx, Evidence evidence, List<String> ids) {
        return AccessQueries.names(tx, ids).stream()
                .map(person -> new AccessReport.Admitted(
                        person.id(),
                        person.name(),
                        because(evidence, person.id()),
                        evidence.swipes().getOrDefault(person.id(), 0L)))
                .toList();
    }

    private static Message because(Evidence evidence, String id) {
        Admissions.Grounds grounds = evidence.admissions().groundsOf(id);
        List<Message> sentences = new ArrayList<>();
        if (grounds.everyone()) {
            sentences.add(Message.of("access.everyone"));
        }
        if (!grounds.groups().isEmpty()) {
            sentences.add(Message.of(
                    "access.groups",
                    grounds.groups().stream()
                            .map(group -> evidence.groupNames().getOrDefault(group, group))
                            .toList()));
        }
        if (grounds.named()) {
            sentences.add(Message.of("access.named"));
        }
        if (!grounds.qualifications().isEmpty()) {
            sentences.add(Message.of(
                    "access.qualified",
                    grounds.qualifications().stream()
                            .map(held -> evidence.qualificationNames().getOrDefault(held, held))
                            .toList()));
        }
        return Message.sentences(sentences);
    }
}
