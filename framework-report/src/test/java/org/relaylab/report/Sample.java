package org.relaylab.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Metric;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.figures.chart.Chart;
import org.relaylab.figures.chart.ChartLimits;
import org.relaylab.figures.chart.Charts;
import org.relaylab.figures.keys.Figures;
import org.relaylab.figures.request.FigureRequest;
import org.relaylab.figures.wording.Numerals;
import org.relaylab.model.trial.Records;
import org.relaylab.results.folder.Manifest;
import org.relaylab.results.statistics.Difference;
import org.relaylab.results.statistics.Domain;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.statistics.PairedTally;
import org.relaylab.results.study.Axis;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Study;
import org.relaylab.results.summary.AllocatorResult;
import org.relaylab.results.summary.FailureCount;
import org.relaylab.results.summary.Goal;
import org.relaylab.results.summary.Ranking;
import org.relaylab.results.summary.Summary;
import org.relaylab.results.summary.TrialDetails;
import org.relaylab.results.summary.WorstTrial;

/** A made-up study with its summary, worked out from rates that a test chooses. */
public final class Sample {
    public static final List<String> PAPERS = List.of("joint", "fixed-pairing", "equal-power", "symbol-based");
    public static final List<String> HOSTILE =
            List.of("a_b & 5%", "</script><b>", "=1+1", "../x", "Müller", "中继", "[x] \\input{y} ~^#$\"'", "-v, --w");
    public static final Manifest MANIFEST = new Manifest(
            1,
            "1.0.0",
            "Some JDK 17",
            List.of(new Manifest.Input(
                    "plugins-allocators.jar", "lib/plugins-allocators.jar", "0123456789abcdef".repeat(4))),
            List.of(),
            false);

    private static final double OUTAGE_TARGET = 4;

    /** The rate of a trial, or NaN if it fails. */
    public interface Rates {
        double of(int point, int allocator, int trial);
    }

    private final List<String> allocators;
    private final List<Axis> axes = new ArrayList<>();
    private List<Measure> metrics = List.of(measure("rate", "rate"));
    private List<FigureRequest> figures = List.of();
    private String name = "sample";
    private int trials = 40;
    private boolean isPartial;
    private Rates rates = Sample::usualRate;

    private Sample(List<String> allocators) {
        this.allocators = allocators;
    }

    /** The last allocator is the baseline, and the first proves a bound 1% over its own rate. */
    public static Sample of(List<String> allocators) {
        return new Sample(allocators);
    }

    /** The shape of the paper's first figure. */
    public static Sample paper() {
        return of(PAPERS).powers(9).metrics("rate", "bound", "outage");
    }

    public static List<String> numbered(String stem, int count) {
        return IntStream.range(0, count).mapToObj(n -> stem + n).toList();
    }

    /** Rises with the point, falls with the allocator, and varies from trial to trial mostly for all alike. */
    public static double usualRate(int point, int allocator, int trial) {
        return (3
                        + 0.3 * (point % 20)
                        + 0.5 * StrictMath.sin(trial * 2.4)
                        + 0.05 * StrictMath.sin(trial * (allocator + 1.3)))
                / (1 + 0.08 * allocator);
    }

    public Sample powers(int count) {
        return sweep(new Axis(
                "power.perNode",
                "dBm",
                true,
                IntStream.range(0, count)
                        .mapToObj(n -> Numerals.forProgram(2.5 * n, 9))
                        .toList()));
    }

    public Sample sweep(Axis axis) {
        axes.add(axis);
        return this;
    }

    public Sample metrics(String... types) {
        return metrics(Arrays.stream(types).map(type -> measure(type, type)).toList());
    }

    public Sample metrics(List<Measure> chosen) {
        metrics = chosen;
        return this;
    }

    public static Measure measure(String label, String type) {
        String unit = Map.of("rate", "bit/s/Hz", "bound", "bit/s/Hz", "energy-efficiency", "bit/J", "time", "s")
                .getOrDefault(type, "");
        boolean outage = type.equals("outage");
        return new Measure(
                label,
                type,
                unit,
                outage || type.equals("time") ? Metric.Better.LOWER : Metric.Better.HIGHER,
                outage,
                true);
    }

