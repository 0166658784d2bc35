package dev.smartbox.provisioning.ergoflow;

import dev.smartbox.program.Backoff;
import dev.smartbox.protocol.text.Message;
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
                throw request.failure(
                        Message.of("because.too-slow", timeouts.total().toMinutes()));
            }
        } while (quietUntil.get() > elapsed());
    }

    private void correctClock(ErgoFlowRequest request, int corrections) {
        if (corrections > MAX_CLOCK_CORRECTIONS || !time.correct()) {
            throw request.failure(Message.of("because.wrong-time"));
        }
    }

    private Duration waitAfter(ErgoFlowRequest request, ExchangeResult.Rejected<?> rejected, int tries) {
        Duration asked = rejected.retryAfter();
        if (asked.compareTo(timeouts.retryAfter()) > 0) {
            throw request.failure(Message.of("because.asks-for-pause", asked.toSeconds(), rejected.status()));
        }
        return Collections.max(List.of(asked, backoff(tries)));
    }

    private Duration backoff(int tries) {
        return new Backoff(timeouts.firstRetry(), timeouts.total()).after(tries);
    }

    private long elapsed() {
        return System.nanoTime() - start;
    }

    private static ErgoFlowFailure failure(ErgoFlowRequest request, int status) {
        String advice = switch (status) {
            case 401 -> "advice.token";
            case 403 -> "advice.rights";
            case 404, 405 -> "advice.paths";
            case 407 -> "advice.proxy";
            case 429 -> "advice.rate";
            case 301, 302, 303, 307, 308 -> "advice.redirect";
            default -> status >= 500 ? "advice.later" : "advice.profile";
        };
        return request.failure(Message.of("because.status", status, Message.of(advice)), status);
    }
}
