package dev.smartbox.kiosk.signin;

/** A request for tokens. */
public record CodeExchange(String code, String clientId, String redirectUri, String verifier) {
    @Override
    public String toString() {
        return "CodeExchange[" + clientId + "]";
    }
}
