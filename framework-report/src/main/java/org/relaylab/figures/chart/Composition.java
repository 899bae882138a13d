package org.relaylab.figures.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.relaylab.api.Metric;
import org.relaylab.figures.chart.Adjustments.OfMetric;
import org.relaylab.figures.chart.Source.Reading;
import org.relaylab.figures.request.FigureAppearance;
import org.relaylab.figures.request.FigureRequest;
import org.relaylab.figures.request.FigureSubject;
import org.relaylab.figures.request.FigureSubject.Kind;
import org.relaylab.figures.wording.Caption;
import org.relaylab.results.statistics.Difference;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.study.Axis;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Study;
import org.relaylab.results.summary.Goal;
import org.relaylab.results.summary.Summary;

/** Makes the panels of one requested figure. */
final class Composition {
    private final Summary summary;
    private final Study study;
    private final FigureSubject subject;
    private final FigureAppearance appearance;
    private final Kind kind;
    private final Slices slices;
    private final Sources sources;
    private final Panels panels;

    private final Optional<Integer> reference;
    private final List<Integer> allocators;

    Composition(Summary summary, List<Look> looks, FigureRequest request) {
        this.summary = summary;
        study = summary.study();
        subject = request.subject();
        appearance = request.appearance();
        kind = subject.kind().orElse(Kind.LINE);
        slices = new Slices(study, subject.sweep(), kind);
        boolean hasLines = kind == Kind.CDF
                || kind == Kind.TRACE
                || slices.along().filter(Axis::numeric).isPresent();
        sources = new Sources(summary, looks, slices, appearance.styles(), hasLines);
        panels = new Panels(slices);

        reference = subject.relativeTo().map(study.allocators()::indexOf);
        allocators =
                subject.allocators().stream().map(study.allocators()::indexOf).toList();
    }

    /** Describes the sweep values that the request fixes; empty if it fixes none. */
    String fixed() {
        return slices.fixed();
    }

    /**
     * Returns the panels of each metric in turn.
     *
     * @param rateAsDistribution whether the rate's distribution takes the place of its mean
     */
    List<Panel> panels(boolean rateAsDistribution) {
        if (kind == Kind.TRACE) {
            return new Adjustments(appearance)
                    .applyTo(subject.metrics().stream()
                            .map(name -> new OfMetric(name, true, trace(name)))
                            .toList());
        }
        List<Measure> metrics = metrics();
        boolean hasRate = metrics.stream().anyMatch(metric -> metric.kind() == Measure.Kind.RATE);
        Optional<Measure> bound = metrics.stream()
                .filter(metric -> metric.kind() == Measure.Kind.BOUND)
                .findFirst();
        List<Source> bounds = bound.map(metric -> sources.bounds(allocators, reading(metric), Goal.RATE))
                .orElse(List.of());
        List<OfMetric> byMetric = new ArrayList<>();
        for (Measure metric : metrics) {
            boolean isBound = metric.kind() == Measure.Kind.BOUND;
            if (isBound && hasRate) {
                continue;
            }
            boolean isLikeFirst = areAlike(metric, metrics.get(0));
            boolean log = isLog(metric, isLikeFirst);
            List<Source> own = isBound ? List.of() : sources.of(compared(), reading(metric), log);
            List<Source> all = Stream.concat(boundsOf(metric, bounds).stream(), own.stream())
                    .toList();
            if (rateAsDistribution && metric.kind() == Measure.Kind.RATE) {
                byMetric.add(new OfMetric(metric.label(), isLikeFirst, panels.rates(own, summary, log)));
                // The summary has only a bound's mean, so under a distribution it stands with the mean rates.
                bound.filter(proved -> !bounds.isEmpty())
                        .ifPresent(proved -> byMetric.add(new OfMetric(
                                proved.label(),
                                false,
                                panels.means(all, Caption.RATE.named("Mean rate"), false, false))));
            } else {
                byMetric.add(new OfMetric(
                        metric.label(),
                        isLikeFirst,
                        kind == Kind.CDF
                                ? distributions(metric, bound, all, bounds, log)
                                : means(all, caption(metric), log)));
            }
        }
        return new Adjustments(appearance).applyTo(byMetric);
    }

    /** Tells of the trials that no curve has, since the allocator that they are compared with is unmet there. */
    Stream<String> notes() {
        return reference.stream()
                .flatMap(other -> metrics().stream().flatMap(metric -> sources.leftOutBy(other, meanOf(metric))));
    }

    private List<Measure> metrics() {
        return subject.metrics().stream()
                .map(label -> Charts.metric(study, label))
                .toList();
    }

    /** Metrics with no unit, such as an outage and an index of fairness, are alike only if they are of one type. */
    private boolean areAlike(Measure one, Measure other) {
        return reference.isPresent()
                || (one.unit().isEmpty()
                        ? one.type().equals(other.type())
                        : one.unit().equals(other.unit()));
    }

