package dev.smartbox.hub.alerts;

import dev.smartbox.protocol.text.Message;
import jakarta.mail.AuthenticationFailedException;
import java.net.ConnectException;
import java.net.SocketTimeoutException;
import java.net.UnknownHostException;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.util.Objects;
import java.util.stream.Stream;
import javax.net.ssl.SSLException;
import org.eclipse.angus.mail.smtp.SMTPAddressFailedException;
import org.eclipse.angus.mail.smtp.SMTPSendFailedException;
import org.jspecify.annotations.Nullable;

/** Says why a server was not reached. It never quotes the server, or the failure's own text. */
final class DeliveryProblems {
    private DeliveryProblems() {}

    /** Uses the innermost cause that it knows, because that one is the most exact. */
    static Message explain(Exception failure) {
        return Stream.<Throwable>iterate(failure, Objects::nonNull, Throwable::getCause)
                .flatMap(cause -> Stream.ofNullable(known(cause)))
                .reduce((outer, inner) -> inner)
                .orElse(Message.of("delivery.broken"));
    }

    private static @Nullable Message known(Throwable cause) {
        return switch (cause) {
            case UnknownHostException e -> Message.of("delivery.unknown-host");
            case UnresolvedAddressException e -> Message.of("delivery.unknown-host");
            case ConnectException e -> Message.of("delivery.no-connection");
            case SocketTimeoutException e -> Message.of("delivery.timeout");
            case HttpTimeoutException e -> Message.of("delivery.timeout");
            case SSLException e -> Message.of("delivery.tls");
            case AuthenticationFailedException e -> Message.of("delivery.sign-in");
            case SMTPAddressFailedException e -> Message.of("delivery.recipient", e.getReturnCode());
            case SMTPSendFailedException e -> Message.of("delivery.mail-refused", e.getReturnCode());
            default ->
                String.valueOf(cause.getMessage()).startsWith("STARTTLS is required")
                        ? Message.of("delivery.no-starttls")
                        : null;
        };
    }
}
