package org.relaylab.figures.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Metric;
import org.relaylab.core.statistics.Difference;
import org.relaylab.core.statistics.Estimate;
import org.relaylab.core.study.FigureRequest;
import org.relaylab.core.study.Measure;
import org.relaylab.core.study.Study;
import org.relaylab.core.summary.AllocatorResult;
import org.relaylab.core.summary.Goal;
import org.relaylab.core.summary.LeftOut;
import org.relaylab.core.summary.Summary;
import org.relaylab.core.text.Digits;
import org.relaylab.figures.wording.Caption;
import org.relaylab.figures.wording.Labels;
import org.relaylab.figures.wording.Numerals;

/** Decides what the figures of a study show. */
public final class Charts {
    /** Marks whatever shows a partial summary. */
    public static final String PARTIAL = "Partial result: some trials are not computed yet.";

    private static final String UNMET = " unmet";
    private static final double POINTS_PER_METRE = 72 / 0.0254;

    private final Summary summary;
    private final Study study;
    private final Goal goal;
    private final Panels panels;
    private final List<Look> looks;
    private final List<Integer> everyone;

    /** Charts this summary. */
    public Charts(Summary summary) {
        this.summary = summary;
        study = summary.study();
        goal = summary.goal();
        panels = new Panels(summary);
        looks = Look.of(study.allocators());
        everyone = IntStream.range(0, study.allocators().size()).boxed().toList();
    }

    /** Returns a figure for each metric, named after it, with the bound in the rate's. */
    public List<FigureRequest> defaults() {
        List<String> bounds = study.metrics().stream()
                .filter(Charts::isBound)
                .map(Measure::label)
                .toList();
        boolean hasRate = study.metrics().stream().anyMatch(Charts::isRate);
        List<FigureRequest> requests = new ArrayList<>();
        for (Measure metric : study.metrics()) {
            if (!(isBound(metric) && hasRate)) {
                List<String> shown = Stream.concat(
                                Stream.of(metric.label()), isRate(metric) ? bounds.stream() : Stream.empty())
                        .toList();
                requests.add(new FigureRequest(
                        metric.label(), shown, study.allocators(), Optional.empty(), Optional.empty()));
            }
        }
        return requests;
    }

    /** Returns whether the default figures lack the rate's distribution, although nothing is swept. */
    public boolean defaultsLackDistribution() {
        return study.axes().isEmpty() && study.metrics().stream().noneMatch(Charts::isRate);
    }

    /** Returns a figure for print: the means, but the rate's distribution where nothing is swept. */
    public Chart figure(FigureRequest request) {
        double width =
                request.width().map(asked -> asked.value() * POINTS_PER_METRE).orElse(Chart.COLUMN_WIDTH);
        return chart(request.name(), width, panelsOf(request, study.axes().isEmpty()));
    }

    /** Returns the means alone. */
    public Chart means(FigureRequest request) {
        return chart(request.name(), panelsOf(request, false));
    }

    /** Returns the rate's distribution, in a panel for each of these points. */
    public Chart distribution(List<Integer> points) {
        List<Source> sources = sources(everyone, AllocatorResult::rate, false);
        return chart(
                "rate",
                points.stream()
                        .map(point -> panels.distribution(point, sources, false))
                        .toList());
    }

    /** Returns how far each allocator's value of the objective is above the baseline's, in percent. */
    public Chart gainOverBaseline() {
        List<Integer> others = everyone.stream()
                .filter(allocator -> allocator != study.baseline())
                .toList();
        List<Source> sources = sources(others, result -> inPercent(result.valueVersusBaseline(), 1, result), false);
        Caption gain = new Caption(Caption.of(goal).name() + " above the baseline's", "%");
        return chart("gain", panels.means(sources, gain, false));
    }

