package dev.smartbox.kiosk.link;

import dev.smartbox.hardware.failure.SystemErrors;
import dev.smartbox.kiosk.settings.HubAddress;
import dev.smartbox.program.Failure;
import java.net.ConnectException;
import java.net.NoRouteToHostException;
import java.net.ProtocolException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import javax.net.ssl.SSLException;

/** Explains the network's exceptions to a technician. */
public final class NetworkCauses {
    private static final Pattern TLS_ALERT = Pattern.compile("Received fatal alert: (\\w+)");

    private NetworkCauses() {}

    public static HubFailure of(Throwable failure, HubAddress hub) {
        return find(failure, HubFailure.class).orElseGet(() -> explain(failure, hub));
    }

    /** Whether a certificate was refused for its dates. */
    public static boolean isAboutDates(Throwable failure) {
        return has(failure, CertificateNotYetValidException.class) || has(failure, CertificateExpiredException.class);
    }

    private static HubFailure explain(Throwable failure, HubAddress hub) {
        if (has(failure, UnresolvedAddressException.class) || has(failure, UnknownHostException.class)) {
            return HubFailure.because("link.unknown-name", hub.host());
        }
        if (has(failure, HttpConnectTimeoutException.class)
                || has(failure, ConnectException.class)
                || has(failure, NoRouteToHostException.class)) {
            return HubFailure.because("link.no-answer", hub.host(), hub.port());
        }
        if (has(failure, HttpTimeoutException.class)
                || has(failure, TimeoutException.class)
                || has(failure, SocketTimeoutException.class)) {
            return HubFailure.because("link.too-slow");
        }
        if (has(failure, ProtocolException.class) || has(failure, ZipException.class)) {
            return HubFailure.because("link.not-http");
        }
        return has(failure, SSLException.class)
                ? explainTls(failure, hub)
                : HubFailure.because("link.broken", SystemErrors.explain(failure));
    }

    private static HubFailure explainTls(Throwable failure, HubAddress hub) {
        if (isAboutDates(failure)) {
            return HubFailure.because("link.certificate-dates");
        }
        if (has(failure, CertPathBuilderException.class) || has(failure, CertPathValidatorException.class)) {
            return HubFailure.because("link.certificate-authority");
        }
        // The JDK has no exception types for the causes below.
        String text = Failure.causeOf(failure);
        if (text.matches("No (subject alternative|name matching).*")) {
            return HubFailure.because("link.certificate-name", hub.host());
        }
        if (text.matches("(?i).*unrecognized (SSL message|record version).*")) {
            return HubFailure.because("link.not-tls");
        }
        Matcher alert = TLS_ALERT.matcher(text);
        return alert.find()
                ? HubFailure.because("link.tls-alert", alert.group(1))
                : HubFailure.because("link.tls-failed", SystemErrors.explain(failure));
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
