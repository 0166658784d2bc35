package dev.smartbox.kiosk.maintenance;

import dev.smartbox.kiosk.link.HubTrust;
import dev.smartbox.kiosk.link.NetworkCauses;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.kiosk.store.StoreFailure;
import dev.smartbox.program.Failure;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;

/** Walks the way to the hub one step at a time, and stops at the first that fails. */
public final class ConnectionCheck {
    private static final int TIMEOUT_MILLIS = 5000;

    private final KioskServices services;
    private final HubAddress hub;
    private final List<Finding> findings = new ArrayList<>();

    /** The steps, in order. */
    public enum Step {
        NAME_LOOKUP,
        CONNECT,
        CLOCK,
        TLS,
        TOKEN
    }

    /** How one step went. */
    public record Finding(Step step, boolean passed, String detail) {}

    private ConnectionCheck(KioskServices services) {
        this.services = services;
        hub = services.connection().membership().hub();
    }

    static List<Finding> run(KioskServices services) {
        ConnectionCheck check = new ConnectionCheck(services);
        if (check.lookUp()
                .flatMap(check::connect)
                .filter(check::checkClockAndTls)
                .isPresent()) {
            check.tryToken();
        }
        return check.findings;
    }

    private Optional<List<InetAddress>> lookUp() {
        try {
            List<InetAddress> addresses = List.of(InetAddress.getAllByName(hub.host()));
            note(Step.NAME_LOOKUP, true, "the hub is at " + addresses.getFirst().getHostAddress());
            return Optional.of(addresses);
        } catch (IOException e) {
            note(Step.NAME_LOOKUP, false, NetworkCauses.of(e, hub).reason());
            return Optional.empty();
        }
    }

    private Optional<Socket> connect(List<InetAddress> addresses) {
        try {
            Socket socket = new Socket();
            // A socket closes itself when it cannot connect.
            socket.connect(new InetSocketAddress(addresses.getFirst(), hub.port()), TIMEOUT_MILLIS);
            note(Step.CONNECT, true, "port " + hub.port() + " is open");
            return Optional.of(socket);
        } catch (IOException e) {
            note(Step.CONNECT, false, "nothing answers at port " + hub.port() + " (" + Failure.causeOf(e) + ")");
            return Optional.empty();
        }
    }

    /** A wrong clock stands in the way only by making the certificate look out of date. */
    private boolean checkClockAndTls(Socket socket) {
        String time = "this machine's time is "
                + services.clock().plausibleTimes().getFirst().truncatedTo(ChronoUnit.SECONDS);
        try (socket) {
            String protocol = hub.usesTls() ? handshake(socket) : "not used";
            note(Step.CLOCK, true, time);
            return note(Step.TLS, true, protocol);
        } catch (IOException e) {
            if (NetworkCauses.isAboutDates(e)) {
                return note(
                        Step.CLOCK,
                        false,
                        time + ", when the hub's certificate is not valid; confirm the time, or renew the certificate");
            }
            note(Step.CLOCK, true, time);
            return note(Step.TLS, false, NetworkCauses.of(e, hub).reason());
        }
    }

    private String handshake(Socket plain) throws IOException {
        plain.setSoTimeout(TIMEOUT_MILLIS);
        try (SSLSocket secure = (SSLSocket) HubTrust.context(hub, services.clock()::plausibleTimes)
                .getSocketFactory()
                .createSocket(plain, hub.host(), hub.port(), true)) {
            SSLParameters parameters = secure.getSSLParameters();
            parameters.setEndpointIdentificationAlgorithm("HTTPS");
            secure.setSSLParameters(parameters);
            secure.startHandshake();
            return secure.getSession().getProtocol();
        }
    }

    private void tryToken() {
        try {
            services.feed().syncOnce();
        } catch (StoreFailure e) {
            note(Step.TOKEN, false, "not checked, since the cache cannot be written: " + e.getMessage());
            return;
        }
        Optional<String> offline = services.feed().offlineBecause();
        note(Step.TOKEN, offline.isEmpty(), offline.orElse("the hub knows this kiosk"));
    }

    private boolean note(Step step, boolean passed, String detail) {
        findings.add(new Finding(step, passed, detail));
        return passed;
    }
}
