package dev.smartbox.protocol.wire;

/** The reply to {@code POST /machines/enroll}. */
public record Enrollment(String machineId, String token, String siteId) {
    /** The request. */
    public record Request(String code) {
        @Override
        public String toString() {
            return "Enrollment.Request[hidden]";
        }
    }

    @Override
    public String toString() {
        return "Enrollment[" + machineId + "]";
    }
}
