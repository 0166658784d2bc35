package dev.smartbox.hub.panel.alerts;

import static java.util.stream.Collectors.toMap;

import dev.smartbox.hub.base.outbox.OutboxChannel;
import dev.smartbox.hub.base.text.TypedText;
import dev.smartbox.hub.health.alerts.Alert;
import dev.smartbox.hub.health.alerts.AlertCode;
import dev.smartbox.hub.health.alerts.SourceSubject;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.people.directory.NameDirectory;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An alert with the page where an admin deals with it.
 *
 * @param person the name of whom it is about. Only the panel shows one
 */
public record ShownAlert(Alert alert, String href, @Nullable TypedText person) {
    private static final Set<AlertCode> ABOUT_PEOPLE = Set.of(AlertCode.IDENTITY_QUESTION, AlertCode.BLOCKED_CARD_USED);

    public static List<ShownAlert> of(List<Alert> alerts, NameDirectory directory) {
        List<String> ids = alerts.stream()
                .filter(alert -> ABOUT_PEOPLE.contains(alert.code()))
                .map(Alert::subject)
                .toList();
        Map<String, String> names = directory.named(NameDirectory.Kind.PEOPLE, ids).stream()
                .collect(toMap(NameDirectory.Entry::id, NameDirectory.Entry::name));
        return alerts.stream()
                .map(alert -> new ShownAlert(alert, href(alert), TypedText.orNull(names.get(alert.subject()))))
                .toList();
    }

    private static String href(Alert alert) {
        SourceSubject of = SourceSubject.read(alert);
        return switch (alert.code()) {
            case SYNC_FAILING, SOURCE_STALE -> Urls.source(alert.subject());
            case KEYCLOAK_BEHIND -> Urls.ERGOFLOW;
            case SYNC_HELD ->
                of.part().equals("groups") ? Urls.heldGroups(of.sourceId()) : Urls.source(of.sourceId()) + "#held";
            case SYNC_SKIPS -> Urls.history(alert.subject());
            case MASS_SWITCH_OFF -> Urls.run(of.sourceId(), of.part());
            case IDENTITY_QUESTION, BLOCKED_CARD_USED -> Urls.user(alert.subject());
            case NOBODY_QUALIFIED -> Urls.qualification(alert.subject());
            case RULE_GROUP_GONE -> Urls.replaceGroup(alert.subject());
            case KIOSK_SILENT,
                    KIOSK_FAULT,
                    KIOSK_CLONED,
                    KIOSK_OUTDATED,
                    NO_READER,
                    READER_DOWN,
                    READER_CHATTER,
                    APPLICATION_DOWN,
                    SCREEN_DOWN,
                    UPDATE_FAILED -> Urls.kiosk(alert.subject());
            case KIOSK_UNKNOWN -> Urls.KIOSKS;
            case RESTORED -> Urls.AUDIT;
            case DELIVERY_FAILING -> pageOfChannel(alert.subject());
        };
    }

    private static String pageOfChannel(String channel) {
        if (channel.equals(OutboxChannel.WARNINGS.name())) {
            return Urls.QUALIFICATIONS;
        }
        return channel.equals(OutboxChannel.ERGOFLOW.name()) ? Urls.VISITORS : Urls.ALERT_SETTINGS;
    }
}
