package dev.smartbox.provisioning.ergoflow;

import dev.smartbox.protocol.text.Message;
import java.util.Map;
import java.util.concurrent.locks.ReentrantLock;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sends requests with a token, and signs in again when it expires. */
final class ErgoFlowSession {
    private static final Pattern TOKEN = Pattern.compile("[\\x20-\\x7E]{1,16384}");

    private final RetryingCaller caller;
    private final ErgoFlowSignIn signIn;
    private final ApiProfile profile;
    private final ReentrantLock renewal = new ReentrantLock();
    private volatile String token;

    /** Kept so that a refused password is sent once, and cannot lock the account. */
    private @Nullable ErgoFlowFailure failedRenewal;

    /** Signs in. */
    ErgoFlowSession(RetryingCaller caller, ErgoFlowEndpoint endpoint) {
        this.caller = caller;
        this.signIn = endpoint.signIn();
        this.profile = endpoint.profile();
        this.token = newToken();
    }

    <T> T call(ErgoFlowRequest request, ErgoFlowHttp.BodyReader<T> reader) {
        String used = token;
        try {
            return callWith(used, request, reader);
        } catch (ErgoFlowFailure failure) {
            if (!failure.hasStatus(401) || signIn instanceof ErgoFlowSignIn.Token) {
                throw failure;
            }
        }

        renewal.lock();
        try {
            if (!token.equals(used)) {
                try {
                    return callWith(token, request, reader);
                } catch (ErgoFlowFailure failure) {
                    if (!failure.hasStatus(401)) {
                        throw failure;
                    }
                }
            }
            return callRenewed(request, reader);
        } finally {
            renewal.unlock();
        }
    }

    /** The new token is shared only after this request has used it, so another 401 cannot be its expiry. */
    private <T> T callRenewed(ErgoFlowRequest request, ErgoFlowHttp.BodyReader<T> reader) {
        if (failedRenewal != null) {
            throw failedRenewal;
        }
        String renewed;
        try {
            renewed = newToken();
        } catch (ErgoFlowFailure failure) {
            // Without its status, which would be taken for an answer to the request.
            failedRenewal = new ErgoFlowFailure(failure.explanation());
            throw failedRenewal;
        }
        try {
            return callWith(renewed, request, reader);
        } finally {
            token = renewed;
        }
    }

    private <T> T callWith(String token, ErgoFlowRequest request, ErgoFlowHttp.BodyReader<T> reader) {
        String value = (profile.tokenScheme() + " " + token).strip();
        return caller.call(request.withHeader(profile.tokenHeader(), value), reader);
    }

    private String newToken() {
        String fresh = switch (signIn) {
            case ErgoFlowSignIn.Token given -> given.token().strip();
            case ErgoFlowSignIn.Password account -> logIn(account);
        };
        if (!TOKEN.matcher(fresh).matches()) {
            throw new ErgoFlowFailure(Message.of("ergoflow.bad-token"));
        }
        return fresh;
    }

    private String logIn(ErgoFlowSignIn.Password account) {
        Map<String, String> body =
                Map.of(profile.loginEmailField(), account.email(), profile.loginPasswordField(), account.password());
        ErgoFlowRequest login = ErgoFlowRequest.post(ErgoFlowRequest.Subject.SIGN_IN, profile.loginPath(), body);
        String fresh;
        try {
            fresh = caller.call(login, ReplyParser::object).text(profile.tokenField());
        } catch (ErgoFlowFailure failure) {
            if (failure.hasStatus(400, 401, 403, 422)) {
                throw new ErgoFlowFailure(Message.of("ergoflow.sign-in-refused"));
            }
            throw failure;
        }
        if (fresh.isEmpty()) {
            throw new ErgoFlowFailure(Message.of("ergoflow.no-token", profile.tokenField()));
        }
        return fresh;
    }
}
