package dev.smartbox.hub.people.accounts;

/** The password that someone on the staff first signs in with. It is shown once, and the hub does not keep it. */
public record TemporaryPassword(String email, String password) {
    @Override
    public String toString() {
        return "a temporary password";
    }
}
