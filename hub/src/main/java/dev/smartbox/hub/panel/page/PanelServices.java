package dev.smartbox.hub.panel.page;

import dev.smartbox.hub.accounts.Accounts;
import dev.smartbox.hub.audit.Audit;
import dev.smartbox.hub.auth.LocalAdmin;
import dev.smartbox.hub.auth.Sessions;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.diagnosis.Diagnosis;
import dev.smartbox.hub.directory.NameDirectory;
import dev.smartbox.hub.events.Events;
import dev.smartbox.hub.kiosks.Kiosks;
import dev.smartbox.hub.kiosks.MaintenancePin;
import dev.smartbox.hub.kiosks.RuleCoverage;
import dev.smartbox.hub.mirror.Mirror;
import dev.smartbox.hub.people.Cards;
import dev.smartbox.hub.people.Identity;
import dev.smartbox.hub.people.People;
import dev.smartbox.hub.privacy.Erasure;
import dev.smartbox.hub.privacy.PersonalDataExport;
import dev.smartbox.hub.site.Site;
import dev.smartbox.hub.sync.HoldApprovals;
import dev.smartbox.hub.sync.PreviewCache;
import dev.smartbox.hub.sync.RunHistory;
import dev.smartbox.hub.sync.RunStarter;
import dev.smartbox.hub.sync.SyncDryRun;
import dev.smartbox.hub.syncconfig.ErgoFlowConnector;
import dev.smartbox.hub.visitors.Visitors;
import java.time.Clock;

/** All of the hub that the panel works with. */
public record PanelServices(
        Database database,
        Site site,
        Clock clock,
        Audit audit,
        Sessions sessions,
        LocalAdmin localAdmin,
        Accounts accounts,
        ErgoFlowConnector connector,
        Mirror mirror,
        RunStarter runs,
        SyncDryRun dryRun,
        HoldApprovals holds,
        RunHistory history,
        People people,
        Cards cards,
        Identity identity,
        Kiosks kiosks,
        MaintenancePin maintenancePin,
        Visitors visitors,
        Events events,
        PersonalDataExport exports,
        Erasure erasure,
        NameDirectory directory,
        RuleCoverage coverage,
        Diagnosis diagnosis,
        PreviewCache previews) {}
