package dev.smartbox.hub.auth;

/**
 * Whom a valid Keycloak token names.
 *
 * @param email empty for an account without one
 * @param sessionId Keycloak's own session, or empty for a service account, which has none
 */
record KeycloakIdentity(String accountId, String email, String username, String sessionId, boolean hasAdminRole) {
    String label() {
        return email.isEmpty() ? username : email;
    }
}
