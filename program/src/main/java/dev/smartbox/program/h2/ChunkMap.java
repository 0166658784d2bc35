package dev.smartbox.program.h2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What lies where in an H2 file, and which of it is worth writing again. Each commit writes one chunk, and the room of a
 * chunk is free only when all its pages have newer copies.
 *
 * @param chunks those that still have live pages, in the order of the file
 */
record ChunkMap(long fileBytes, List<Piece> chunks) {
    /** A chunk that fills less of the room up to the next one is loose. */
    private static final double TIGHT = 0.85;

    /** One chunk. Its pages are not {@code movable} while it is very new, or holds the log of an open transaction. */
    record Piece(int id, long start, long bytes, long liveBytes, boolean movable) {
        long waste() {
            return bytes - liveBytes;
        }
    }

    long liveBytes() {
        return chunks.stream().mapToLong(Piece::liveBytes).sum();
    }

    long liveBytesOf(Set<Integer> ids) {
        return chunks.stream()
                .filter(chunk -> ids.contains(chunk.id()))
                .mapToLong(Piece::liveBytes)
                .sum();
    }

    /** Dead pages, dead chunks and gaps. */
    long waste() {
        return fileBytes - liveBytes();
    }

    /** The chunks that free most room for least writing, until little enough is wasted in chunks or the budget is spent. */
    Set<Integer> emptiest(long allowedWaste, long budget) {
        long excess = chunks.stream().mapToLong(Piece::waste).sum() - allowedWaste;
        Set<Integer> chosen = new HashSet<>();
        List<Piece> emptiestFirst = chunks.stream()
                .filter(Piece::movable)
                .sorted(Comparator.comparingDouble(chunk -> (double) chunk.liveBytes() / chunk.bytes()))
                .toList();
        long left = budget;
        for (Piece chunk : emptiestFirst) {
            left -= chunk.liveBytes();
            if (excess <= 0 || (left < 0 && !chosen.isEmpty())) {
                break;
            }
            chosen.add(chunk.id());
            excess -= chunk.waste();
        }
        return chosen;
    }

    /**
     * The chunks that are loose or reach beyond {@code end}, in steps. H2 writes into the first gap that is large enough,
     * so the steps begin at the front of the file, where the gaps then join.
     */
    List<Set<Integer>> inTheWay(long end, long stepBytes) {
        List<Set<Integer>> steps = new ArrayList<>();
        long left = 0;
        for (int i = 0; i < chunks.size(); i++) {
            Piece chunk = chunks.get(i);
            long next = i + 1 < chunks.size() ? chunks.get(i + 1).start() : chunk.start() + chunk.bytes();
            if (chunk.liveBytes() < TIGHT * (next - chunk.start()) || chunk.start() + chunk.bytes() > end) {
                if (steps.isEmpty() || chunk.liveBytes() > left) {
                    steps.add(new HashSet<>());
                    left = stepBytes;
                }
                steps.getLast().add(chunk.id());
                left -= chunk.liveBytes();
            }
        }
        return steps;
    }
}
