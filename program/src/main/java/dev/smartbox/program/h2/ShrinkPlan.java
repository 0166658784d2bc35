package dev.smartbox.program.h2;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Decides when a file is worth making shorter, and in which steps. A round writes the chunks that are in the way again,
 * and then commits nothing until H2 has freed their room. H2 itself cuts a free end off the file.
 */
final class ShrinkPlan {
    private static final double WASTE_TO_BEGIN = 0.5;
    private static final double WASTE_TO_END = 0.25;
    private static final long SMALL_WASTE = 2 << 20;
    private static final int ROUNDS = 6;

    /** The share of the data that may lie in the file twice. Later steps need the room of the earlier ones. */
    private static final double MOST_UNFREED = 0.08;

    private static final int STEPS_PER_FILE = 128;
    private static final int MIN_STEP_BYTES = 64 << 10;
    private static final int MAX_STEP_BYTES = 1 << 20;

    private final int commitsToFree;
    private final Deque<Set<Integer>> steps = new ArrayDeque<>();
    private int round;

    /** What the last try could not remove. It is no reason for another try. */
    private long wasteLeft;

    ShrinkPlan(int commitsToFree) {
        this.commitsToFree = commitsToFree;
    }

    /** The chunks to write again with the next commit, which may be none. Empty if no commit is needed. */
    Optional<Set<Integer>> next(Supplier<ChunkMap> file) {
        if (steps.isEmpty()) {
            planRound(file.get());
        }
        return Optional.ofNullable(steps.poll());
    }

    void giveUp() {
        steps.clear();
        round = 0;
    }

    private void planRound(ChunkMap file) {
        long live = file.liveBytes();
        if (round == 0) {
            wasteLeft = Math.min(wasteLeft, file.waste());
            long newWaste = file.waste() - wasteLeft;
            if (file.waste() < live * WASTE_TO_BEGIN || newWaste < Math.max(SMALL_WASTE, live / 8)) {
                return;
            }
        } else if (round == ROUNDS || file.waste() < Math.max(live * WASTE_TO_END, SMALL_WASTE / 2.0)) {
            wasteLeft = file.waste();
            round = 0;
            return;
        } else {
            long end = live + (long) (live * WASTE_TO_END);
            long unfreed = 0;
            for (Set<Integer> step :
                    file.inTheWay(end, Math.clamp(live / STEPS_PER_FILE, MIN_STEP_BYTES, MAX_STEP_BYTES))) {
                if (unfreed > Math.max(live * MOST_UNFREED, 2.0 * SMALL_WASTE)) {
                    freeRoom();
                    unfreed = 0;
                }
                steps.add(step);
                unfreed += file.liveBytesOf(step);
            }
        }
        freeRoom();
        round++;
    }

    private void freeRoom() {
        steps.addAll(Collections.nCopies(commitsToFree, Set.of()));
    }
}
