package dev.smartbox.hub.alerts;

import dev.smartbox.hub.outbox.OutboxChannel;
import dev.smartbox.hub.site.Site;
import dev.smartbox.protocol.text.Language;
import dev.smartbox.protocol.wire.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One message: conditions of one kind that began or ended together, or a test. */
record Announcement(Type type, List<Alert> alerts) {
    static final Announcement TEST = new Announcement(Type.TEST, List.of());
    private static final int MAX_LINES = 100;

    enum Type {
        RAISED,
        CLEARED,
        TEST
    }

    private record WebhookBody(String type, String text, List<Alert> alerts) {}

    /** A channel is not told of its own failure, since it would hear of that only when it works again. */
    Announcement toldOn(OutboxChannel channel) {
        Alert.Key own = new Alert.Key(AlertCode.DELIVERY_FAILING, channel.name());
        return new Announcement(
                type, alerts.stream().filter(alert -> !alert.key().equals(own)).toList());
    }

    String title(Language language) {
        return switch (type) {
            case RAISED -> language.say("announcement.raised", code().title(), alerts.size());
            case CLEARED -> language.say("announcement.cleared", code().title(), alerts.size());
            case TEST -> language.say("announcement.test");
        };
    }

    String text(Language language, Site site) {
        List<String> lines = new ArrayList<>(List.of(title(language), ""));
        lines.add(
                switch (type) {
                    case RAISED -> code().advice().in(language);
                    case CLEARED -> language.say("announcement.cleared-lead");
                    case TEST -> language.say("announcement.test-lead");
                });
        lines.add("");

        alerts.stream()
                .limit(MAX_LINES)
                .forEach(alert -> lines.add(language.say(
                        "announcement.line", alert.message().in(language).strip(), site.localTime(alert.since()))));
        if (alerts.size() > MAX_LINES) {
            lines.add(language.say("alerts.more", alerts.size() - MAX_LINES));
        }
        return String.join("\n", lines).strip();
    }

    String webhookBody(Language language, Site site) {
        return Json.write(
                new WebhookBody("alert." + type.name().toLowerCase(Locale.ROOT), text(language, site), alerts),
                language);
    }

    private AlertCode code() {
        return alerts.getFirst().code();
    }
}
