package org.relaylab.figures.chart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.figures.wording.Caption;
import org.relaylab.figures.wording.Labels;
import org.relaylab.model.trial.Records;
import org.relaylab.model.trial.Timelines;
import org.relaylab.results.study.Measure;
import org.relaylab.results.summary.Summary;

/** A state or a metric against time, in one episode or averaged over the episodes whose timelines are stored. */
final class Course implements Steps {
    private final Summary summary;
    private final Optional<Integer> trial;
    private final List<Integer> points;
    private final Map<Integer, List<List<Records>>> read = new HashMap<>();
    private final Caption quantity;
    /** By sweep point, the name that it is stored under. */
    private final IntFunction<String> key;

    /** @param metric the metric of this name, unless it is a state's */
    Course(Summary summary, String name, Optional<Measure> metric, Optional<Integer> trial, List<Integer> points) {
        this.summary = summary;
        this.trial = trial;
        this.points = points;
        Optional<IntFunction<String>> ofMetric = metric.map(this::keyOf).filter(this::isStored);
        if (ofMetric.isPresent()) {
            key = ofMetric.get();
            quantity = Caption.of(metric.orElseThrow(), summary.goal());
        } else {
            // A metric of the long run has no value in a frame. But `backlog` is also the name of a state.
            Timelines.OfState state =
                    state(metric.map(Measure::type).orElse(name)).orElseThrow(() -> missing(name, metric.isPresent()));
            key = point -> state.key();
            String words = state.name().replaceFirst("\\.(\\d+)$", " $1");
            quantity = new Caption(words.equals(state.name()) ? "Total " + words : Caption.words(words), state.unit());
        }
    }

    private IntFunction<String> keyOf(Measure metric) {
        int index = summary.study().metrics().indexOf(metric);
        return point -> Timelines.ofMetric(summary.details().column(point, index));
    }

    private boolean isStored(IntFunction<String> name) {
        return points.stream()
                .anyMatch(point -> ofAll(point).anyMatch(records -> records.get(name.apply(point)).length > 0));
    }

    private Stream<Timelines.OfState> states() {
        return points.stream().flatMap(this::ofAll).flatMap(records -> Timelines.statesIn(records).stream());
    }

    private Optional<Timelines.OfState> state(String name) {
        return states().filter(state -> state.name().equals(name)).findFirst();
    }

    private IllegalArgumentException missing(String name, boolean isMetric) {
        if (points.stream().flatMap(this::ofAll).allMatch(records -> records.get(Timelines.TIME).length == 0)) {
            return new IllegalArgumentException(trial.map(number -> "episode " + number + " is not stored")
                            .orElse("none of the first " + Timelines.STORED_EPISODES + " episodes is stored")
                    + ". Run more trials, or merge the first shard");
        }
        List<String> names =
                states().map(state -> Labels.quoted(state.name())).distinct().toList();
        return new IllegalArgumentException((isMetric
                        ? "the metric " + Labels.quoted(name) + " has no value in single frames. Choose another"
                        : "no state " + Labels.quoted(name) + " is stored. Choose a metric")
                + (names.isEmpty() ? "" : ", or set `state` to one of: " + String.join(", ", names)));
    }

    /** An allocator that failed keeps its place in the legend, with a remark. */
    @Override
    public List<Integer> recorders(List<Integer> allocators) {
        return allocators;
    }

    @Override
    public List<Datum> steps(int point, int allocator) {
        List<Records> episodes = episodes(point, allocator);
        if (episodes.isEmpty()) {
            return List.of();
        }
        double[] times = episodes.get(0).get(Timelines.TIME);
        List<double[]> runs =
                episodes.stream().map(records -> records.get(key.apply(point))).toList();
        return IntStream.range(0, times.length)
                .mapToObj(at -> Datum.exact(
                        times[at],
                        runs.stream()
                                .mapToDouble(run -> run[at])
                                .filter(Double::isFinite)
                                .average()
                                .orElse(Double.NaN)))
                .toList();
    }

    @Override
    public Caption argument(List<Integer> recorders) {
        return suiting(new Caption("Time", "s"), recorders, Datum::at);
    }

    @Override
    public Caption caption(List<Integer> recorders) {
        IntStream counts = points.stream()
                .flatMapToInt(point ->
                        recorders.stream().mapToInt(a -> episodes(point, a).size()));
        String name = quantity.name() + ", " + Steps.origin(trial, counts, "episode");
        return suiting(quantity.named(name), recorders, Datum::value);
    }

    private Caption suiting(Caption caption, List<Integer> recorders, Function<Datum, Double> number) {
        return caption.suiting(points.stream()
                .flatMap(point -> recorders.stream().flatMap(a -> steps(point, a).stream()))
                .mapToDouble(datum -> Math.abs(number.apply(datum)))
                .filter(Double::isFinite)
                .reduce(0, Math::max));
    }

    private List<Records> episodes(int point, int allocator) {
        return chosen(byAllocator(point).get(allocator))
                .filter(records -> records.get(key.apply(point)).length > 0)
                .toList();
    }

    private Stream<Records> ofAll(int point) {
        return byAllocator(point).stream().flatMap(this::chosen);
    }

    private Stream<Records> chosen(List<Records> all) {
        return trial.map(number -> all.stream().skip(number).limit(1)).orElseGet(all::stream);
    }

    private List<List<Records>> byAllocator(int point) {
        return read.computeIfAbsent(point, summary.details()::records);
    }
}
