package dev.smartbox.hub.server;

import dev.smartbox.hub.access.ApiTokens;
import dev.smartbox.hub.access.AttemptThrottle;
import dev.smartbox.hub.access.Callers;
import dev.smartbox.hub.access.KeycloakSignIn;
import dev.smartbox.hub.access.LocalAdmin;
import dev.smartbox.hub.access.SessionStore;
import dev.smartbox.hub.access.Sessions;
import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.db.Database;
import dev.smartbox.hub.base.site.Site;
import dev.smartbox.hub.base.site.SiteKey;
import dev.smartbox.hub.health.alerts.KioskConditions;
import dev.smartbox.hub.health.alerts.PeopleConditions;
import dev.smartbox.hub.health.alerts.SyncConditions;
import dev.smartbox.hub.history.events.EventStore;
import dev.smartbox.hub.history.events.Events;
import dev.smartbox.hub.history.events.RecordStore;
import dev.smartbox.hub.history.events.UploadReceiver;
import dev.smartbox.hub.history.privacy.AuditRows;
import dev.smartbox.hub.history.privacy.Erasure;
import dev.smartbox.hub.history.privacy.PersonalDataExport;
import dev.smartbox.hub.history.privacy.VisitorPrivacy;
import dev.smartbox.hub.history.reports.AccessReports;
import dev.smartbox.hub.history.restore.StopReplay;
import dev.smartbox.hub.kiosks.DeskCommandStore;
import dev.smartbox.hub.kiosks.Enrollments;
import dev.smartbox.hub.kiosks.Heartbeats;
import dev.smartbox.hub.kiosks.JoinedKiosks;
import dev.smartbox.hub.kiosks.KioskReplay;
import dev.smartbox.hub.kiosks.KioskRules;
import dev.smartbox.hub.kiosks.KioskViews;
import dev.smartbox.hub.kiosks.Kiosks;
import dev.smartbox.hub.kiosks.MaintenancePin;
import dev.smartbox.hub.kiosks.SiteControls;
import dev.smartbox.hub.kiosks.UnknownKiosks;
import dev.smartbox.hub.kiosks.api.FeedPoll;
import dev.smartbox.hub.kiosks.joining.DataKeyCopies;
import dev.smartbox.hub.kiosks.joining.JoinKeys;
import dev.smartbox.hub.kiosks.joining.JoinRequests;
import dev.smartbox.hub.kiosks.visitors.VisitorReports;
import dev.smartbox.hub.kiosks.visitors.VisitorStore;
import dev.smartbox.hub.kiosks.visitors.Visitors;
import dev.smartbox.hub.people.Cards;
import dev.smartbox.hub.people.DueTimeStore;
import dev.smartbox.hub.people.HolderStore;
import dev.smartbox.hub.people.Identities;
import dev.smartbox.hub.people.LocalMemberStore;
import dev.smartbox.hub.people.People;
import dev.smartbox.hub.people.PeriodStore;
import dev.smartbox.hub.people.PersonMerger;
import dev.smartbox.hub.people.PersonPublisher;
import dev.smartbox.hub.people.PersonReplay;
import dev.smartbox.hub.people.PersonStore;
import dev.smartbox.hub.people.QuestionStore;
import dev.smartbox.hub.people.RestoredPeople;
import dev.smartbox.hub.people.accounts.AccountHolders;
import dev.smartbox.hub.people.accounts.AccountStore;
import dev.smartbox.hub.people.accounts.Accounts;
import dev.smartbox.hub.people.directory.NameDirectory;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.hub.people.feed.FeedReader;
import dev.smartbox.hub.people.feed.FeedWatch;
import dev.smartbox.hub.people.feed.LockWatch;
import dev.smartbox.hub.people.groups.LocalGroups;
import dev.smartbox.hub.people.personal.PersonalRows;
import dev.smartbox.hub.people.qualifications.QualificationHolders;
import dev.smartbox.hub.people.qualifications.Qualifications;
import dev.smartbox.hub.people.stops.NoteReader;
import dev.smartbox.hub.people.stops.NoteStore;
import dev.smartbox.hub.server.upgrade.EarlierHolders;
import dev.smartbox.hub.server.upgrade.FirstReleasePeople;
import dev.smartbox.hub.server.upgrade.FirstViews;
import dev.smartbox.hub.sources.ergoflow.ErgoFlowConnector;
import dev.smartbox.hub.sources.holders.UpstreamIdStore;
import dev.smartbox.hub.sources.mirror.EmployeeStore;
import dev.smartbox.hub.sources.mirror.HandoverStore;
import dev.smartbox.hub.sources.mirror.Mirror;
import dev.smartbox.hub.sources.mirror.MirrorReplay;
import dev.smartbox.hub.sources.registry.MirrorRecords;
import dev.smartbox.hub.sources.registry.SourceStore;
import dev.smartbox.hub.sources.runs.RunStore;
import dev.smartbox.provisioning.keycloak.Realm;
import dev.smartbox.provisioning.plan.SourceKind;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The hub's services, from the low areas to the high. Only the wiring of routes, pages and jobs reads them. */
public final class HubWiring implements AutoCloseable {
    final HubSettings settings;
    final Database database;
    final Clock clock;
    final Site site;
    final SiteKey key;
    final Audit audit;
    final Feed feed;
    final Mirror mirror;
    final PersonPublisher publisher;
    final People people;
    final Cards cards;
    final Accounts accounts;
    final Sessions sessions;
    final KeycloakSignIn keycloakSignIn;
    final ApiTokens apiTokens;
    final Kiosks kiosks;
    final SiteControls controls;
    final List<PersonalRows> personalRows;
    final Identities identities;
    final LocalGroups localGroups;
    final QualificationHolders qualified;
    final Qualifications qualifications;
    final SourceWiring sources;
    final MaintenancePin maintenancePin;
    final Enrollments enrollments;
    final JoinKeys joinKeys;
    final DataKeyCopies dataKeys;
    final JoinRequests joinRequests;
    final Heartbeats heartbeats;
    final Visitors visitors;
    final Events events;
    final UploadReceiver uploads;
    final NoteReader notes;
    final UnknownKiosks unknownKiosks;
    final FeedPoll poll;
    final PersonalDataExport exports;
    final VisitorPrivacy visitorPrivacy;
    final AccessReports accessReports;
    final Erasure erasure;
    final StopReplay replay;
    final NameDirectory directory;
    final LocalAdmin localAdmin;
    final Callers callers;
    final SignInWiring signIn;
    final FeedWatch watch;
    final LockWatch lockWatch;
    final @Nullable Realm realm;

