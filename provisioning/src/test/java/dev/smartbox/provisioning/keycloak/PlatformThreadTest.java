package dev.smartbox.provisioning.keycloak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.smartbox.protocol.text.Message;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;

class PlatformThreadTest {
    @Test
    void noCallToKeycloakRunsOnAVirtualThreadAndItsFailureComesBack() throws Exception {
        KeycloakFailure refusal = new KeycloakFailure.Refused(Message.verbatim("No."));
        try (ExecutorService virtual = Executors.newVirtualThreadPerTaskExecutor()) {
            Future<Thread> caller = virtual.submit(() -> KeycloakFailure.explaining(Thread::currentThread));
            Future<?> failing = virtual.submit(() -> KeycloakFailure.explaining(() -> {
                throw refusal;
            }));

            assertThat(caller.get().isVirtual()).isFalse();
            assertThatThrownBy(failing::get).cause().isSameAs(refusal);
        }
    }
}
