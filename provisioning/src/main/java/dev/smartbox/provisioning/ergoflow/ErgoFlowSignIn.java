package dev.smartbox.provisioning.ergoflow;

/** How the client proves who it is. */
public sealed interface ErgoFlowSignIn {
    /** A service account, which signs in for a token. */
    record Password(String email, String password) implements ErgoFlowSignIn {
        @Override
        public String toString() {
            return "Password[" + email + "]";
        }
    }

    /** A ready-made token. */
    record Token(String token) implements ErgoFlowSignIn {
        @Override
        public String toString() {
            return "Token[hidden]";
        }
    }
}
