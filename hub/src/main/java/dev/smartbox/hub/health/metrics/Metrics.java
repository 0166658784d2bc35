package dev.smartbox.hub.health.metrics;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.openapi.Topic;
import dev.smartbox.hub.base.web.Reply;
import dev.smartbox.hub.base.web.Route;
import dev.smartbox.hub.health.alerts.Alert;
import dev.smartbox.hub.health.alerts.AlertCode;
import dev.smartbox.hub.health.alerts.Alerts;
import dev.smartbox.hub.history.events.DecisionCounts;
import dev.smartbox.hub.kiosks.Kiosk;
import dev.smartbox.hub.kiosks.KioskFleet;
import dev.smartbox.hub.kiosks.Kiosks;
import dev.smartbox.hub.people.accounts.Accounts;
import dev.smartbox.hub.people.feed.LockWatch;
import dev.smartbox.program.Version;
import io.helidon.http.Method;
import io.helidon.http.Status;
import io.prometheus.metrics.core.metrics.Counter;
import io.prometheus.metrics.core.metrics.Gauge;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** {@code /metrics}. All of it comes from the database, so replicas agree. */
public final class Metrics {
    private final Database database;
    private final Kiosks registry;
    private final Accounts accounts;
    private final Alerts alerts;
    private final LockWatch lock;
    private final Clock clock;

    public Metrics(Database database, Kiosks registry, Accounts accounts, Alerts alerts, LockWatch lock, Clock clock) {
        this.lock = lock;
        this.alerts = alerts;
        this.database = database;
        this.registry = registry;
        this.accounts = accounts;
        this.clock = clock;
    }

    public List<Route> routes() {
        return List.of(Route.monitor(Method.GET, "/metrics")
                .named(Topic.OPERATIONS, "metrics", "Give metrics to Prometheus")
                .note("It is 404 until `SMARTBOX_METRICS_TOKEN` is set.")
                .refuses(Status.NOT_FOUND_404)
                .sendsText("text/plain", "Prometheus's text format.", call -> scrape()));
    }

    private Reply scrape() {
        MetricsScrape scrape = new MetricsScrape();
        scrape.gauges("version", "Always 1; the label is this replica's version.", "version")
                .labelValues(Version.current())
                .set(1);
        scrape.gauge(
                "feed_stuck", "1 while a stuck transaction makes blocks and lockdowns wait.", lock.isStuck() ? 1 : 0);
        sync(scrape, database.read(SyncHealth::read));
        scrape.gauge(
                "keycloak_backlog",
                "People whose Keycloak account has yet to follow the hub.",
                accounts.progress().pending());
        kiosks(scrape, KioskFleet.of(registry).kiosks());
        alerts(scrape, alerts.present());

        Counter decisions = scrape.counters("decisions_total", "Decisions that kiosks have uploaded.", "result");
        database.read(DecisionCounts::totals)
                .forEach((result, total) -> decisions.labelValues(result).inc(total));
        return scrape.reply();
    }

    private void sync(MetricsScrape scrape, SyncHealth sync) {
        if (sync.lastGoodAt() != null) {
            scrape.gauge(
                    "sync_last_success_age_seconds",
                    "Time since a sync last ended without an error.",
                    secondsSince(sync.lastGoodAt()));
        }
        if (sync.scheduled()) {
            scrape.gauge("sync_interval_seconds", "Time between scheduled syncs.", (double)
                    sync.interval().toSeconds());
        }
        scrape.gauge("sync_failures", "Syncs that have failed since the last good one.", sync.failuresSince());
        scrape.gauge("held_deactivations", "People whom the guard holds until an admin approves.", sync.held());
    }

    private void kiosks(MetricsScrape scrape, List<Kiosk> kiosks) {
        scrape.gauge("kiosks", "Kiosks that are enrolled and not revoked.", kiosks.size());
        scrape.gauge("kiosks_online", "Kiosks that are in touch with the hub.", count(kiosks, Kiosk::online));
        scrape.gauge(
                "kiosks_behind",
                "Kiosks that have not applied the whole feed.",
                count(kiosks, kiosk -> kiosk.versionsBehind() > 0));

        Gauge silence = scrape.gauges("kiosk_silence_seconds", "Time since the kiosk was last heard.", "id", "name");
        Gauge behind = scrape.gauges("kiosk_versions_behind", "Feed versions that the kiosk lacks.", "id", "name");
        for (Kiosk kiosk : kiosks) {
            Instant heard = requireNonNullElse(kiosk.lastSeenAt(), requireNonNull(kiosk.enrolledAt()));
            silence.labelValues(kiosk.id(), kiosk.name()).set(secondsSince(heard));
            behind.labelValues(kiosk.id(), kiosk.name()).set((double) kiosk.versionsBehind());
        }
    }

    private static void alerts(MetricsScrape scrape, List<Alert> present) {
        Gauge counts = scrape.gauges("alerts", "Conditions that need attention now.", "code");
        Stream.of(AlertCode.values())
                .forEach(code -> counts.labelValues(code.name()).set(0));
        present.forEach(alert -> counts.labelValues(alert.code().name()).inc());
    }

    private static double count(List<Kiosk> kiosks, Predicate<Kiosk> condition) {
        return (double) kiosks.stream().filter(condition).count();
    }

    private double secondsSince(Instant time) {
        return (double) Math.max(0, Duration.between(time, clock.instant()).toSeconds());
    }
}
