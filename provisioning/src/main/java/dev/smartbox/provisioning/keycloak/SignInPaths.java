package dev.smartbox.provisioning.keycloak;

/** The hub's side of the authorisation code flow, which the client in Keycloak must know too. */
public final class SignInPaths {
    public static final String START = "/auth/keycloak";
    public static final String CALLBACK = START + "/callback";

    private SignInPaths() {}
}
