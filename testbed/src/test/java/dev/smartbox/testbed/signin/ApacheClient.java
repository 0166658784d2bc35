package dev.smartbox.testbed.signin;

import static java.util.stream.Collectors.joining;

import dev.smartbox.hub.fixtures.Needs;
import dev.smartbox.rig.Build;
import dev.smartbox.rig.ChildProcess;
import dev.smartbox.rig.Loopback;
import dev.smartbox.rig.Wait;
import dev.smartbox.testbed.crib.ToolCrib;
import io.helidon.http.HeaderNames;
import io.helidon.webserver.WebServer;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Apache with mod_auth_openidc, set up as docs/applications.md says, in front of a server that repeats who signed in. */
final class ApacheClient implements AutoCloseable {
    private static final Path MODULES = Path.of("/usr/lib/apache2/modules");

    private final URI address;
    private final URI kiosk;
    private final WebServer behind;
    private final ChildProcess apache;

    ApacheClient(URI address, URI kiosk, Path folder, String moreSettings) throws IOException {
        this.address = address;
        this.kiosk = kiosk;
        Path program = Needs.program("apache2", "apache2-bin", Path.of("/usr/sbin"));
        Needs.that(Files.exists(MODULES.resolve("mod_auth_openidc.so")), "Install libapache2-mod-auth-openidc");
        behind = WebServer.builder()
                .host(Loopback.HOST)
                .shutdownHook(false)
                .routing(routing -> routing.any((request, response) -> response.send(request.headers()
                        .first(HeaderNames.create("OIDC-Claim-sub"))
                        .filter(sub -> request.headers()
                                .first(HeaderNames.create("OIDC-Access-Token"))
                                .orElse("")
                                .startsWith("ey"))
                        .orElse("nobody"))))
                .build()
                .start();

        String modules = Stream.of(
                        "mpm_event",
                        "authn_core",
                        "authz_core",
                        "authz_user",
                        "headers",
                        "proxy",
                        "proxy_http",
                        "auth_openidc")
                .map(name -> "LoadModule %s_module %s/mod_%1$s.so\n".formatted(name, MODULES))
                .collect(joining());
        String server = "ServerName 127.0.0.1\nUser nobody\nGroup nogroup\nErrorLog apache.log\nPidFile apache.pid\n";
        Path config =
                Files.writeString(folder.resolve("apache.conf"), modules + server + fromTheManual() + moreSettings);
        apache = ChildProcess.start(
                "Apache",
                List.of(program.toString(), "-X", "-d", folder.toString(), "-f", config.toString()),
                Map.of());
        apache.awaitReady(Wait.PATIENCE, this::listens);
    }

    private String fromTheManual() throws IOException {
        String manual = Files.readString(Build.root().resolve("docs/applications.md"));
        return manual.split("```apache\n", 2)[1]
                .split("```", 2)[0]
                .replace("tool-crib", ToolCrib.CLIENT_ID)
                .replace("127.0.0.1:8090", kiosk.getAuthority())
                .replace("127.0.0.1:3000", address.getAuthority())
                .replace("127.0.0.1:3001", Loopback.HOST + ":" + behind.port());
    }

    private boolean listens() {
        try (Socket socket = new Socket(address.getHost(), address.getPort())) {
            return socket.isConnected();
        } catch (IOException notYet) {
            return false;
        }
    }

    URI startUrl() {
        return address.resolve("/callback?iss=" + kiosk + "&target_link_uri=" + address + "/");
    }

    void stopTheApplication() {
        behind.stop();
    }

    @Override
    public void close() {
        apache.stop();
        behind.stop();
    }
}
