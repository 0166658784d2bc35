package dev.smartbox.hub.kiosks;

import static java.util.Objects.requireNonNullElse;

import dev.smartbox.hub.base.audit.Audit;
import dev.smartbox.hub.base.db.Select;
import dev.smartbox.hub.base.db.Tx;
import dev.smartbox.hub.base.web.Actor;
import dev.smartbox.hub.people.feed.Feed;
import dev.smartbox.protocol.rule.Rule;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Gives a device that an admin has accepted its place in the fleet. The caller holds the feed's lock. */
public record JoinedKiosks(Kiosks kiosks, Feed feed, Audit audit, Clock clock) {
    private static final Rule NOBODY = new Rule(new Rule.Admit(List.of(), List.of()), null, null, null);

    /** An accepted device. */
    public record Device(String tokenHash, KioskHost host) {}

    /** The kiosk that has or had this token. */
    public static Optional<CallingKiosk> withToken(Tx tx, String tokenHash) {
        return KioskStore.byToken(tx, tokenHash);
    }

    /**
     * With no name given, it gets its host name. Kiosks from one image share that, so the later ones get a number too.
     * With no group it admits nobody: it may be a kiosk whose strict rule was lost in a restore.
     */
    public Kiosk add(Tx tx, Actor admin, Device device, @Nullable String name, @Nullable String groupId) {
        String chosen =
                name == null ? freeName(tx, requireNonNullElse(device.host().hostname(), "Kiosk")) : name;
        UnaryOperator<Rule> rule = groupId == null || groupId.isEmpty() ? open -> NOBODY : null;
        String id = kiosks.add(tx, admin, new KioskChange(chosen, rule, null, groupId, null, null, null));
        return enroll(tx, admin, device, id, "machine.join");
    }

    /** The kiosk keeps its id and all that admins have set, and the token of its former device ends. */
    public Kiosk replace(Tx tx, Actor admin, Device device, @Nullable String name, String id) {
        boolean hadDevice = KioskStore.get(tx, id, clock.instant()).enrolledAt() != null;
        return giveTo(tx, admin, device, name, id, hadDevice ? "machine.replace" : "machine.join");
    }

    /** As {@link #replace}, for the kiosk's own SD card in another board. */
    public Kiosk takeBack(Tx tx, Actor admin, Device device, @Nullable String name, String id) {
        return giveTo(tx, admin, device, name, id, "machine.take-back");
    }

    private Kiosk giveTo(Tx tx, Actor admin, Device device, @Nullable String name, String id, String action) {
        if (name != null) {
            kiosks.apply(tx, admin, id, KioskChange.toName(name));
        }
        feed.settingsChanged(tx);
        return enroll(tx, admin, device, id, action);
    }

    private Kiosk enroll(Tx tx, Actor admin, Device device, String id, String action) {
        KioskStore.enroll(tx, id, device.tokenHash(), null, clock.instant());
        KioskStore.setHost(tx, id, device.host());
        Kiosk kiosk = KioskStore.get(tx, id, clock.instant());
        audit.record(tx, admin, action, kiosk.subject(), device.host().address());
        return kiosk;
    }

    private static String freeName(Tx tx, String hostname) {
        Set<String> taken = KioskStore.names(tx);
        String name = hostname;
        for (int number = 2; taken.contains(Select.searchable(name)); number++) {
            name = hostname + " " + number;
        }
        return name;
    }
}
