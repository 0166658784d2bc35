package dev.smartbox.simulator;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** The ways in which the simulator has been told to misbehave. */
public final class Faults {
    private record Fault(Predicate<ReceivedCall> when, AtomicInteger timesLeft, UnaryOperator<Answer> spoil) {}

    private final List<Fault> faults = new CopyOnWriteArrayList<>();

    Faults() {}

    /** Gives this answer to every matching call, until {@link #clear}. */
    public void always(Predicate<ReceivedCall> when, Answer answer) {
        times(Integer.MAX_VALUE, when, answer);
    }

    public void times(int times, Predicate<ReceivedCall> when, Answer answer) {
        spoil(times, when, healthy -> answer);
    }

    /** Changes the healthy answer to the next few matching calls. The call has had its effect by then. */
    public void spoil(int times, Predicate<ReceivedCall> when, UnaryOperator<Answer> spoil) {
        faults.add(new Fault(when, new AtomicInteger(times), spoil));
    }

    /** Acts once, when the next matching call has been served and its answer waits: to edit, or to hold a pull. */
    public void after(Predicate<ReceivedCall> when, Runnable action) {
        spoil(1, when, healthy -> {
            action.run();
            return healthy;
        });
    }

    public void clear() {
        faults.clear();
    }

    /** The first fault that matches and is not used up decides. */
    Answer apply(ReceivedCall call, Answer healthy) {
        for (Fault fault : faults) {
            if (fault.when.test(call) && fault.timesLeft.getAndDecrement() > 0) {
                return fault.spoil.apply(healthy);
            }
        }
        return healthy;
    }
}
