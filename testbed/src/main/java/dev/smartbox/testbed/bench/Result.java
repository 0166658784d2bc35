package dev.smartbox.testbed.bench;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One row of the table. A cell that does not apply is empty.
 *
 * @param previousRelease the same measurement with the previous release
 * @param bar its ratios; missing if its target is not a multiple of its baseline
 */
record Result(
        String work,
        String measured,
        String baseline,
        String ratio,
        String previousRelease,
        String target,
        boolean holds,
        Chart.@Nullable Bar bar) {
    private static final long MEGABYTE = 1_000_000;

    private Result(String work, String measured, String baseline, String ratio, String target, boolean holds) {
        this(work, measured, baseline, ratio, "", target, holds, null);
    }

    /** May take so many times the baseline. */
    static Result atMost(String work, Duration measured, Duration baseline, double times) {
        double ratio = ratio(measured, baseline);
        return new Result(
                work,
                text(measured),
                text(baseline),
                times(ratio, "×"),
                "",
                "≤ " + factor(times),
                ratio <= times,
                new Chart.Bar("", text(measured), ratio, null, times));
    }

    /** Must be so many times faster than the baseline. */
    static Result faster(String work, Duration measured, Duration baseline, double times) {
        double ratio = ratio(baseline, measured);
        return new Result(
                work, text(measured), text(baseline), times(ratio, "× faster"), "≥ " + factor(times), ratio >= times);
    }

    static Result under(String work, Duration measured, Duration limit) {
        return new Result(
                work, text(measured), "", "", "< " + plain(limit.toMillis()) + " ms", measured.compareTo(limit) < 0);
    }

    /** As {@link #under(String, Duration, Duration)}, beside a slower baseline. */
    static Result under(String work, Duration measured, Duration baseline, Duration limit) {
        Result alone = under(work, measured, limit);
        return new Result(
                work,
                alone.measured,
                text(baseline),
                times(ratio(baseline, measured), "× faster"),
                alone.target,
                alone.holds);
    }

    /** May be so many times the baseline's size. */
    static Result bytesAtMost(String work, long measured, long baseline, double times) {
        double ratio = ratio(measured, baseline);
        return new Result(
                work,
                figure((double) measured / MEGABYTE) + " MB",
                figure((double) baseline / MEGABYTE) + " MB",
                times(ratio, "×"),
                "≤ " + factor(times),
                ratio <= times);
    }

    static Result none(String work, long count) {
        return new Result(work, plain(count), "", "", "0", count == 0);
    }

    static Result memory(String work, long bytes, int megabytes) {
        return new Result(
                work, plain(bytes / MEGABYTE) + " MB", "", "", "< " + megabytes + " MB", bytes < megabytes * MEGABYTE);
    }

    /** With the time of the previous release, and the baseline that was measured with it. */
    Result beside(Duration earlier, Duration itsBaseline) {
        double times = ratio(earlier, itsBaseline);
        Chart.Bar own = requireNonNull(bar);
        return new Result(
                work,
                measured,
                baseline,
                ratio,
                text(earlier) + ", " + times(times, "×"),
                target,
                holds,
                new Chart.Bar(own.label(), own.time(), own.ratio(), times, own.target()));
    }

    /** With the memory of the previous release. */
    Result beside(long earlierBytes) {
        return new Result(work, measured, baseline, ratio, plain(earlierBytes / MEGABYTE) + " MB", target, holds, bar);
    }

    /** For what people wait for: the chart shows it under this label. */
    Result charted(String label) {
        Chart.Bar own = requireNonNull(bar);
        return new Result(
                work,
                measured,
                baseline,
                ratio,
                previousRelease,
                target,
                holds,
                new Chart.Bar(label, own.time(), own.ratio(), own.previousRelease(), own.target()));
    }

    static String plain(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private static String factor(double times) {
        return String.format(Locale.ROOT, times == Math.rint(times) ? "%,.0f×" : "%,.1f×", times);
    }

    private static double ratio(Duration one, Duration other) {
        return ratio(one.toNanos(), other.toNanos());
    }

    /**
     * Work that is shorter than a tick of the processor's clock costs zero, or less when the cost of its hashes is
     * subtracted. It then has no ratio, and so meets no target.
     */
    private static double ratio(long one, long other) {
        return one < 0 || other <= 0 ? Double.NaN : (double) one / other;
    }

    private static String times(double ratio, String unit) {
        return Double.isNaN(ratio) ? "too small to compare" : figure(ratio) + unit;
    }

    static String text(Duration time) {
        double millis = time.toNanos() / 1e6;
        return millis < 1000 ? figure(millis) + " ms" : figure(millis / 1000) + " s";
    }

    /** About three digits. */
    static String figure(double number) {
        return String.format(Locale.ROOT, number < 10 ? "%.2f" : number < 100 ? "%.1f" : "%,.0f", number);
    }
}
