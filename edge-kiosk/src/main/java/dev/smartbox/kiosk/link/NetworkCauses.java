package dev.smartbox.kiosk.link;

import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.program.Failure;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;

/** Puts the network's exceptions into a technician's words. */
public final class NetworkCauses {
    private NetworkCauses() {}

    public static HubFailure of(Throwable failure, HubAddress hub) {
        return find(failure, HubFailure.class).orElseGet(() -> HubFailure.because(words(failure, hub)));
    }

    /** Whether a certificate was refused for its dates. */
    public static boolean isAboutDates(Throwable failure) {
        return has(failure, CertificateNotYetValidException.class) || has(failure, CertificateExpiredException.class);
    }

    private static String words(Throwable failure, HubAddress hub) {
        if (has(failure, UnresolvedAddressException.class) || has(failure, UnknownHostException.class)) {
            return "the name " + hub.host() + " is not known on this network";
        }
        if (has(failure, HttpConnectTimeoutException.class) || has(failure, ConnectException.class)) {
            return "nothing answers at " + hub.host() + ":" + hub.port();
        }
        if (has(failure, HttpTimeoutException.class) || has(failure, TimeoutException.class)) {
            return "the hub did not answer in time";
        }
        if (isAboutDates(failure)) {
            return "the hub's certificate is not valid at this machine's time; check both";
        }
        if (has(failure, CertPathBuilderException.class)) {
            return "the hub's certificate is not from a trusted authority; enroll with --ca-file";
        }
        return (has(failure, SSLException.class) ? "TLS failed: " : "the connection broke: ")
                + Failure.causeOf(failure).replaceFirst("\\.$", "");
    }

    private static boolean has(Throwable failure, Class<? extends Throwable> type) {
        return find(failure, type).isPresent();
    }

    private static <T> Optional<T> find(Throwable failure, Class<T> type) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
