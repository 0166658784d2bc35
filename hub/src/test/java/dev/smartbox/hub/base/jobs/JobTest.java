package dev.smartbox.hub.base.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class JobTest {
    private static final Duration DAY = Duration.ofDays(1);

    private final Semaphore steps = new Semaphore(0);

    @Test
    void aJobRunsAtItsStartAndAgainEachTimeItIsWoken() throws InterruptedException {
        try (Job job = Job.every("test", DAY, steps::release)) {
            job.start();
            for (int step = 0; step < 3; step++) {
                awaitSteps(1);
                job.wake();
            }
        }
    }

    @Test
    void aWakeUpDuringAStepIsNotLostAndEndsThePause() throws InterruptedException {
        Semaphore mayEnd = new Semaphore(0);
        try (Job job = Job.paced("test", () -> {
            steps.release();
            mayEnd.acquireUninterruptibly();
            return DAY;
        })) {
            job.start();
            awaitSteps(1);
            job.wake();
            mayEnd.release(2);
            awaitSteps(1);
        }
    }

    @Test
    void aPacedJobWaitsUntilItsPauseEnds() throws InterruptedException {
        AtomicInteger resting = new AtomicInteger();
        try (Job rests = Job.paced("rests", () -> DAY.multipliedBy(resting.incrementAndGet()));
                Job goesOn = Job.paced("goes on", () -> {
                    steps.release();
                    return Duration.ofMillis(1);
                })) {
            rests.start();
            goesOn.start();
            awaitSteps(4);
        }
        assertThat(resting).hasValue(1);
    }

    @Test
    void aJobGoesOnAfterAFailure() throws InterruptedException {
        try (Job job = Job.every("test", Duration.ofMillis(10), () -> {
            steps.release();
            throw new IllegalStateException("As the test wants");
        })) {
            job.start();
            awaitSteps(2);
        }
    }

    @Test
    void aClosedJobDoesNothingWhenItIsWoken() throws InterruptedException {
        Job job = Job.every("test", DAY, steps::release);
        job.start();
        awaitSteps(1);
        job.close();
        job.wake();
        job.close();

        assertThat(steps.availablePermits()).isZero();
    }

    private void awaitSteps(int count) throws InterruptedException {
        assertThat(steps.tryAcquire(count, 30, TimeUnit.SECONDS)).isTrue();
    }
}
