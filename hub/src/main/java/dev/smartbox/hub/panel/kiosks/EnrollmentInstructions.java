package dev.smartbox.hub.panel.kiosks;

import dev.smartbox.hub.kiosks.EnrollmentCode;
import dev.smartbox.hub.kiosks.Kiosk;
import java.util.regex.Pattern;

/** A kiosk's one-time code, with the hub's address as the admin's browser knows it. */
public record EnrollmentInstructions(Kiosk kiosk, EnrollmentCode code, String hubUrl) {
    private static final Pattern LOOPBACK = Pattern.compile("https?://(localhost|127\\.[0-9.]+|\\[::1])(:[0-9]+)?");

    public boolean isLoopback() {
        return LOOPBACK.matcher(hubUrl).matches();
    }

    public boolean needsPlainHttp() {
        return hubUrl.startsWith("http:") && !isLoopback();
    }

    /** On a kiosk that was installed from its package. */
    public String packagedCommand() {
        return "sudo smartbox-kiosk enroll --data /var/lib/smartbox-kiosk " + arguments();
    }

    public String checkoutCommand() {
        return "./smartbox kiosk enroll --data kiosk-data " + arguments();
    }

    private String arguments() {
        String forShell = hubUrl.contains("[") ? "'" + hubUrl + "'" : hubUrl;
        return "--hub " + forShell + " --code " + code.enrollmentCode() + (needsPlainHttp() ? " --allow-http" : "");
    }
}