    final AlertWiring alerts;
    final ErgoFlowConnector connector;

    public HubWiring(HubSettings settings, Database database, Clock clock) {
        this(settings, database, List::of, clock);
    }

    /** {@code authority} gives what a kiosk needs in order to trust the hub's certificate. */
    HubWiring(HubSettings settings, Database database, Supplier<List<X509Certificate>> authority, Clock clock) {
        this.settings = settings;
        this.database = database;
        this.clock = clock;
        site = Site.load(database, settings.bcryptCost(), settings.zone());
        key = settings.key() == null ? SiteKey.inDirectory(settings.data()) : settings.key();
        audit = new Audit(database, clock);

        FeedReader feedReader = new FeedReader(database, settings.feedPageRows());
        watch = new FeedWatch(database, feedReader);
        feed = new Feed(watch::changed);
        lockWatch = new LockWatch(database);

        connector = new ErgoFlowConnector(database, key, audit, feed, UpstreamIdStore::forgetSome, clock);
        mirror = new Mirror(database);
        publisher = new PersonPublisher(feed, new MirrorRecords(), clock);
        new FirstReleasePeople(feed, publisher, clock).upgradeIfNeeded(database);
        EarlierHolders.upgradeIfNeeded(database, feed);
        FirstViews.upgradeIfNeeded(database, feed);
        people = new People(database, site, feed, publisher, audit);
        cards = new Cards(database, site, feed, publisher, audit, clock);

        realm = settings.keycloak() == null ? null : new Realm(settings.keycloak());
        accounts = new Accounts(database, realm, feed, audit, SessionStore::closeAll);
        AccountHolders holders = new AccountHolders(database, realm);

        AttemptThrottle throttle = new AttemptThrottle(database, clock);
        sessions = new Sessions(database, holders, clock);
        keycloakSignIn = new KeycloakSignIn(realm, holders, sessions);
        localAdmin = new LocalAdmin(database, site, sessions, throttle, audit);
        apiTokens = new ApiTokens(
                database,
                (tx, id) -> SourceStore.find(tx, id)
                        .filter(source -> source.kind() == SourceKind.LIST)
                        .isPresent(),
                audit,
                clock);
        callers = new Callers(sessions, keycloakSignIn, apiTokens);

        kiosks = new Kiosks(database, feed, audit, site.zone(), clock);
        controls = SiteControls.of(database, feed, audit, kiosks, clock);
        personalRows = personalRows(controls.rules(), publisher, clock);
        PersonMerger merger = new PersonMerger(publisher, audit, personalRows);
        identities = new Identities(database, feed, people, publisher, merger, audit);
        localGroups = new LocalGroups(database, feed, publisher, controls.rules()::admittingGroup, audit, clock);
        qualified = new QualificationHolders(database, site, feed, publisher, audit);
        qualifications = new Qualifications(database, feed, qualified, controls.rules()::requiring, audit, clock);
        sources = new SourceWiring(this, merger);
        maintenancePin = new MaintenancePin(database, site, feed, audit);
        enrollments = new Enrollments(database, site, feed, throttle, audit, clock);
        joinKeys = new JoinKeys(database, feed, audit, authority, clock);
        dataKeys = new DataKeyCopies(database, key, clock);
        joinRequests =
                new JoinRequests(database, feed, new JoinedKiosks(kiosks, feed, audit, clock), dataKeys, audit, clock);
        heartbeats = new Heartbeats(database, clock);

        alerts = new AlertWiring(
                settings,
                database,
                site,
                key,
                audit,
                clock,
                new VisitorReports(database, connector, clock),
                new SyncConditions(database, sources.history, mirror, accounts),
                new KioskConditions(database, kiosks),
                new PeopleConditions(database, identities));
        visitors = new Visitors(database, site, feed, alerts.outbox, audit, clock);
        events = new Events(database, cards);
        uploads = new UploadReceiver(
                database, site, visitors, new RestoredPeople(feed, publisher), sources.starter, audit, clock);
        notes = new NoteReader(database, site, key);
        unknownKiosks = new UnknownKiosks(database, clock);
        poll = new FeedPoll(
                database,
                site,
                feedReader,
                watch,
                heartbeats,
                notes,
                new KioskViews(database, feed),
                unknownKiosks,
                clock);

        exports = new PersonalDataExport(database, feed, mirror, people, personalRows, audit, clock);
        visitorPrivacy = new VisitorPrivacy(database, feed, visitors, personalRows, audit, clock);
        accessReports = new AccessReports(database, site, kiosks, clock);
        erasure = new Erasure(database, feed, publisher, personalRows, audit, key, clock);
        replay = new StopReplay(
                new PersonReplay(publisher, new MirrorReplay(), audit),
                new KioskReplay(feed, audit, clock),
                visitors,
                apiTokens,
                joinKeys,
                erasure,
                visitorPrivacy);
        signIn = new SignInWiring(database, site, feed, accounts, realm, audit, clock);
        directory = new NameDirectory(database);
    }