    public Sample figures(FigureRequest... requests) {
        figures = List.of(requests);
        return this;
    }

    /** Asks for figures as an experiment does, after the sweep and the metrics are set. */
    public Sample figures(String yaml) {
        figures = Figures.of(
                (Node.Mapping) Documents.yaml("figures: [" + yaml + "]", Location.of("sample.yaml")),
                summary().study());
        return this;
    }

    public Sample named(String text) {
        name = text;
        return this;
    }

    public Sample trials(int count) {
        trials = count;
        return this;
    }

    public Sample partial() {
        isPartial = true;
        return this;
    }

    public Sample rates(Rates chosen) {
        rates = chosen;
        return this;
    }

    /** Writes everything into a folder, and returns the warnings. */
    public List<String> publish(Path folder) throws IOException {
        List<String> warnings = new ArrayList<>();
        Files.createDirectories(folder);
        Publication.write(
                folder,
                summary(),
                figures,
                MANIFEST,
                "name: " + name + "\nallocators: " + allocators + "\n",
                warnings::add);
        return warnings;
    }

    public List<FigureRequest> requests() {
        return figures;
    }

    /** Returns the figures as they are printed. */
    public List<Chart> charts() {
        Charts charts = new Charts(summary());
        return (figures.isEmpty() ? charts.defaults() : figures)
                .stream()
                        .map(request -> ChartLimits.PRINT.apply(charts.figure(request), w -> {}))
                        .toList();
    }

    public Summary summary() {
        List<List<String>> points = List.of(List.of());
        for (Axis axis : axes) {
            points = points.stream()
                    .flatMap(point -> axis.cells().stream()
                            .map(cell -> Stream.concat(point.stream(), Stream.of(cell))
                                    .toList()))
                    .toList();
        }
        List<List<AllocatorResult>> results = IntStream.range(0, points.size())
                .mapToObj(p -> IntStream.range(0, allocators.size())
                        .mapToObj(a -> result(p, a))
                        .toList())
                .toList();
        List<FailureCount> failures = new ArrayList<>();
        for (int a = 0; a < allocators.size(); a++) {
            int allocator = a;
            long failed = results.stream()
                    .mapToLong(point -> point.get(allocator).rate().failed())
                    .sum();
            if (failed > 0) {
                failures.add(new FailureCount(
                        a,
                        "IllegalStateException: no <relay> is left\n  at Mine.allocate(Mine.java:12)",
                        failed,
                        0,
                        3));
            }
        }
        Study study = new Study(name, axes, points, allocators, allocators.size() - 1, metrics);
        return new Summary(
                study,
                Goal.RATE,
                results,
                Ranking.of(study, Goal.RATE, results, this::leaderAgainstEach),
                failures,
                List.of(),
                new Details());
    }

    /** In trial t, the first allocator records its rate times 1 + 1/step as "bound", for t + 2 steps. */
    private final class Details implements TrialDetails {
        @Override
        public List<List<Double>> quantiles(int point, int metric, int pointsAsked) {
            return IntStream.range(0, allocators.size())
                    .mapToObj(a -> Arrays.stream(values(metrics.get(metric), ratesOf(point, a), a))
                            .filter(Double::isFinite)
                            .sorted()
                            .boxed()
                            .toList())
                    .toList();
        }

        @Override
        public List<Difference> differences(int point, int index, int reference) {
            Measure metric = metrics.get(index);
            double[] rates = ratesOf(point, reference);
            double[] other = metric.kind() == Measure.Kind.BOUND ? rates : values(metric, rates, reference);
            return IntStream.range(0, allocators.size())
                    .mapToObj(a -> difference(values(metric, ratesOf(point, a), a), other, metric.domain()))
                    .toList();
        }

        @Override
        public List<List<Records>> records(int point) {
            return IntStream.range(0, allocators.size())
                    .mapToObj(a -> IntStream.range(0, Math.min(trials, Records.STORED_TRIALS))
                            .mapToObj(trial -> a == 0 ? records(rates.of(point, a, trial), trial + 2) : new Records())
                            .toList())
                    .toList();
        }

