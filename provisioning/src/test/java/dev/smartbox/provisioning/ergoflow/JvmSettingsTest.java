package dev.smartbox.provisioning.ergoflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import dev.smartbox.simulator.ReceivedCall;
import dev.smartbox.simulator.Simulator;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyStore;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A factory's network often has a proxy and a certificate authority of its own, which the JVM is told of. */
class JvmSettingsTest extends AgainstSimulator {
    private static final String STORE_PASSWORD = "generated-for-this-test";

    @Test
    void theJvmsProxyIsUsed() {
        try (Simulator behindTheProxy = Simulator.start()) {
            url = behindTheProxy.url();
            ProxySelector usual = ProxySelector.getDefault();
            ProxySelector.setDefault(ProxySelector.of(new InetSocketAddress(
                    InetAddress.getLoopbackAddress(), upstream.url().getPort())));
            try {
                assertComplete(pull());
            } finally {
                ProxySelector.setDefault(usual);
            }
            assertThat(behindTheProxy.count(ReceivedCall.any())).isZero();
        }
    }

    @Test
    void aCertificateIsTrustedOnlyIfTheJvmTrustsIt(@TempDir Path folder) throws Exception {
        SSLContext selfSigned = selfSigned(folder.resolve("keys.p12"));
        HttpsServer server =
                HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0, "/", exchange -> {
                    exchange.sendResponseHeaders(200, 0);
                    exchange.getResponseBody().write("{\"token\": \"t\", \"records\": []}".getBytes(UTF_8));
                    exchange.close();
                });
        server.setHttpsConfigurator(new HttpsConfigurator(selfSigned));
        server.start();
        url = URI.create("https://127.0.0.1:" + server.getAddress().getPort());
        SSLContext usual = SSLContext.getDefault();
        try {
            assertPullFails("trust store");

            SSLContext.setDefault(selfSigned);
            assertThat(pull().users()).isEmpty();
        } finally {
            SSLContext.setDefault(usual);
            server.stop(0);
        }
    }

    private static SSLContext selfSigned(Path store) throws Exception {
        Process keytool = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "keytool")
                                .toString(),
                        "-genkeypair",
                        "-keyalg",
                        "EC",
                        "-dname",
                        "CN=simulator",
                        "-ext",
                        "san=ip:127.0.0.1",
                        "-keystore",
                        store.toString(),
                        "-storepass",
                        STORE_PASSWORD)
                .start();
        assertThat(keytool.waitFor()).isZero();

        KeyStore keys = KeyStore.getInstance(store.toFile(), STORE_PASSWORD.toCharArray());
        KeyManagerFactory own = KeyManagerFactory.getInstance("PKIX");
        own.init(keys, STORE_PASSWORD.toCharArray());
        TrustManagerFactory trusted = TrustManagerFactory.getInstance("PKIX");
        trusted.init(keys);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
        return context;
    }
}