    /**
     * Every store of personal data. The rules come first, because they lock the kiosks and so wait for uploads. The notes
     * follow the cards, whose deletion writes some. People come last, because other rows refer to them.
     */
    private static List<PersonalRows> personalRows(KioskRules rules, PersonPublisher publisher, Clock clock) {
        return List.of(
                rules.personalRows(),
                DeskCommandStore.PERSONAL_ROWS,
                VisitorStore.PERSONAL_ROWS,
                SessionStore.PERSONAL_ROWS,
                EmployeeStore.PERSONAL_ROWS,
                UpstreamIdStore.PERSONAL_ROWS,
                RunStore.PERSONAL_ROWS,
                EventStore.PERSONAL_ROWS,
                RecordStore.PERSONAL_ROWS,
                new AuditRows(),
                publisher.personalRows(),
                NoteStore.PERSONAL_ROWS,
                LocalMemberStore.PERSONAL_ROWS,
                HolderStore.personalRows(clock),
                PeriodStore.PERSONAL_ROWS,
                DueTimeStore.PERSONAL_ROWS,
                HandoverStore.PERSONAL_ROWS,
                QuestionStore.PERSONAL_ROWS,
                AccountStore.PERSONAL_ROWS,
                PersonStore.PERSONAL_ROWS);
    }

    public LocalAdmin localAdmin() {
        return localAdmin;
    }

    @Override
    public void close() {
        signIn.close();
        if (realm != null) {
            realm.close();
        }
    }
}
