package dev.smartbox.hub.health.alerts;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.kiosks.Kiosk;
import dev.smartbox.hub.kiosks.KioskFleet;
import dev.smartbox.hub.kiosks.KioskHealth;
import dev.smartbox.hub.kiosks.KioskSigns;
import dev.smartbox.hub.kiosks.KioskStore;
import dev.smartbox.hub.kiosks.Kiosks;
import dev.smartbox.hub.kiosks.RuleCoverage;
import dev.smartbox.hub.people.directory.NameDirectory;
import dev.smartbox.hub.people.stops.NoteStore;
import dev.smartbox.program.Version;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.provisioning.plan.GroupKeys;
import java.lang.module.ModuleDescriptor;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** What is wrong with the kiosks in service, and with their rules. */
public record KioskConditions(Database database, Kiosks kiosks) implements ConditionSource {
    private static final String HUB_VERSION = Version.current();
    private static final int KIOSKS_NAMED = 10;

    /** By the start of the fault's code. */
    private static final Map<String, AlertCode> FAULTS_WITH_OWN_ALERT = Map.of(
            "fault.application-down", AlertCode.APPLICATION_DOWN,
            "fault.screen-down", AlertCode.SCREEN_DOWN,
            "fault.update-failed", AlertCode.UPDATE_FAILED);

    @Override
    public List<Alert> conditions(Instant now) {
        List<Kiosk> fleet = KioskFleet.of(kiosks).kiosks();
        KioskSigns signs = database.read(tx -> KioskSigns.read(tx, now));
        List<Alert> alerts = new ArrayList<>(goneGroups(fleet, now));
        alerts.addAll(unheldQualifications(fleet, now));
        for (Kiosk kiosk : fleet) {
            outdated(kiosk, now).ifPresent(alerts::add);
            silence(kiosk, now).ifPresent(alerts::add);
            sign(AlertCode.KIOSK_CLONED, kiosk, signs.cloned(), "condition.cloned")
                    .ifPresent(alerts::add);
            sign(AlertCode.READER_CHATTER, kiosk, signs.chattering(), "condition.chatter")
                    .ifPresent(alerts::add);
            KioskHealth report = kiosk.report();
            if (report != null) {
                problems(report)
                        .forEach((code, sentences) ->
                                alerts.add(about(code, kiosk, now, ForeignText.cleaned(Message.sentences(sentences)))));
            }
        }
        signs.restoredAt().ifPresent(at -> alerts.add(new Alert(AlertCode.RESTORED, "hub", at, restored(signs, at))));
        signs.unknownTokens()
                .forEach((address, since) -> alerts.add(new Alert(
                        AlertCode.KIOSK_UNKNOWN, address, since, Message.of("condition.unknown-kiosk", address))));
        return alerts;
    }

    @Override
    public Optional<Message> removal(Alert ended) {
        boolean revoked =
                ended.code().isAboutAKiosk() && database.read(tx -> KioskStore.isRevoked(tx, ended.subject()));
        return revoked ? Optional.of(Message.of("removal.kiosk")) : Optional.empty();
    }

    private Message restored(KioskSigns signs, Instant at) {
        long stops = database.read(tx -> NoteStore.countCameBack(tx, at));
        List<Message> sentences = new ArrayList<>(
                List.of(Message.of("condition.restored"), Message.of("condition.stops-came-back", stops)));
        if (signs.notesUnreadable()) {
            sentences.add(Message.of("condition.notes-unreadable"));
        }
        return Message.sentences(sentences);
    }

    /** A kiosk that has only just been enrolled is not silent yet. */
    private static Optional<Alert> silence(Kiosk kiosk, Instant now) {
        return Stream.concat(Stream.ofNullable(kiosk.lastSeenAt()), Stream.ofNullable(kiosk.enrolledAt()))
                .max(Comparator.naturalOrder())
                .filter(heard -> !heard.plus(Kiosk.ONLINE_FOR).isAfter(now))
                .map(heard -> about(AlertCode.KIOSK_SILENT, kiosk, heard, Message.of("condition.silent")));
    }

    private static Optional<Alert> sign(AlertCode code, Kiosk kiosk, Map<String, Instant> starts, String sentence) {
        return Optional.ofNullable(starts.get(kiosk.id()))
                .map(since -> about(code, kiosk, since, Message.of(sentence)));
    }

