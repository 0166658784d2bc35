package dev.smartbox.hub.alerts;

import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.outbox.Courier;
import dev.smartbox.hub.outbox.DeliveryResult;
import dev.smartbox.hub.outbox.OutboxChannel;
import dev.smartbox.hub.outbox.OutboxMessage;
import dev.smartbox.hub.outbox.OutboxStore;
import dev.smartbox.hub.site.Site;
import dev.smartbox.hub.site.SiteKey;
import dev.smartbox.protocol.text.Message;
import dev.smartbox.protocol.wire.Json;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Sends announcements and heartbeats, by the settings as they are at that moment. */
public final class AlertChannels implements Courier, AutoCloseable {
    static final String HEARTBEAT = "HEARTBEAT";

    /** How the test of one channel ended. */
    public record ChannelTest(
            String channel, boolean ok, @Nullable Message error) {}

    private final Database database;
    private final Site site;
    private final SiteKey key;
    private final @Nullable MailSender mail;
    private final WebhookClient web = new WebhookClient();
    private final Clock clock;

    public AlertChannels(Database database, Site site, SiteKey key, @Nullable SmtpSettings smtp, Clock clock) {
        this.database = database;
        this.site = site;
        this.key = key;
        this.mail = smtp == null ? null : new MailSender(smtp);
        this.clock = clock;
    }

    public boolean hasMailServer() {
        return mail != null;
    }

    @Override
    public DeliveryResult deliver(OutboxMessage message) {
        return send(
                message.channel(),
                message.id(),
                Json.read(message.payload(), Announcement.class),
                database.read(AlertConfigStore::get));
    }

    /** Tries every channel that is set up, all at once. A channel that works then gets its waiting messages. */
    public List<ChannelTest> test() {
        AlertConfig config = database.read(AlertConfigStore::get);
        Map<String, Supplier<DeliveryResult>> trials = new LinkedHashMap<>();
        config.channels().forEach(channel -> trials.put(channel.name(), () -> test(channel, config)));
        Optional.ofNullable(config.heartbeatUrl()).ifPresent(url -> trials.put(HEARTBEAT, () -> beat(url)));

        List<CompletableFuture<ChannelTest>> running = trials.entrySet().stream()
                .map(trial -> CompletableFuture.supplyAsync(trial.getValue(), Thread::startVirtualThread)
                        .thenApply(result -> new ChannelTest(trial.getKey(), result.error() == null, result.error())))
                .toList();
        return running.stream().map(CompletableFuture::join).toList();
    }

    private DeliveryResult test(OutboxChannel channel, AlertConfig config) {
        DeliveryResult result = send(channel, UUID.randomUUID().toString(), Announcement.TEST, config);
        if (result.error() == null) {
            database.change(tx -> OutboxStore.retryNow(tx, channel, clock.instant()));
        }
        return result;
    }

    DeliveryResult beat(String url) {
        DeliveryResult result = web.get(url);
        database.change(tx -> AlertConfigStore.setHeartbeatError(tx, result.error()));
        return result;
    }

    private DeliveryResult send(OutboxChannel channel, String id, Announcement announcement, AlertConfig config) {
        if (channel == OutboxChannel.WEBHOOK) {
            return post(id, announcement.webhookBody(config.language(), site), config);
        }
        return mail == null
                ? DeliveryResult.failed(Message.of("delivery.no-mail-server"))
                : mail.send(
                        id,
                        config.emails(),
                        announcement.title(config.language()),
                        announcement.text(config.language(), site),
                        clock.instant());
    }

    private DeliveryResult post(String id, String body, AlertConfig config) {
        String url = config.webhookUrl();
        if (url == null) {
            return DeliveryResult.failed(Message.of("delivery.off"));
        }
        Optional<String> secret = Optional.ofNullable(config.sealedSecret()).flatMap(key::unseal);
        if (config.sealedSecret() != null && secret.isEmpty()) {
            return DeliveryResult.failed(Message.of("delivery.wrong-key"));
        }
        return web.post(url, id, clock.instant(), body, secret.orElse(null));
    }

    @Override
    public void close() {
        web.close();
    }
}