    /** Returns how far each allocator's value is from the bound, in percent, unless a metric shows that or none has a bound. */
    public Optional<Chart> distanceFromBound() {
        Function<AllocatorResult, Estimate> distance =
                result -> inPercent(result.valueVersusBound(), -goal.sign(), result);
        List<Integer> bounded = having(distance);
        Caption caption =
                new Caption(Caption.of(goal).name() + " " + goal.worseSide() + " the " + goal.boundName(), "%");
        return bounded.isEmpty() || study.metrics().stream().anyMatch(Charts::isGap)
                ? Optional.empty()
                : Optional.of(chart("distance", panels.means(sources(bounded, distance, false), caption, false)));
    }

    private static Estimate inPercent(Difference difference, int sign, AllocatorResult own) {
        double oneEnd = 100 * sign * difference.relative().low();
        double otherEnd = 100 * sign * difference.relative().high();
        return new Estimate(
                100 * sign * difference.relative().mean(),
                Math.min(oneEnd, otherEnd),
                Math.max(oneEnd, otherEnd),
                difference.estimate().trials(),
                own.value().failed(),
                difference.estimate().unmet());
    }

    private Chart chart(String name, List<Panel> shown) {
        return chart(name, Chart.COLUMN_WIDTH, shown);
    }

    private Chart chart(String name, double width, List<Panel> shown) {
        List<String> notes = new ArrayList<>();
        if (summary.isPartial()) {
            notes.add(PARTIAL);
        }
        if (Chart.seriesOf(shown.stream()).stream()
                .anyMatch(series -> series.remark().endsWith(UNMET))) {
            notes.add(LeftOut.UNMET);
        }
        return new Chart(name, width, shown, List.copyOf(notes));
    }

    private List<Panel> panelsOf(FigureRequest request, boolean rateAsDistribution) {
        List<Integer> allocators =
                request.allocators().stream().map(study.allocators()::indexOf).toList();
        List<Measure> metrics =
                request.metrics().stream().distinct().map(this::metric).toList();
        boolean hasRate = metrics.stream().anyMatch(Charts::isRate);
        List<Source> bounds = metrics.stream()
                .filter(Charts::isBound)
                .findFirst()
                .map(metric -> bounds(allocators, estimateOf(metric), Goal.RATE))
                .orElse(List.of());
        List<Panel> all = new ArrayList<>();
        for (Measure metric : metrics) {
            boolean log = request.y()
                    .map(FigureRequest.Scale.LOG::equals)
                    .orElse(metric.share() && metric.better() == Metric.Better.LOWER);
            if (isBound(metric)) {
                all.addAll(hasRate ? List.of() : panels.means(bounds, Caption.of(metric, goal), log));
                continue;
            }
            List<Source> own = sources(allocators, estimateOf(metric), log);
            if (!isRate(metric)) {
                List<Source> proved =
                        isObjective(metric) ? bounds(allocators, AllocatorResult::valueBound, goal) : List.of();
                all.addAll(panels.means(
                        Stream.concat(proved.stream(), own.stream()).toList(), Caption.of(metric, goal), log));
                continue;
            }
            if (rateAsDistribution) {
                all.add(panels.distribution(0, own, log));
            }
            // Of a bound only the mean is known, so under a distribution it stands with the mean rates.
            if (!rateAsDistribution || !bounds.isEmpty()) {
                Caption value = rateAsDistribution ? new Caption("Mean rate", metric.unit()) : Caption.of(metric, goal);
                all.addAll(panels.means(
                        Stream.concat(bounds.stream(), own.stream()).toList(), value, log && !rateAsDistribution));
            }
        }
        return all;
    }

    private List<Source> sources(List<Integer> allocators, Function<AllocatorResult, Estimate> estimate, boolean log) {
        return allocators.stream()
                .map(a -> new Source(
                        new Series(study.allocators().get(a), remark(a, estimate, log), looks.get(a)), a, estimate))
                .toList();
    }

