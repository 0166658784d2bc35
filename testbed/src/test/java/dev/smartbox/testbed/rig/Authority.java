package dev.smartbox.testbed.rig;

import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;

/** A private authority with an intermediate, made by OpenSSL as a site's IT would make one. */
public final class Authority {
    private static final String EC = "-newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes";

    private final Path folder;

    /** A certificate for 127.0.0.1 followed by the intermediate's, and its key. */
    public record Issued(Path chain, Path key) {}

    public Authority(Path folder) {
        this.folder = folder;
        openssl("req -x509 " + EC + " -subj /CN=Test-root -keyout root.key -out root.pem");
        openssl("req -x509 " + EC
                + " -subj /CN=Test-middle -CA root.pem -CAkey root.key -keyout middle.key -out middle.pem");
    }

    public Path root() {
        return folder.resolve("root.pem");
    }

    public Issued issue(String name) throws IOException {
        return issue(name, "genpkey -algorithm EC -pkeyopt ec_paramgen_curve:P-256 -out " + name + ".key");
    }

    /** {@code makeKey} is the OpenSSL command that writes NAME.key. */
    public Issued issue(String name, String makeKey) throws IOException {
        openssl(makeKey);
        openssl("req -x509 -key " + name + ".key -subj /CN=hub -CA middle.pem -CAkey middle.key -out " + name + ".pem"
                + " -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE");
        Path chain = folder.resolve(name + ".pem");
        Files.write(chain, Files.readAllBytes(folder.resolve("middle.pem")), StandardOpenOption.APPEND);
        return new Issued(chain, folder.resolve(name + ".key"));
    }

    /** Runs in the authority's folder. */
    public void openssl(String arguments) {
        List<String> command = new ArrayList<>(List.of(
                "env",
                "-C",
                folder.toString(),
                Needs.program("openssl", "openssl").toString()));
        command.addAll(List.of(arguments.split(" ", -1)));
        ChildProcess.start("openssl", command, Map.of()).awaitSuccess(Wait.PATIENCE);
    }

    /** A client that trusts the root alone, so the server has to send the intermediate. */
    public HttpClient.Builder client() throws IOException, GeneralSecurityException {
        KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        try (InputStream in = Files.newInputStream(root())) {
            store.setCertificateEntry(
                    "root", CertificateFactory.getInstance("X.509").generateCertificate(in));
        }
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return HttpClient.newBuilder().sslContext(context);
    }
}
