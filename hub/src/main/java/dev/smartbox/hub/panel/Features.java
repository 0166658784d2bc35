package dev.smartbox.hub.panel;

import dev.smartbox.hub.accounts.Accounts;
import dev.smartbox.hub.audit.Audit;
import dev.smartbox.hub.auth.LocalAdmin;
import dev.smartbox.hub.auth.Sessions;
import dev.smartbox.hub.db.Database;
import dev.smartbox.hub.events.Events;
import dev.smartbox.hub.machines.Machines;
import dev.smartbox.hub.machines.MaintenancePin;
import dev.smartbox.hub.mirror.Mirror;
import dev.smartbox.hub.people.Cards;
import dev.smartbox.hub.people.Identity;
import dev.smartbox.hub.people.People;
import dev.smartbox.hub.privacy.Dossiers;
import dev.smartbox.hub.privacy.Erasure;
import dev.smartbox.hub.site.Site;
import dev.smartbox.hub.sync.History;
import dev.smartbox.hub.sync.Holds;
import dev.smartbox.hub.sync.Runs;
import dev.smartbox.hub.sync.Trials;
import dev.smartbox.hub.upstream.Upstream;
import dev.smartbox.hub.visitors.Visitors;
import java.time.Clock;

/** All of the hub that the panel works with. */
public record Features(
        Database database,
        Site site,
        Clock clock,
        Audit audit,
        Sessions sessions,
        LocalAdmin localAdmin,
        Accounts accounts,
        Upstream upstream,
        Mirror mirror,
        Runs runs,
        Trials trials,
        Holds holds,
        History history,
        People people,
        Cards cards,
        Identity identity,
        Machines machines,
        MaintenancePin maintenancePin,
        Visitors visitors,
        Events events,
        Dossiers dossiers,
        Erasure erasure) {}
