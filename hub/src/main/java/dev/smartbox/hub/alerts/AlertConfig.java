package dev.smartbox.hub.alerts;

import dev.smartbox.hub.outbox.OutboxChannel;
import dev.smartbox.protocol.text.Language;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who is told of alerts, and how. An address may hold a token, so none goes into a log or a message.
 *
 * @param revision rises with each change
 */
public record AlertConfig(
        List<String> emails,
        Language language,
        @Nullable String webhookUrl,
        @Nullable String sealedSecret,
        @Nullable String heartbeatUrl,
        int graceSeconds,
        long revision) {

    /** The channels that are set up. */
    public List<OutboxChannel> channels() {
        return Stream.of(OutboxChannel.EMAIL, OutboxChannel.WEBHOOK)
                .filter(channel -> channel == OutboxChannel.EMAIL ? !emails.isEmpty() : webhookUrl != null)
                .toList();
    }

    /** The API's names of the fields that differ. */
    List<String> differences(AlertConfig other) {
        return Map.of(
                        "emails",
                        emails.equals(other.emails),
                        "language",
                        language == other.language,
                        "webhookUrl",
                        Objects.equals(webhookUrl, other.webhookUrl),
                        "webhookSecret",
                        Objects.equals(sealedSecret, other.sealedSecret),
                        "heartbeatUrl",
                        Objects.equals(heartbeatUrl, other.heartbeatUrl),
                        "graceSeconds",
                        graceSeconds == other.graceSeconds)
                .entrySet()
                .stream()
                .filter(same -> !same.getValue())
                .map(Map.Entry::getKey)
                .sorted()
                .toList();
    }

    @Override
    public String toString() {
        return "AlertConfig[" + revision + "]";
    }
}
