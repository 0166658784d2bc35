package dev.smartbox.testbed.faults;

import dev.smartbox.hub.fixtures.TestSite;
import dev.smartbox.simulator.SimulatedEmployee;
import dev.smartbox.testbed.kiosk.TestKiosk;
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
