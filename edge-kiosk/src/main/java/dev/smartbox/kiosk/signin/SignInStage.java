package dev.smartbox.kiosk.signin;

import java.time.Duration;

/** How far a sign-in has come. */
sealed interface SignInStage {
    SwipeGrant grant();

    /** A grant with no code yet. It is offered once the screen has gone to the application for it. */
    record Unused(SwipeGrant grant, boolean offered) implements SignInStage {}

    /** The application has a code. It may have taken a grant that came while the screen was opening it for an earlier one. */
    record Coded(SwipeGrant grant, AuthorizationRequest request, String codeHash, Duration issuedAt, boolean offered)
            implements SignInStage {}

    /** The application has tokens. The code is remembered, so that a second use of it is noticed. */
    record InSession(SwipeGrant grant, AuthorizationRequest request, String codeHash) implements SignInStage {}
}
