package dev.smartbox.hub;

import dev.smartbox.hub.accounts.AccountHolders;
import dev.smartbox.hub.accounts.AccountLoops;
import dev.smartbox.hub.accounts.AccountRoutes;
import dev.smartbox.hub.accounts.Accounts;
import dev.smartbox.hub.audit.Audit;
import dev.smartbox.hub.auth.AdminGate;
import dev.smartbox.hub.auth.AuthRoutes;
import dev.smartbox.hub.auth.KeycloakSignIn;
import dev.smartbox.hub.auth.LocalAdmin;
import dev.smartbox.hub.auth.Sessions;
import dev.smartbox.hub.auth.Throttle;
import dev.smartbox.hub.backup.BackupSocket;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.device.DeviceRoutes;
import dev.smartbox.hub.device.FeedPoll;
import dev.smartbox.hub.device.KioskGate;
import dev.smartbox.hub.docs.ApiDocs;
import dev.smartbox.hub.events.EventRoutes;
import dev.smartbox.hub.events.Events;
import dev.smartbox.hub.events.Uploads;
import dev.smartbox.hub.feed.Feed;
import dev.smartbox.hub.feed.FeedReader;
import dev.smartbox.hub.feed.FeedWatch;
import dev.smartbox.hub.insight.Metrics;
import dev.smartbox.hub.insight.MetricsGate;
import dev.smartbox.hub.machines.Enrolments;
import dev.smartbox.hub.machines.Heartbeats;
import dev.smartbox.hub.machines.MachineRoutes;
import dev.smartbox.hub.machines.Machines;
import dev.smartbox.hub.machines.MaintenancePin;
import dev.smartbox.hub.mirror.Mirror;
import dev.smartbox.hub.panel.Features;
import dev.smartbox.hub.panel.Panel;
import dev.smartbox.hub.people.Cards;
import dev.smartbox.hub.people.Identity;
import dev.smartbox.hub.people.People;
import dev.smartbox.hub.people.PeopleRoutes;
import dev.smartbox.hub.people.Publisher;
import dev.smartbox.hub.people.Staffing;
import dev.smartbox.hub.privacy.Dossiers;
import dev.smartbox.hub.privacy.Erasure;
import dev.smartbox.hub.privacy.FormerHolder;
import dev.smartbox.hub.privacy.PrivacyRoutes;
import dev.smartbox.hub.site.HealthRoutes;
import dev.smartbox.hub.site.Site;
import dev.smartbox.hub.site.SiteKey;
import dev.smartbox.hub.site.SweepTime;
import dev.smartbox.hub.sync.Applier;
import dev.smartbox.hub.sync.History;
import dev.smartbox.hub.sync.Holds;
import dev.smartbox.hub.sync.Runs;
import dev.smartbox.hub.sync.SyncRoutes;
import dev.smartbox.hub.sync.Trials;
import dev.smartbox.hub.upstream.Upstream;
import dev.smartbox.hub.visitors.Outbox;
import dev.smartbox.hub.visitors.VisitorRoutes;
import dev.smartbox.hub.visitors.Visitors;
import dev.smartbox.hub.web.Route;
import dev.smartbox.provisioning.keycloak.Realm;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The hub's whole object graph, from the low packages to the high. */
final class Parts implements AutoCloseable {
    final LocalAdmin localAdmin;
    final List<Route> routes;

    private final AdminGate adminGate;
    private final KioskGate kioskGate;
    private final MetricsGate metricsGate;
    private final Panel panel;
    private final FeedWatch watch;
    private final @Nullable Realm realm;
    private final AccountLoops accountLoops;
    private final Runs runs;
    private final Outbox outbox;
    private final Upstream upstream;
    private final @Nullable BackupSocket backups;
    private final Chores chores = new Chores();