        @Override
        public long column(int point, int metric) {
            return metric;
        }

        private static Records records(double rate, int steps) {
            Records records = new Records();
            IntStream.rangeClosed(1, steps).forEach(step -> records.add("bound", rate * (1 + 1.0 / step)));
            return records;
        }
    }

    private List<Difference> leaderAgainstEach(int point, int leader, OptionalInt index) {
        Measure metric = index.isPresent() ? metrics.get(index.getAsInt()) : measure("rate", "rate");
        return IntStream.range(0, allocators.size())
                .mapToObj(a -> difference(
                        values(metric, ratesOf(point, leader), leader),
                        values(metric, ratesOf(point, a), a),
                        metric.domain()))
                .toList();
    }

    private AllocatorResult result(int point, int allocator) {
        double[] own = ratesOf(point, allocator);
        double[] baseline = ratesOf(point, allocators.size() - 1);
        int rival = allocator == allocators.size() - 1 ? 0 : allocators.size() - 1;
        double[] rivals = ratesOf(point, rival);
        long failed = Arrays.stream(own).filter(Double::isNaN).count();
        return new AllocatorResult(
                metrics.stream()
                        .map(metric -> estimate(values(metric, own, allocator), failed, metric.share()))
                        .toList(),
                metrics.stream()
                        .map(metric -> difference(
                                values(metric, own, allocator),
                                values(metric, baseline, allocators.size() - 1),
                                metric.domain()))
                        .toList(),
                estimate(own, failed, false),
                estimate(own, failed, false),
                estimate(values(measure("bound", "bound"), own, allocator), failed, false),
                difference(own, baseline, Domain.NUMBERS),
                difference(own, values(measure("bound", "bound"), ratesOf(point, 0), 0), Domain.NUMBERS),
                ChartLimits.spread(
                        Arrays.stream(own)
                                .filter(Double::isFinite)
                                .sorted()
                                .boxed()
                                .toList(),
                        200),
                IntStream.range(0, trials)
                        .filter(t -> !Double.isNaN(own[t] + rivals[t]))
                        .mapToObj(t -> new WorstTrial(t, own[t], rival, rivals[t]))
                        .sorted(Comparator.comparingDouble(t -> t.lead(Goal.RATE)))
                        .limit(5)
                        .toList(),
                isPartial);
    }

    private double[] ratesOf(int point, int allocator) {
        return IntStream.range(0, trials)
                .mapToDouble(trial -> rates.of(point, allocator, trial))
                .toArray();
    }

    private static double[] values(Measure metric, double[] rates, int allocator) {
        return Arrays.stream(rates)
                .map(rate -> switch (metric.type()) {
                    case "bound" -> allocator == 0 ? 1.01 * rate : Double.NaN;
                    case "outage" -> Double.isNaN(rate) ? rate : rate < OUTAGE_TARGET ? 1 : 0;
                    case "energy-efficiency" -> rate * 2e7;
                    case "time" -> rate * 1e-5;
                    default -> rate;
                })
                .toArray();
    }

    private static Difference difference(double[] own, double[] other, Domain domain) {
        PairedTally tally = new PairedTally(domain);
        IntStream.range(0, own.length).forEach(trial -> tally.add(own[trial], other[trial]));
        return tally.difference();
    }

    /** Intervals are two standard errors wide, about Wilson's centre for a share. */
    private static Estimate estimate(double[] all, long failed, boolean share) {
        double[] values = Arrays.stream(all).filter(Double::isFinite).toArray();
        double n = values.length;
        double mean = Arrays.stream(values).average().orElse(Double.NaN);
        double centre = share ? (n * mean + 2) / (n + 4) : mean;
        double half = share
                ? 2 * Math.sqrt(n * mean * (1 - mean) + 1) / (n + 4)
                : 2
                        * Math.sqrt(Arrays.stream(values)
                                        .map(v -> (v - mean) * (v - mean))
                                        .sum()
                                / (n - 1)
                                / n);
        return new Estimate(mean, centre - half, centre + half, values.length, failed);
    }
}
