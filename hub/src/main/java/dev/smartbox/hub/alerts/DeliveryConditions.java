package dev.smartbox.hub.alerts;

import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.outbox.OutboxChannel;
import dev.smartbox.hub.outbox.OutboxStore;
import dev.smartbox.hub.visitors.VisitorReports;
import dev.smartbox.protocol.text.Message;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** The channels on which messages do not get through. The subject is the channel's name. */
public record DeliveryConditions(Database database) implements ConditionSource {
    @Override
    public List<Alert> conditions(Instant now) {
        return database.read(tx -> {
            List<Alert> alerts = new ArrayList<>();
            for (OutboxChannel channel : OutboxChannel.values()) {
                if (channel != OutboxChannel.ERGOFLOW || VisitorReports.areOn(tx)) {
                    OutboxStore.failure(tx, channel).ifPresent(why -> alerts.add(failing(channel.name(), why, now)));
                }
            }
            AlertConfigStore.heartbeatError(tx)
                    .ifPresent(why -> alerts.add(failing(AlertChannels.HEARTBEAT, why, now)));
            return alerts;
        });
    }

    private static Alert failing(String channel, Message why, Instant now) {
        return new Alert(
                AlertCode.DELIVERY_FAILING,
                channel,
                now,
                Message.of("condition.about", Message.of("channel." + channel), ForeignText.cleaned(why)));
    }
}