    Parts(HubSettings settings, Database database, Clock clock) {
        Site site = Site.load(database, settings.bcryptCost(), settings.zone());
        SiteKey key = settings.key() == null ? SiteKey.inDirectory(settings.data()) : settings.key();
        Audit audit = new Audit(database, clock);

        FeedReader feedReader = new FeedReader(database, settings.feedPageRows());
        watch = new FeedWatch(database, feedReader);
        Feed feed = new Feed(watch::changed);

        upstream = new Upstream(database, key, audit, clock);
        Mirror mirror = new Mirror(database);
        Publisher publisher = new Publisher(feed);
        People people = new People(database, feed, publisher, audit);
        Cards cards = new Cards(database, site, feed, publisher, audit);

        realm = settings.keycloak() == null ? null : new Realm(settings.keycloak());
        Accounts accounts = new Accounts(database, realm, audit, Sessions::closeAll);
        AccountHolders holders = new AccountHolders(database, realm);
        accountLoops = new AccountLoops(database, realm, clock);

        Throttle throttle = new Throttle(database, clock);
        Sessions sessions = new Sessions(database, holders, clock);
        KeycloakSignIn keycloakSignIn = new KeycloakSignIn(realm, holders, sessions);
        localAdmin = new LocalAdmin(database, site, sessions, throttle, audit);
        adminGate = new AdminGate(sessions, keycloakSignIn);

        Staffing staffing = new Staffing(publisher);
        Applier applier = new Applier(database, site, staffing);
        runs = new Runs(database, upstream, feed, applier, audit, clock);
        Trials trials = new Trials(database, upstream);
        Holds holds = new Holds(database, feed, applier, audit, clock);
        History history = new History(database);

        Machines machines = new Machines(database, feed, audit, clock);
        MaintenancePin maintenancePin = new MaintenancePin(database, site, feed, audit);
        Enrolments enrolments = new Enrolments(database, site, feed, throttle, audit, clock);
        Heartbeats heartbeats = new Heartbeats(database, clock);
        Identity identity = new Identity(
                database,
                feed,
                publisher,
                audit,
                List.of(machines::unname, Sessions::closeAll, Accounts::takeSignIn, FormerHolder::takeHistory));

        outbox = new Outbox(database, upstream, clock);
        Visitors visitors = new Visitors(database, site, feed, outbox, audit, clock);
        Events events = new Events(database, cards);
        Uploads uploads = new Uploads(database, site, visitors, runs, audit, clock);
        FeedPoll poll = new FeedPoll(database, site, feedReader, watch, heartbeats, clock);
        kioskGate = new KioskGate(database, site);
        metricsGate = new MetricsGate(settings.metricsToken());

        Dossiers dossiers = new Dossiers(database, mirror, people, machines, events, audit, clock);
        Erasure erasure = new Erasure(database, feed, staffing, machines, audit);
        panel = new Panel(new Features(
                database,
                site,
                clock,
                audit,
                sessions,
                localAdmin,
                accounts,
                upstream,
                mirror,
                runs,
                trials,
                holds,
                history,
                people,
                cards,
                identity,
                machines,
                maintenancePin,
                visitors,
                events,
                dossiers,
                erasure));

        SweepTime sweepTime = SweepTime.startingNow(database, clock);
        chores.add("schedule", Duration.ofSeconds(1), runs::tick);
        chores.add("heartbeats", Duration.ofMillis(500), heartbeats::flush);
        chores.add("sweep", Duration.ofHours(1), () -> {
            Instant now = sweepTime.now();
            visitors.sweep(now);
            settings.retention().prune(database, now);
        });

        backups = database.isEmbedded() ? new BackupSocket(settings.data(), database.dump(settings.data())) : null;

        routes = Stream.of(
                        new HealthRoutes(database).routes(),
                        ApiDocs.routes(),
                        new Metrics(database, machines, accounts, clock).routes(),
                        new AuthRoutes(localAdmin, sessions).routes(),
                        new SyncRoutes(upstream, runs, trials, holds, history, accounts).routes(),
                        keycloakSignIn.routes(),
                        AccountRoutes.of(accounts),
                        mirror.routes(),
                        new PeopleRoutes(people, cards, identity).routes(),
                        new DeviceRoutes(enrolments, poll, uploads, heartbeats).routes(),
                        new MachineRoutes(machines, maintenancePin).routes(),
                        new VisitorRoutes(visitors).routes(),
                        new EventRoutes(events, site).routes(),
                        new PrivacyRoutes(dossiers, erasure).routes(),
                        audit.routes(),
                        panel.routes())
                .flatMap(List::stream)
                .toList();
    }

    Route.Gate gate(Route.Audience audience) {
        return switch (audience) {
            case ANYONE -> (call, handler) -> handler.handle(call);
            case MONITOR -> metricsGate;
            case ADMIN -> adminGate;
            case KIOSK -> kioskGate;
            case PANEL -> panel.gate();
            case PANEL_OPEN -> panel.openGate();
        };
    }

    /** Starts the work that goes on in the background. */
    void start() {
        upstream.warnOfWrongKey();
        if (backups != null) {
            backups.start();
        }
        watch.start();
        accountLoops.start();
        outbox.start();
        chores.start();
    }

    @Override
    public void close() {
        if (backups != null) {
            backups.close();
        }
        chores.close();
        runs.close();
        outbox.close();
        accountLoops.close();
        if (realm != null) {
            realm.close();
        }
        watch.close();
    }
}
