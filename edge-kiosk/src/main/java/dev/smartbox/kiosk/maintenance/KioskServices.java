package dev.smartbox.kiosk.maintenance;

import dev.smartbox.hardware.output.Outputs;
import dev.smartbox.kiosk.browser.ScreenRecovery;
import dev.smartbox.kiosk.cache.Cache;
import dev.smartbox.kiosk.cache.CacheState;
import dev.smartbox.kiosk.cache.FeedSettings;
import dev.smartbox.kiosk.devices.KioskDevices;
import dev.smartbox.kiosk.journal.Journal;
import dev.smartbox.kiosk.link.FeedFetcher;
import dev.smartbox.kiosk.link.HubConnection;
import dev.smartbox.kiosk.link.HubFailure;
import dev.smartbox.kiosk.link.JournalUploader;
import dev.smartbox.kiosk.link.RejoinLoop;
import dev.smartbox.kiosk.settings.LocalSettings;
import dev.smartbox.kiosk.settings.Membership;
import dev.smartbox.kiosk.signin.SignInServices;
import dev.smartbox.kiosk.store.DataFolder;
import dev.smartbox.kiosk.swipe.ApplicationWatch;
import dev.smartbox.kiosk.swipe.Readers;
import dev.smartbox.kiosk.swipe.ResultPrinter;
import dev.smartbox.kiosk.swipe.Swipes;
import dev.smartbox.kiosk.time.ClockReading;
import dev.smartbox.kiosk.time.KioskClock;
import dev.smartbox.kiosk.update.KioskUpdates;
import dev.smartbox.program.Version;
import dev.smartbox.protocol.text.Language;
import dev.smartbox.protocol.text.Message;
import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The services of one kiosk, for the menu, the screen and the status. */
public record KioskServices(
        LocalSettings settings,
        DataFolder folder,
        KioskClock clock,
        Cache cache,
        Journal journal,
        Outputs outputs,
        Swipes swipes,
        ResultPrinter printer,
        Readers readers,
        KioskDevices devices,
        ApplicationWatch application,
        HubConnection connection,
        FeedFetcher feed,
        JournalUploader uploads,
        KioskUpdates updates,
        RejoinLoop rejoin,
        ScreenRecovery recovery,
        SignInServices signIn) {

    /** The one that the hub has set, or else the one in {@code kiosk.toml}. */
    public Language language() {
        return language(cache.feedSettings());
    }

    private Language language(Optional<FeedSettings> feedSettings) {
        return feedSettings
                .map(known -> known.kiosk().language())
                .flatMap(Language::named)
                .orElse(settings.language());
    }

    public boolean inLockdown() {
        return cache.feedSettings().filter(known -> known.kiosk().inLockdown()).isPresent();
    }

    /** Gives the relay the time that the hub has set, or else the one in {@code kiosk.toml}. */
    public void applyRelayTime() {
        outputs.useRelayTime(cache.feedSettings()
                .map(known -> known.kiosk().relayMilliseconds())
                .map(Duration::ofMillis)
                .orElse(settings.outputs().relayTime()));
    }

    public KioskStatus status() {
        // Read first: by the time a kiosk says that it is online, its cache has the page that made it so.
        Optional<Message> offline = feed.offlineBecause();
        CacheState state = cache.state();
        Optional<FeedSettings> feedSettings = cache.feedSettings();
        Membership membership = connection.membership();
        ClockReading time = clock.read();
        return new KioskStatus(
                offline.isEmpty(),
                state.live().version(),
                state.live().people(),
                state.live().credentials(),
                state.lastSyncAt(),
                journal.pending(),
                devices.readerStates(),
                offline.orElse(null),
                membership.revoked(),
                state.needsRebuild(),
                readers.isDiverted(),
                devices.inUse(),
                feedSettings.map(FeedSettings::kioskName).orElse(""),
                membership.hub().url(),
                time.now(),
                feedSettings.map(FeedSettings::zone).orElseGet(ZoneId::systemDefault),
                time.trusted(),
                folder.freeBytes(),
                folder.protection(),
                faults(feedSettings, offline.isEmpty()),
                Version.current(),
                language(feedSettings).tag(),
                outputs.relayTime().toMillis(),
                inLockdown(),
                rejoin.joinCode().orElse(null));
    }

    private List<Message> faults(Optional<FeedSettings> feedSettings, boolean online) {
        List<Message> faults = new ArrayList<>(journal.faults());
        faults.addAll(cache.faults());
        faults.addAll(readers.faults());
        faults.addAll(devices.faults());
        folder.keyRing().fault().ifPresent(faults::add);
        application.fault().ifPresent(faults::add);
        outputs.fault().ifPresent(faults::add);
        printer.fault().ifPresent(faults::add);
        updates.fault().ifPresent(faults::add);
        recovery.fault().ifPresent(faults::add);
        if (feedSettings.filter(known -> known.parsedRule() == null).isPresent()) {
            faults.add(Message.of("fault.rule-unreadable"));
        }
        uploads.failingBecause()
                .filter(because -> online && journal.pending() > 0)
                .ifPresent(because -> faults.add(Message.of("fault.upload", HubFailure.withFullStop(because))));
        return faults;
    }
}
