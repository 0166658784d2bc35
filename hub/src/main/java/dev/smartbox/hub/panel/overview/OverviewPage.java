package dev.smartbox.hub.panel.overview;

import dev.smartbox.hub.accounts.AccountsProgress;
import dev.smartbox.hub.db.Page;
import dev.smartbox.hub.db.Paging;
import dev.smartbox.hub.events.SwipeTraffic;
import dev.smartbox.hub.kiosks.Kiosk;
import dev.smartbox.hub.kiosks.KioskFleet;
import dev.smartbox.hub.kiosks.RuleCoverage;
import dev.smartbox.hub.panel.page.PanelPage;
import dev.smartbox.hub.panel.page.PanelServices;
import dev.smartbox.hub.panel.sync.SyncPages;
import dev.smartbox.hub.panel.view.Tone;
import dev.smartbox.hub.panel.view.Ui;
import dev.smartbox.hub.panel.view.Urls;
import dev.smartbox.hub.people.Identities;
import dev.smartbox.hub.sync.PreviewCache;
import dev.smartbox.hub.sync.RunHistory;
import dev.smartbox.hub.sync.RunRecord;
import dev.smartbox.hub.syncconfig.SyncConfig;
import dev.smartbox.hub.web.Permission;
import dev.smartbox.hub.web.Reply;
import dev.smartbox.protocol.text.Message;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How the site stands, and what needs an admin. */
public final class OverviewPage {
    private static final int NAMES_SHOWN = 5;

    /** The first steps of a new site. */
    public record Checklist(boolean connected, boolean previewed, boolean synced, boolean hasKiosk) {
        public boolean isDone() {
            return synced && hasKiosk;
        }
    }

    /** A name that leads to its page. */
    public record Named(String name, String href) {}

    /**
     * Something that needs an admin.
     *
     * @param examples the first few of those concerned
     */
    public record Concern(
            Tone tone, String key, long count, @Nullable Message detail, List<Named> examples, String href) {}

    /** The page. */
    public record Overview(
            Checklist checklist,
            List<Concern> concerns,
            long people,
            KioskFleet fleet,
            RunHistory.Latest runs,
            SwipeTraffic traffic) {}

    private final PanelServices hub;
    private final RuleCoverage coverage;
    private final PreviewCache previews;

    public OverviewPage(PanelServices hub) {
        this.hub = hub;
        coverage = hub.coverage();
        previews = hub.previews();
    }

    public List<PanelPage> pages() {
        return List.of(PanelPage.at(Permission.OVERVIEW, Urls.HOME, this::show));
    }

    private Reply show(Ui ui) {
        SyncConfig config = hub.connector().config();
        RunHistory.Latest runs = hub.history().latest();
        KioskFleet fleet = KioskFleet.of(hub.kiosks());

        boolean synced = hub.mirror().hasBeenFilled();
        Checklist checklist = new Checklist(
                synced || SyncPages.isConnected(config), synced || previews.hasRecent(), synced, fleet.size() > 0);
        List<Concern> concerns = Stream.concat(aboutSync(config, runs.ended(), synced), aboutKiosks(fleet))
                .filter(concern -> concern.count() > 0)
                .sorted(Comparator.comparing(Concern::tone).reversed())
                .toList();

        SwipeTraffic traffic = SwipeTraffic.until(hub.database(), ui.words().now());
        return ui.show(
                "overview/page", new Overview(checklist, concerns, hub.people().countActive(), fleet, runs, traffic));
    }

    private Stream<Concern> aboutSync(SyncConfig config, @Nullable RunRecord last, boolean synced) {
        Message error = last == null ? null : last.error();
        long skipped =
                last == null ? 0 : last.counts().usersSkipped() + last.counts().groupsSkipped();
        AccountsProgress accounts = hub.accounts().progress();
        Page<Identities.Comparison> doubted = hub.identities().comparisons(Paging.first(NAMES_SHOWN));
        List<Named> doubtedNames = doubted.map(pair -> pair.later().person())
                .map(person -> new Named(person.name(), Urls.user(person.id())))
                .items();

        return Stream.of(
                plain(Tone.BAD, "concern.sync-failed", error == null ? 0 : 1, error, Urls.ERGOFLOW),
                plain(
                        Tone.BAD,
                        "concern.accounts",
                        accounts.error() == null ? 0 : Math.max(1, accounts.pending()),
                        accounts.error(),
                        Urls.ERGOFLOW),
                plain(
                        Tone.WARN,
                        "concern.held",
                        hub.mirror().held(Paging.first(1)).total(),
                        null,
                        Urls.ERGOFLOW + "#held"),
                new Concern(Tone.WARN, "concern.doubt", doubted.total(), null, doubtedNames, Urls.QUESTIONS),
                plain(Tone.WARN, "concern.skipped", skipped, null, last == null ? Urls.HISTORY : Urls.run(last.id())),
                plain(Tone.INFO, "concern.schedule-off", synced && !config.enabled() ? 1 : 0, null, Urls.ERGOFLOW));
    }

    private Stream<Concern> aboutKiosks(KioskFleet fleet) {
        return Stream.of(
                kiosks(Tone.BAD, "concern.offline", fleet.offline()),
                kiosks(Tone.BAD, "concern.groups-gone", coverage.whoseGroupsHaveGone(fleet.kiosks())),
                kiosks(Tone.WARN, "concern.ailing", fleet.ailing()),
                kiosks(Tone.INFO, "concern.behind", fleet.behind()));
    }

    private static Concern plain(Tone tone, String key, long count, @Nullable Message detail, String href) {
        return new Concern(tone, key, count, detail, List.of(), href);
    }

    private static Concern kiosks(Tone tone, String key, List<Kiosk> kiosks) {
        List<Named> names = kiosks.stream()
                .limit(NAMES_SHOWN)
                .map(kiosk -> new Named(kiosk.name(), Urls.kiosk(kiosk.id())))
                .toList();
        return new Concern(tone, key, kiosks.size(), null, names, Urls.KIOSKS);
    }
}
