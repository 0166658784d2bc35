package dev.smartbox.kiosk.signin;

import dev.smartbox.protocol.text.InvalidValue;
import dev.smartbox.protocol.text.Message;
import java.util.Locale;

/** A refusal of an application's request. */
public final class OAuthFailure extends InvalidValue {
    private static final long serialVersionUID = 1;

    private final Code code;

    /** The errors of OAuth and OpenID Connect, and two for records. Each has the HTTP status of a direct reply. */
    public enum Code {
        INVALID_REQUEST(400),
        INVALID_CLIENT(400),
        ACCESS_DENIED(403),
        INVALID_GRANT(400),
        INVALID_TOKEN(401),
        UNSUPPORTED_GRANT_TYPE(400),
        UNSUPPORTED_RESPONSE_TYPE(400),
        REQUEST_NOT_SUPPORTED(400),
        REQUEST_URI_NOT_SUPPORTED(400),
        LOGIN_REQUIRED(400),
        TOO_LARGE(413),
        CONFLICT(409),
        NOT_STORED(503);

        private final int status;

        Code(int status) {
            this.status = status;
        }

        public int status() {
            return status;
        }

        public String text() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public OAuthFailure(Code code, Message explanation) {
        super(explanation);
        this.code = code;
    }

    public Code code() {
        return code;
    }

    /** For {@code error_description}, which may hold only printable ASCII without quotes and backslashes. */
    public String description() {
        return getMessage().replaceAll("[^ !#-\\[\\]-~]", "?");
    }
}
