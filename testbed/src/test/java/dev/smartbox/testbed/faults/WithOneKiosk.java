package dev.smartbox.testbed.faults;

import dev.smartbox.testbed.hub.TestKiosk;
import dev.smartbox.testbed.hub.TestSite;
import dev.smartbox.testbed.simulator.SimulatedEmployee;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** A hub, one employee, and a kiosk that knows their card. */
abstract class WithOneKiosk {
    final TestSite site = TestSite.connected(Map.of());
    final SimulatedEmployee employee = site.staff.hire("1001", "Employee", "Remembered");
    final TestKiosk kiosk = new TestKiosk(site.admin());

    @BeforeEach
    void fillTheCache() {
        site.sync();
        kiosk.settle();
    }

    @AfterEach
    void stop() {
        kiosk.close();
        site.close();
    }
}