    /** Returns the allocators to draw. Against itself, the reference would be a line at 0. */
    private List<Integer> compared() {
        List<Integer> others = allocators.stream()
                .filter(a -> !reference.equals(Optional.of(a)))
                .toList();
        return others.isEmpty() ? allocators : others;
    }

    private boolean isLog(Measure metric, boolean isLikeFirst) {
        boolean isRare = metric.share() && metric.better() == Metric.Better.LOWER;
        return appearance
                .value()
                .isLog()
                .orElse(isRare
                        && kind != Kind.CDF
                        && reference.isEmpty()
                        && appearance
                                .value()
                                .limits(metric.label(), isLikeFirst)
                                .arePositive());
    }

    private List<Source> boundsOf(Measure metric, List<Source> ofRate) {
        if (metric.kind() == Measure.Kind.RATE || metric.kind() == Measure.Kind.BOUND) {
            return ofRate;
        }
        return metric.kind() == Measure.Kind.OBJECTIVE && kind == Kind.LINE && reference.isEmpty()
                ? sources.bounds(allocators, (point, a) -> summary.at(point, a).valueBound(), summary.goal())
                : List.of();
    }

    private List<Panel> means(List<Source> all, Caption value, boolean log) {
        if (kind == Kind.SCATTER) {
            Measure against = Charts.metric(study, subject.against().orElseThrow());
            return panels.scatter(all, meanOf(against), Caption.of(against, summary), value, log);
        }
        if (kind == Kind.HEATMAP) {
            return heatmaps(all, value, log);
        }
        return panels.means(all, value, log, !appearance.overlays().isEmpty());
    }

    private List<Panel> heatmaps(List<Source> rows, Caption value, boolean log) {
        List<Integer> mapped = rows.stream().map(Source::allocator).distinct().toList();
        if (mapped.isEmpty()) {
            throw new IllegalArgumentException("none of its allocators proves a bound. Choose another metric");
        }
        List<Panel> maps = new ArrayList<>();
        for (Slices.Slice slice : slices.panels()) {
            for (int a : mapped) {
                List<Source> own =
                        rows.stream().filter(row -> row.allocator() == a).toList();
                maps.add(panels.heatmap(slice, sources.name(a), own, value, log));
            }
        }
        return maps;
    }

    /** Returns the distributions of a metric and, among the rate's, those of its bounds. */
    private List<Panel> distributions(
            Measure metric, Optional<Measure> bound, List<Source> all, List<Source> bounds, boolean log) {
        int asked = slices.points().size();
        Map<List<Integer>, List<List<Double>>> read = new HashMap<>();
        Panels.AtPoint<List<Double>> quantiles = (source, point) -> {
            int index = study.metrics().indexOf(bounds.contains(source) ? bound.orElseThrow() : metric);
            return read.computeIfAbsent(
                            List.of(point, index), key -> summary.details().quantiles(point, index, asked))
                    .get(source.allocator());
        };
        return panels.distributions(all, quantiles, caption(metric), log);
    }

    private List<Panel> trace(String name) {
        Steps traced = stepsOf(name);
        List<Integer> recorders = traced.recorders(allocators);
        // The caption counts the trials, so a remark need only tell of a curve that has none.
        Reading any = (point, a) ->
                traced.steps(point, a).isEmpty() ? Estimate.NONE : new Estimate(1, Double.NaN, Double.NaN, 1, 0);
        boolean log = appearance.value().isLog().orElse(false);
        return panels.convergence(
                sources.of(recorders, any, log),
                (source, point) -> traced.steps(point, source.allocator()),
                traced.argument(recorders),
                traced.caption(recorders),
                log);
    }

    private Steps stepsOf(String name) {
        if (!subject.overTime()) {
            return new Convergence(summary.details(), name, subject.trial(), slices.points());
        }
        Optional<Measure> metric =
                subject.states().contains(name) ? Optional.empty() : Optional.of(Charts.metric(study, name));
        return new Course(summary, name, metric, subject.trial(), slices.points());
    }

    private Caption caption(Measure metric) {
        Caption plain = Caption.of(metric, summary);
        String relation = metric.better() == Metric.Better.HIGHER ? " gain over " : ", change from ";
        return reference
                .map(other -> new Caption(plain.name() + relation + sources.name(other), "%"))
                .orElse(plain);
    }

    private Reading reading(Measure metric) {
        if (reference.isEmpty()) {
            return meanOf(metric);
        }
        int index = study.metrics().indexOf(metric);
        Map<Integer, List<Difference>> read = new HashMap<>();
        return (point, a) -> read.computeIfAbsent(
                        point, unused -> summary.details().differences(point, index, reference.get()))
                .get(a)
                .relative()
                .times(100);
    }

    private Reading meanOf(Measure metric) {
        int index = study.metrics().indexOf(metric);
        return (point, a) -> summary.at(point, a).metrics().get(index);
    }
}
