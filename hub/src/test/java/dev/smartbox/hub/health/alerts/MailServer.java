package dev.smartbox.hub.health.alerts;

import dev.smartbox.hub.fixtures.Authority;
import dev.smartbox.hub.fixtures.Needs;
import dev.smartbox.rig.Build;
import dev.smartbox.rig.ChildProcess;
import dev.smartbox.rig.Loopback;
import java.util.List;
import java.util.Map;

/** A real SMTP server, aiosmtpd. Its script says how it treats each address. */
final class MailServer implements AutoCloseable {
    /** On the loopback device, but under an address that the hub takes for another machine's. */
    static final String HOST = "127.0.0.2";

    private static final String SCRIPT = "hub/src/test/resources/dev/smartbox/hub/health/alerts/mail_server.py";

    private final String url;
    private final ChildProcess process;

    /** The scheme is {@code smtps}, {@code smtp} for STARTTLS, or {@code clear}. An empty password means none. */
    MailServer(String scheme, Authority.Issued certificate, String password) {
        int port = Loopback.freePort();
        url = (scheme.equals("smtps") ? "smtps://" : "smtp://") + HOST + ":" + port;
        process = ChildProcess.start(
                "aiosmtpd",
                List.of(
                        Needs.program("aiosmtpd", "python3-aiosmtpd")
                                .resolveSibling("python3")
                                .toString(),
                        Build.root().resolve(SCRIPT).toString(),
                        HOST,
                        String.valueOf(port),
                        scheme,
                        certificate.chain().toString(),
                        certificate.key().toString(),
                        password),
                Map.of());
        process.out().awaitContaining("ready");
    }

    String url() {
        return url;
    }

    /** The rest of each printed line that begins with this text. */
    List<String> lines(String start) {
        return process.out().all().stream()
                .filter(line -> line.startsWith(start))
                .map(line -> line.substring(start.length()).strip())
                .toList();
    }

    void stopBeingBusy() {
        process.type("");
    }

    @Override
    public void close() {
        process.close();
    }
}
