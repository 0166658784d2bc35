package dev.smartbox.hub.health.alerts;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.outbox.Courier;
import dev.smartbox.hub.base.outbox.DeliveryResult;
import dev.smartbox.hub.base.outbox.Outbox;
import dev.smartbox.hub.base.outbox.OutboxChannel;
import dev.smartbox.hub.base.outbox.OutboxMessage;
import dev.smartbox.hub.base.outbox.OutboxStore;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.people.qualifications.HolderFilter;
import dev.smartbox.hub.people.qualifications.Qualification;
import dev.smartbox.hub.people.qualifications.QualificationHolders;
import dev.smartbox.hub.people.qualifications.QualificationStore;
import dev.smartbox.hub.people.qualifications.QualifiedPerson;
import dev.smartbox.protocol.text.Language;
import dev.smartbox.provisioning.plan.Validity;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * Tells each qualification's recipients, once a week or a day, for whom it ends soon. A waiting message holds only the
 * qualification's id. Its text is written when it is sent, so it never names someone who was erased or renewed meanwhile.
 */
public record ExpiryWarnings(Database database, Site site, AlertChannels channels, Clock clock) implements Courier {
    private static final int MAX_LINES = 1000;

    static Set<String> recipients(Tx tx) {
        return QualificationStore.all(tx).stream()
                .flatMap(kind -> kind.emails().stream())
                .collect(toSet());
    }

    /** A time with nobody to name does not count, so the next warning goes as soon as there is somebody. */
    public void queueDue(Outbox outbox) {
        Instant now = clock.instant();
        database.change(tx -> OutboxStore.keepOnly(tx, OutboxChannel.WARNINGS, recipients(tx)));
        for (Qualification kind : database.read(QualificationStore::all)) {
            if (!kind.emails().isEmpty()
                    && database.read(tx -> QualificationStore.isWarningDue(tx, kind.id(), now, kind.warningPause())
                            && QualificationHolders.count(tx, kind, now).ending() > 0)) {
                database.change(tx -> queue(tx, outbox, kind, now));
            }
        }
    }

    private static void queue(Tx tx, Outbox outbox, Qualification kind, Instant now) {
        if (QualificationStore.claimWarning(tx, kind.id(), now, kind.warningPause())) {
            kind.emails()
                    .forEach(email -> outbox.add(
                            tx,
                            new OutboxMessage(
                                    UUID.randomUUID().toString(),
                                    OutboxChannel.WARNINGS,
                                    email,
                                    kind.id(),
                                    now.plus(kind.warningPause()))));
        }
    }

    /** A message is dropped once it has nothing to say, or the next one is due. */
    @Override
    public DeliveryResult deliver(OutboxMessage message) {
        Instant now = clock.instant();
        return database.read(tx -> QualificationStore.find(tx, message.payload())
                        .filter(kind ->
                                kind.emails().contains(message.recipient()) && now.isBefore(message.expiresAt()))
                        .flatMap(kind -> letter(
                                message,
                                kind,
                                ending(tx, kind, now),
                                AlertConfigStore.get(tx).language())))
                .map(letter -> channels.mail(letter, AlertChannels.MAIL_WAIT))
                .orElse(DeliveryResult.DELIVERED);
    }

    private static List<QualifiedPerson> ending(Tx tx, Qualification kind, Instant now) {
        return HolderFilter.ENDING.among(QualificationHolders.list(tx, kind, now), kind, now);
    }

    private Optional<MailSender.Letter> letter(
            OutboxMessage message, Qualification kind, List<QualifiedPerson> ending, Language language) {
        if (ending.isEmpty()) {
            return Optional.empty();
        }
        List<String> lines = new ArrayList<>(List.of(language.say("warning.lead", kind.name(), kind.warnDays()), ""));
        ending.stream().limit(MAX_LINES).forEach(holder -> lines.add(line(holder, language)));
        if (ending.size() > MAX_LINES) {
            lines.add(language.say("alerts.more", ending.size() - MAX_LINES));
        }
        lines.addAll(List.of("", language.say(kind.warnsDaily() ? "warning.foot-daily" : "warning.foot")));
        return Optional.of(new MailSender.Letter(
                message.id(),
                List.of(message.recipient()),
                language.say("warning.subject", kind.name(), ending.size()),
                String.join("\n", lines),
                clock.instant()));
    }

    private String line(QualifiedPerson holder, Language language) {
        String name = holder.name().isEmpty()
                ? language.say("common.no-name")
                : holder.name().masked().value();
        String end = site.localEnd(requireNonNull(holder.validUntil()));
        Validity next = holder.next();
        return next == null
                ? language.say("warning.line", name, end)
                : language.say("warning.line-with-break", name, end, site.localTime(requireNonNull(next.from())));
    }
}
