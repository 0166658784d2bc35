package dev.smartbox.provisioning.ergoflow;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/** Sends a request until it succeeds or plainly will not. One caller serves the concurrent requests of one pull. */
final class RetryingCaller {
    private static final int MAX_CLOCK_CORRECTIONS = 3;
    private static final int MAX_THROTTLED_TRIES = 6;

    private final ErgoFlowHttp http;
    private final ClientTime time;
    private final Timeouts timeouts;
    private final long start = System.nanoTime();
    private final AtomicLong successes = new AtomicLong();

    /** Nanoseconds from the start. A rate limit is on the account, so one 429 holds back every request. */
    private final AtomicLong quietUntil = new AtomicLong();

    RetryingCaller(ErgoFlowHttp http, ClientTime time, Timeouts timeouts) {
        this.http = http;
        this.time = time;
        this.timeouts = timeouts;
    }

    <T> T call(ErgoFlowRequest request, ErgoFlowHttp.BodyReader<T> reader) {
        int faults = 0;
        int corrections = 0;
        int throttled = 0;
        long successesSeen = successes.get();
        while (true) {
            awaitTurn(request);
            switch (http.send(request, reader)) {
                case ExchangeResult.Read<T> read -> {
                    successes.incrementAndGet();
                    return read.value();
                }
                case ExchangeResult.WrongTime<T> wrongTime -> correctClock(request, ++corrections);
                case ExchangeResult.Broken<T> broken -> {
                    if (++faults >= request.tries()) {
                        throw request.failure(broken.reason());
                    }
                    http.pause(backoff(faults));
                }
                case ExchangeResult.Rejected<T> rejected
                when rejected.status() == 429 -> {
                    // While other requests get through, this one is only unlucky.
                    long successesNow = successes.get();
                    throttled = successesNow == successesSeen ? throttled + 1 : 1;
                    successesSeen = successesNow;
                    if (throttled >= MAX_THROTTLED_TRIES) {
                        throw failure(request, rejected.status());
                    }
                    Duration wait = waitAfter(request, rejected, throttled);
                    quietUntil.accumulateAndGet(elapsed() + wait.toNanos(), Math::max);
                }
                case ExchangeResult.Rejected<T> rejected -> {
                    boolean mayPass = rejected.status() >= 500 || rejected.status() == 408;
                    if (!mayPass || ++faults >= request.tries()) {
                        throw failure(request, rejected.status());
                    }
                    http.pause(waitAfter(request, rejected, faults));
                }
            }
        }
    }

    private void awaitTurn(ErgoFlowRequest request) {
        do {
            http.pause(Duration.ofNanos(quietUntil.get() - elapsed()));
            if (elapsed() > timeouts.total().toNanos()) {
                throw request.failure("ErgoFlow is so slow that the pull passed its limit of "
                        + timeouts.total().toMinutes() + " minutes; try again later");
            }
        } while (quietUntil.get() > elapsed());
    }

    private void correctClock(ErgoFlowRequest request, int corrections) {
        if (corrections > MAX_CLOCK_CORRECTIONS || !time.correct()) {
            throw request.failure(
                    "ErgoFlow refuses the hub's time (HTTP 409); check the hub's clock and the profile's zone");
        }
    }

    private Duration waitAfter(ErgoFlowRequest request, ExchangeResult.Rejected<?> rejected, int tries) {
        Duration asked = rejected.retryAfter();
        if (asked.compareTo(timeouts.retryAfter()) > 0) {
            throw request.failure("ErgoFlow asks for a pause of " + asked.toSeconds() + " s (HTTP " + rejected.status()
                    + "); try again after that");
        }
        return Collections.max(List.of(asked, backoff(tries)));
    }

    private Duration backoff(int tries) {
        return timeouts.firstRetry().multipliedBy(1L << (tries - 1));
    }

    private long elapsed() {
        return System.nanoTime() - start;
    }

    private static ErgoFlowFailure failure(ErgoFlowRequest request, int status) {
        String advice = switch (status) {
            case 401 -> "the token is not accepted, so check it and the profile's tokenHeader and tokenScheme";
            case 403 -> "check the rights of the service account";
            case 404, 405 -> "check the address and the profile's paths";
            case 407 -> "the proxy wants a sign-in, so check the JVM's proxy settings";
            case 429 -> "it limits the rate of requests, so try again later";
            case 301, 302, 303, 307, 308 -> "redirects are not followed, so enter the final address as baseUrl";
            default -> status >= 500 ? "try again later, or ask whoever runs it" : "check the profile";
        };
        return request.failure("ErgoFlow answered HTTP " + status + "; " + advice, status);
    }
}