    private List<Source> bounds(List<Integer> allocators, Function<AllocatorResult, Estimate> estimate, Goal bounded) {
        List<Integer> provers = having(estimate);
        List<Source> bounds = new ArrayList<>();
        for (int a : allocators.stream().filter(provers::contains).toList()) {
            Look look = provers.size() == 1 ? Look.onlyBound() : looks.get(a).bound(provers.indexOf(a));
            Series series = new Series(
                    boundName(study.allocators().get(a), provers.size(), bounded), remark(a, estimate, false), look);
            bounds.add(new Source(series, a, estimate));
        }
        return bounds;
    }

    /** Names the bound of an allocator, one of so many that prove any. */
    public static String boundName(String allocator, int provers, Goal bounded) {
        return provers == 1 ? bounded.boundName() : "bound of " + allocator;
    }

    /** Returns the allocators that have a value at any point. */
    public List<Integer> having(Function<AllocatorResult, Estimate> estimate) {
        return everyone.stream()
                .filter(a -> estimates(a, estimate).anyMatch(Estimate::hasMean))
                .toList();
    }

    /** Says why a series has fewer trials or fewer points than a reader would think. */
    private String remark(int allocator, Function<AllocatorResult, Estimate> estimate, boolean log) {
        long failed = estimates(allocator, estimate).mapToLong(Estimate::failed).sum();
        if (estimates(allocator, estimate).noneMatch(Estimate::hasMean)) {
            if (estimates(allocator, AllocatorResult::value).anyMatch(Estimate::hasMean)) {
                return "no value";
            }
            if (summary.unmet(allocator) > 0) {
                return "always" + UNMET;
            }
            return failed > 0 ? "every trial failed" : "no value";
        }
        String leftOut = Stream.of(
                        failed > 0 ? Digits.count(failed, "trial") + " failed" : "", unmet(allocator, estimate))
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining(", "));
        boolean isZero =
                estimates(allocator, estimate).filter(Estimate::hasMean).allMatch(e -> e.mean() == 0);
        return leftOut.isEmpty() && log && isZero ? "always 0" : leftOut;
    }

    /** Gives the share at the worst point, since a sum over a sweep would hide how few trials one mean rests on. */
    private String unmet(int allocator, Function<AllocatorResult, Estimate> estimate) {
        double most = summary.results().stream()
                .map(point -> point.get(allocator))
                .mapToDouble(result -> (double) estimate.apply(result).unmet() / Math.max(1, result.tried()))
                .max()
                .orElse(0);
        return most == 0 ? "" : (study.points().size() > 1 ? "up to " : "") + Numerals.percent(most, 0) + UNMET;
    }

    private Stream<Estimate> estimates(int allocator, Function<AllocatorResult, Estimate> estimate) {
        return summary.results().stream().map(point -> estimate.apply(point.get(allocator)));
    }

    /** Returns what reads a metric from a result. */
    public Function<AllocatorResult, Estimate> estimateOf(Measure metric) {
        int index = study.metrics().indexOf(metric);
        return result -> result.metrics().get(index);
    }

    /** Returns the metric of this label. */
    public Measure metric(String label) {
        return study.metrics().stream()
                .filter(metric -> metric.label().equals(label))
                .findFirst()
                .orElseThrow(
                        () -> new IllegalArgumentException("the experiment has no metric " + Labels.quoted(label)));
    }

    /** Returns whether a metric is the rate itself. */
    public static boolean isRate(Measure metric) {
        return metric.kind() == Measure.Kind.RATE;
    }

    /** Returns whether a metric is the objective's value. */
    public static boolean isObjective(Measure metric) {
        return metric.kind() == Measure.Kind.OBJECTIVE;
    }

    /** Returns whether a metric is the objective's distance from the bound. */
    public static boolean isGap(Measure metric) {
        return metric.kind() == Measure.Kind.GAP;
    }

    /** Returns whether a metric is the bound that an allocator proved. */
    public static boolean isBound(Measure metric) {
        return metric.kind() == Measure.Kind.BOUND;
    }
}
