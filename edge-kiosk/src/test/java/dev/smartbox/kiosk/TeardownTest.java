package dev.smartbox.kiosk;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TeardownTest {
    @Test
    void aStepThatFailsSkipsNoOther() {
        List<String> closed = new ArrayList<>();
        Teardown teardown = new Teardown();
        teardown.push(() -> closed.add("folder"));
        teardown.push(() -> {
            throw new IllegalStateException("The relay is stuck.");
        });
        teardown.push(() -> closed.add("readers"));

        teardown.run();
        teardown.run();

        assertThat(closed).containsExactly("readers", "folder");
    }
}
