package dev.smartbox.hub.insight;

import dev.smartbox.hub.machines.Machine;
import dev.smartbox.hub.machines.Machines;
import dev.smartbox.protocol.wire.KioskReport;
import java.util.List;
import java.util.function.Predicate;

/** The kiosks in service. */
public record Fleet(List<Machine> kiosks) {
    public static Fleet of(Machines machines) {
        return new Fleet(machines.all().stream().filter(Machine::inService).toList());
    }

    /** Whether its last report names a fault, a missing reader or a clock that cannot be trusted. */
    public static boolean isAiling(Machine kiosk) {
        KioskReport report = kiosk.report();
        return report != null
                && kiosk.inService()
                && (!report.faults().isEmpty()
                        || !report.clockTrusted()
                        || report.readers().stream().anyMatch(reader -> !reader.connected()));
    }

    public int size() {
        return kiosks.size();
    }

    public List<Machine> offline() {
        return where(kiosk -> !kiosk.online());
    }

    /** Online, and yet without the latest version. */
    public List<Machine> behind() {
        return where(kiosk -> kiosk.online() && kiosk.versionsBehind() > 0);
    }

    public List<Machine> ailing() {
        return where(Fleet::isAiling);
    }

    /** Those whose cache has not reached this version of the feed. */
    public List<Machine> without(long feedVersion) {
        return where(kiosk -> kiosk.cacheVersion() < feedVersion);
    }

    private List<Machine> where(Predicate<Machine> test) {
        return kiosks.stream().filter(test).toList();
    }
}