    private static Map<AlertCode, List<Message>> problems(KioskHealth report) {
        Map<AlertCode, List<Message>> problems = new EnumMap<>(AlertCode.class);
        BiConsumer<AlertCode, Message> add = (code, sentence) ->
                problems.computeIfAbsent(code, first -> new ArrayList<>()).add(sentence);
        report.faults().forEach(fault -> add.accept(kindOf(fault), fault));
        if (!report.clockTrusted()) {
            add.accept(AlertCode.KIOSK_FAULT, Message.of("condition.clock"));
        }
        if (report.readers().isEmpty()) {
            add.accept(AlertCode.NO_READER, Message.of("condition.no-reader"));
        }
        for (KioskHealth.Reader reader : report.readers()) {
            if (!reader.connected()) {
                add.accept(
                        AlertCode.READER_DOWN,
                        Message.of(
                                "condition.reader",
                                reader.spec(),
                                requireNonNullElse(reader.problem(), Message.verbatim(""))));
            }
        }
        return problems;
    }

    private static AlertCode kindOf(Message fault) {
        return FAULTS_WITH_OWN_ALERT.entrySet().stream()
                .filter(kind -> fault.code().startsWith(kind.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(AlertCode.KIOSK_FAULT);
    }

    private static Optional<Alert> outdated(Kiosk kiosk, Instant now) {
        List<Message> sentences = Stream.concat(
                        Stream.ofNullable(kiosk.report())
                                .map(KioskHealth::version)
                                .filter(KioskConditions::isOlderThanHub)
                                .map(version ->
                                        ForeignText.cleaned(Message.of("condition.outdated", version, HUB_VERSION))),
                        kiosk.tooOld() ? Stream.of(Message.of("too-old.kiosk")) : Stream.empty())
                .toList();
        return sentences.isEmpty()
                ? Optional.empty()
                : Optional.of(about(AlertCode.KIOSK_OUTDATED, kiosk, now, Message.sentences(sentences)));
    }

    private static boolean isOlderThanHub(String version) {
        try {
            return ModuleDescriptor.Version.parse(version).compareTo(ModuleDescriptor.Version.parse(HUB_VERSION)) < 0;
        } catch (IllegalArgumentException noVersion) {
            return false;
        }
    }

    private List<Alert> goneGroups(List<Kiosk> fleet, Instant now) {
        Map<String, List<Kiosk>> byGroup = RuleCoverage.byGroup(fleet);
        return database.read(tx -> RuleCoverage.goneOrEmpty(tx, byGroup.keySet())).stream()
                .map(group -> goneGroup(group, requireNonNull(byGroup.get(group.id())), now))
                .toList();
    }

    private static Alert goneGroup(NameDirectory.Entry group, List<Kiosk> namedAt, Instant now) {
        List<String> names =
                namedAt.stream().limit(KIOSKS_NAMED).map(Kiosk::name).toList();
        return new Alert(
                AlertCode.RULE_GROUP_GONE,
                group.id(),
                now,
                Message.of(
                        group.gone() ? "condition.group-gone" : "condition.group-empty",
                        GroupKeys.label(group.id(), group.name()),
                        namedAt.size(),
                        names));
    }

    private List<Alert> unheldQualifications(List<Kiosk> fleet, Instant now) {
        Map<String, List<String>> requiredAt = new HashMap<>();
        fleet.forEach(kiosk -> kiosk.rule()
                .required()
                .forEach(id -> requiredAt
                        .computeIfAbsent(id, first -> new ArrayList<>())
                        .add(kiosk.name())));
        return database.read(tx -> RuleCoverage.heldByNobody(tx, List.copyOf(requiredAt.keySet()))).stream()
                .map(unheld -> {
                    List<String> names = requireNonNull(requiredAt.get(unheld.id()));
                    return new Alert(
                            AlertCode.NOBODY_QUALIFIED,
                            unheld.id(),
                            now,
                            Message.of(
                                    "condition.nobody-qualified",
                                    unheld.name(),
                                    names.size(),
                                    names.stream().limit(KIOSKS_NAMED).toList()));
                })
                .toList();
    }

    private static Alert about(AlertCode code, Kiosk kiosk, Instant since, Message what) {
        return new Alert(code, kiosk.id(), since, Message.of("condition.about", kiosk.name(), what));
    }
}
