package dev.smartbox.kiosk;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a kiosk that has synced one employee, whose card is 1001. */
abstract class WithKioskFixture {
    KioskFixture bench;
    FakeHub hub;

    @BeforeEach
    void openBench(@TempDir Path data) {
        bench = new KioskFixture(data);
        hub = bench.hub;
        hub.hire("1001");
        bench.sync();
    }

    @AfterEach
    void closeBench() {
        bench.close();
    }
}
