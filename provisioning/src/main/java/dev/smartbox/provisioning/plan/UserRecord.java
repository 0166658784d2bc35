package dev.smartbox.provisioning.plan;

/**
 * One record of ErgoFlow's list of people, unjudged.
 *
 * @param userNumber as written upstream; empty if it is missing or is neither text nor a whole number
 * @param name empty if there is none
 * @param upstreamId empty if there is none
 */
public record UserRecord(String userNumber, String name, AllowLogin allowLogin, String upstreamId) {
    public UserRecord(String userNumber, String name, AllowLogin allowLogin) {
        this(userNumber, name, allowLogin, "");
    }
    /** What the record's {@code allowLogin} says. */
    public enum AllowLogin {
        YES,
        NO,
        UNREADABLE
    }

    @Override
    public String toString() {
        return "UserRecord[" + name + ", " + allowLogin + "]";
    }
}
