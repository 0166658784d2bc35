package dev.smartbox.provisioning.ergoflow;

import static org.assertj.core.api.Assertions.assertThat;

import dev.smartbox.simulator.Answer;
import dev.smartbox.simulator.ReceivedCall;
import dev.smartbox.simulator.ReceivedCall.Route;
import dev.smartbox.simulator.Simulator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class SignInTest extends AgainstSimulator {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void tokensMayExpireAgainAndAgainUnderConcurrentRequests(int requests) {
        upstream.expireTokensAfter(requests);

        assertComplete(pull());
    }

    @Test
    void oneExpiryCostsOneSignIn() {
        faults.times(1, ReceivedCall.to(Route.LOGIN), Answer.text("{\"token\": \"expired\"}"));

        assertComplete(pull());
        assertThat(upstream.count(ReceivedCall.to(Route.LOGIN))).isEqualTo(2);
    }

    @Test
    void aTokenThatNeverWorksIsAnError() {
        upstream.expireTokensAfter(0);

        assertPullFails("tokenHeader");
        assertThat(upstream.count(ReceivedCall.to(Route.LOGIN))).isLessThanOrEqualTo(3);
    }

    @Test
    void aWrongPasswordIsSentOnce() {
        upstream.changePassword("another");

        assertPullFails("check the e-mail and the password");
        assertThat(upstream.count(ReceivedCall.any())).isOne();
    }

    @Test
    void aPasswordChangedDuringThePullIsSentOnceMore() {
        upstream.expireTokensAfter(2);
        faults.after(ReceivedCall.to(Route.LOGIN), () -> upstream.changePassword("another"));

        assertPullFails("check the e-mail and the password");
        assertThat(upstream.count(ReceivedCall.to(Route.LOGIN))).isEqualTo(2);
    }

    @Test
    void aReadyMadeTokenNeedsNoSignIn() {
        signIn = new ErgoFlowSignIn.Token(upstream.issueToken() + "\n");

        assertComplete(pull());
        assertThat(upstream.count(ReceivedCall.to(Route.LOGIN))).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {Simulator.PASSWORD, Simulator.PASSWORD + "\r\nX: y", Simulator.PASSWORD + "ż"})
    void aBadTokenIsAnErrorThatDoesNotQuoteIt(String token) {
        signIn = new ErgoFlowSignIn.Token(token);

        assertPullFails("token");
    }

    @Test
    void theProfileNamesTheTokensField() {
        faults.spoil(
                2,
                ReceivedCall.to(Route.LOGIN),
                answer -> Answer.text(answer.body().replace("token", "access_token")));
        assertPullFails("tokenField");

        changeProfile("tokenField", "access_token");
        assertComplete(pull());
    }

    @ParameterizedTest
    @EnumSource(names = {"LOGIN", "USERS"})
    void aRedirectTakesNoSecretElsewhere(Route route) {
        try (Simulator elsewhere = Simulator.start()) {
            faults.always(
                    ReceivedCall.to(route),
                    Answer.status(307).withHeader("Location", elsewhere.url() + "/oauth2/login"));

            assertPullFails("redirects are not followed");
            assertThat(elsewhere.count(ReceivedCall.any())).isZero();
        }
    }
}
