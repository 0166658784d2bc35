package dev.smartbox.kiosk;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a kiosk that has synced one employee, whose card is 1001. */
abstract class WithKioskFixture {
    KioskFixture fixture;
    FakeHub hub;

    @BeforeEach
    void openFixture(@TempDir Path data) {
        fixture = new KioskFixture(data);
        hub = fixture.hub;
        hub.hire("1001");
        fixture.sync();
    }

    @AfterEach
    void closeFixture() {
        fixture.close();
    }
}
