package org.relaylab.figures.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.documents.text.Digits;
import org.relaylab.figures.chart.Source.Reading;
import org.relaylab.figures.request.CurveStyle;
import org.relaylab.figures.request.CurveStyle.Target;
import org.relaylab.figures.wording.Caption;
import org.relaylab.figures.wording.Numerals;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.summary.AllocatorResult;
import org.relaylab.results.summary.Goal;
import org.relaylab.results.summary.Summary;

/**
 * Gives the series of one figure their names, remarks and looks.
 *
 * @param looks each allocator's usual one
 * @param hasLines whether the figure joins its data, so that dashes can tell series apart
 */
record Sources(Summary summary, List<Look> looks, Slices slices, Map<Target, CurveStyle> styles, boolean hasLines) {
    static final String UNMET = " unmet";
    static final String UNSTABLE = "unstable";

    /** Returns a source for each of these allocators and each value of the series. */
    List<Source> of(List<Integer> allocators, Reading reading, boolean log) {
        List<Source> sources = new ArrayList<>();
        for (int a : allocators) {
            for (String cell : slices.cells()) {
                boolean isAlone = allocators.size() == 1 && !cell.isEmpty();
                Series series =
                        new Series(name(a, cell, isAlone), remark(a, cell, reading, log), look(allocators, a, cell));
                sources.add(new Source(series, a, cell, reading));
            }
        }
        return sources;
    }

    /** Returns the sources of the bounds that some of these allocators proved. */
    List<Source> bounds(List<Integer> allocators, Reading reading, Goal bounded) {
        List<Integer> provers = having(summary, reading);
        CurveStyle style = style(Target.BOUND);
        List<Source> bounds = new ArrayList<>();
        for (int a : allocators.stream().filter(provers::contains).toList()) {
            String of = provers.size() == 1 ? "" : " of " + name(a);
            String name = name(Target.BOUND)
                    .map(chosen -> chosen + of)
                    .orElse(Charts.boundName(name(a), provers.size(), bounded));
            for (String cell : slices.cells()) {
                int number = provers.indexOf(a) * slices.cells().size()
                        + slices.cells().indexOf(cell);
                Look own = look(allocators, a, cell);
                Look look = provers.size() == 1 && cell.isEmpty() ? Look.onlyBound() : own.bound(number);
                if (!hasLines && !cell.isEmpty()) { // With no dashes, only a marker can tell the values apart.
                    look = new Look(look.colour(), own.marker(), look.dashes());
                }
                Series series = new Series(withValue(name, cell), remark(a, cell, reading, false), look.styled(style));
                bounds.add(new Source(series, a, cell, reading));
            }
        }
        return bounds;
    }

    /** Returns the allocators that have a value at any point. */
    static List<Integer> having(Summary summary, Reading reading) {
        return IntStream.range(0, summary.study().allocators().size())
                .filter(a -> IntStream.range(0, summary.results().size())
                        .anyMatch(point -> reading.at(point, a).hasMean()))
                .boxed()
                .toList();
    }

    /** Returns what the figure calls an allocator. */
    String name(int allocator) {
        return name(new Target(label(allocator), "")).orElse(label(allocator));
    }

    private String name(int allocator, String cell, boolean isAlone) {
        boolean valueSuffices =
                isAlone && name(new Target(label(allocator), "")).isEmpty();
        return name(new Target(label(allocator), cell))
                .orElse(valueSuffices ? valueName(cell) : withValue(name(allocator), cell));
    }

    private String withValue(String name, String cell) {
        return cell.isEmpty() ? name : name + ", " + valueName(cell);
    }

    private String valueName(String cell) {
        return name(new Target("", cell))
                .orElseGet(() -> Caption.brief(slices.series().orElseThrow(), cell));
    }

    private Optional<String> name(Target target) {
        return style(target).name();
    }

    /** With several allocators, each keeps its colour and marker, and the series' values differ in their dashes. */
    private Look look(List<Integer> allocators, int allocator, String cell) {
        CurveStyle own = style(new Target(label(allocator), ""));
        Look look = looks.get(allocator);
        if (cell.isEmpty()) {
            return look.styled(own);
        }
        int value = slices.cells().indexOf(cell);
        if (allocators.size() == 1) {
            look = Look.number(value);
        } else if (hasLines) {
            look = look.withDashesOf(value);
        } else {
            look = look.withMarkerOf(
                    allocators.indexOf(allocator) * slices.cells().size() + value);
        }
        return look.styled(own).styled(style(new Target("", cell))).styled(style(new Target(label(allocator), cell)));
    }

    private CurveStyle style(Target target) {
        return styles.getOrDefault(target, CurveStyle.NONE);
    }

    private String label(int allocator) {
        return summary.study().allocators().get(allocator);
    }

    /** Says why a series has fewer trials or fewer points than a reader would think. */
    private String remark(int allocator, String cell, Reading reading, boolean log) {
        List<Integer> points = slices.panels().stream()
                .flatMap(slice -> slice.points(cell).stream())
                .toList();
        List<AllocatorResult> results =
                points.stream().map(point -> summary.at(point, allocator)).toList();
        List<Estimate> estimates =
                points.stream().map(point -> reading.at(point, allocator)).toList();
        long failed = estimates.stream().mapToLong(Estimate::failed).sum();
        long unstable =
                estimates.stream().filter(estimate -> estimate.unstable() > 0).count();
        if (unstable > 0 && unstable == points.size()) {
            return UNSTABLE;
        }
        if (estimates.stream().noneMatch(Estimate::hasMean)) {
            if (results.stream().anyMatch(result -> result.value().hasMean())) {
                return "no value";
            }
            if (results.stream().anyMatch(result -> result.unmet() > 0)) {
                return "always" + UNMET;
            }
            // Of estimates, one failed trial is enough to leave a point without a mean.
            String failures = summary.study().sampling().hasRates() ? "every trial" : Digits.count(failed, "trial");
            return failed > 0 ? failures + " failed" : "no value";
        }
        String leftOut = Stream.of(
                        failed > 0 ? Digits.count(failed, "trial") + " failed" : "",
                        unstable > 0 ? UNSTABLE + " at " + Digits.count(unstable, "point") : "",
                        unmet(points, allocator, reading)
                                .map(share -> share + UNMET)
                                .orElse(""))
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(", "));
        boolean isZero = estimates.stream().filter(Estimate::hasMean).allMatch(estimate -> estimate.mean() == 0);
        return leftOut.isEmpty() && log && isZero ? "always 0" : leftOut;
    }

    /** Tells of the trials that comparisons with an allocator leave out, if there are any. */
    Stream<String> leftOutBy(int reference, Reading own) {
        return unmet(slices.points(), reference, own).stream()
                .map(share -> "Every curve also leaves out the trials in which " + name(reference) + " is unmet ("
                        + share + ").");
    }

    /**
     * Gives the share at the worst point, since a sum over a sweep would hide how few trials one mean rests on. A
     * difference also leaves out the other side's unmet trials, but those are not this allocator's.
     */
    private Optional<String> unmet(List<Integer> points, int allocator, Reading reading) {
        double most = 0;
        for (int point : points) {
            AllocatorResult result = summary.at(point, allocator);
            long own = Math.min(result.unmet(), reading.at(point, allocator).unmet());
            most = Math.max(most, (double) own / Math.max(1, result.tried()));
        }
        return most == 0
                ? Optional.empty()
                : Optional.of((points.size() > 1 ? "up to " : "") + Numerals.percent(most, 0));
    }
}
