package dev.smartbox.protocol.wire;

import java.util.List;

/**
 * The application that a swipe at this kiosk signs people in to. It is the kiosk's only OpenID Connect client, and a
 * public one. The hub has checked that every address is an absolute HTTP or HTTPS address on loopback, with no fragment.
 *
 * @param redirectUris a request's address must equal one of these, character for character
 * @param startUrl where the screen goes after a grant
 * @param sessionSeconds how long a session lasts, counted from the swipe
 * @param opensRelay whether a grant also fires the relay
 */
public record KioskApplication(
        String name,
        String clientId,
        List<String> redirectUris,
        String startUrl,
        int sessionSeconds,
        boolean opensRelay) {}
