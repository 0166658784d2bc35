package dev.smartbox.provisioning.ldap;

import com.unboundid.ldap.sdk.LDAPException;
import com.unboundid.ldap.sdk.ResultCode;
import dev.smartbox.program.Causes;
import dev.smartbox.protocol.text.Explained;
import dev.smartbox.protocol.text.Message;
import java.net.UnknownHostException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;

/** The directory could not be read whole. The server's own words are left out, because they may quote a person. */
public final class DirectoryFailure extends RuntimeException implements Explained {
    private static final long serialVersionUID = 1;

    /** Active Directory's reasons for refusing an account whose password is right, such as that it is locked. */
    private static final Pattern UNUSABLE_ACCOUNT = Pattern.compile("data (53[0-3]|701|773|775)\\b");

    private final transient Message explanation;

    DirectoryFailure(Message explanation) {
        super(explanation.toString());
        this.explanation = explanation;
    }

    static DirectoryFailure of(LDAPException failure) {
        return new DirectoryFailure(explain(failure));
    }

    @Override
    public Message explanation() {
        return explanation;
    }

    private static Message explain(LDAPException failure) {
        List<Throwable> causes = Causes.of(failure).limit(20).toList();
        Predicate<Class<?>> causedBy = type -> causes.stream().anyMatch(type::isInstance);
        if (causedBy.test(CertificateException.class)) {
            return Message.of(
                    causedBy.test(CertificateExpiredException.class) ? "ldap.certificate-expired" : "ldap.untrusted");
        }
        if (causedBy.test(UnknownHostException.class)) {
            return Message.of("ldap.unknown-host");
        }
        if (causes.stream()
                .anyMatch(cause -> String.valueOf(cause.getMessage()).contains("Hostname verification failed"))) {
            return Message.of("ldap.wrong-name");
        }
        return switch (failure.getResultCode().intValue()) {
            case ResultCode.CONNECT_ERROR_INT_VALUE ->
                Message.of(causedBy.test(SSLException.class) ? "ldap.tls-failed" : "ldap.no-connection");
            case ResultCode.SERVER_DOWN_INT_VALUE, ResultCode.DECODING_ERROR_INT_VALUE ->
                Message.of("ldap.connection-lost");
            case ResultCode.TIMEOUT_INT_VALUE -> Message.of("ldap.no-answer");
            case ResultCode.INVALID_CREDENTIALS_INT_VALUE, ResultCode.INVALID_DN_SYNTAX_INT_VALUE ->
                Message.of(
                        UNUSABLE_ACCOUNT.matcher(failure.getMessage()).find()
                                ? "ldap.account-unusable"
                                : "ldap.wrong-account");
            case ResultCode.STRONG_AUTH_REQUIRED_INT_VALUE, ResultCode.CONFIDENTIALITY_REQUIRED_INT_VALUE ->
                Message.of("ldap.wants-tls");
            case ResultCode.NO_SUCH_OBJECT_INT_VALUE -> Message.of("ldap.no-base");
            case ResultCode.REFERRAL_INT_VALUE -> Message.of("ldap.base-elsewhere");
            case ResultCode.INSUFFICIENT_ACCESS_RIGHTS_INT_VALUE -> Message.of("ldap.no-rights");
            case ResultCode.SIZE_LIMIT_EXCEEDED_INT_VALUE, ResultCode.ADMIN_LIMIT_EXCEEDED_INT_VALUE ->
                Message.of("ldap.size-limit");
            case ResultCode.TIME_LIMIT_EXCEEDED_INT_VALUE -> Message.of("ldap.time-limit");
            default -> Message.of("ldap.refused", failure.getResultCode().toString());
        };
    }
}
