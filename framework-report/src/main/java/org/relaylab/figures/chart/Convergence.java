package org.relaylab.figures.chart;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relaylab.figures.wording.Caption;
import org.relaylab.figures.wording.Labels;
import org.relaylab.model.trial.Records;
import org.relaylab.model.trial.Timelines;
import org.relaylab.results.summary.TrialDetails;

/** What allocators recorded under one name, in one trial or averaged over the trials whose records are stored. */
final class Convergence implements Steps {
    private final TrialDetails details;
    private final String name;
    private final Optional<Integer> trial;
    private final List<Integer> points;
    private final Map<Integer, List<List<Records>>> read = new HashMap<>();

    Convergence(TrialDetails details, String name, Optional<Integer> trial, List<Integer> points) {
        this.details = details;
        this.name = name;
        this.trial = trial;
        this.points = points;
    }

    @Override
    public List<Integer> recorders(List<Integer> allocators) {
        List<Integer> recorders = allocators.stream()
                .filter(a -> points.stream().anyMatch(point -> !runs(point, a).isEmpty()))
                .toList();
        if (recorders.isEmpty()) {
            List<String> names = points.stream()
                    .flatMap(point -> allocators.stream().flatMap(a -> records(point, a).stream()))
                    .flatMap(records -> records.names().stream())
                    .filter(recorded -> !Timelines.owns(recorded))
                    .distinct()
                    .sorted()
                    .map(Labels::quoted)
                    .toList();
            throw new IllegalArgumentException("none of its allocators recorded " + Labels.quoted(name) + " in "
                    + trial.map(number -> "trial " + number).orElse("the first " + Records.STORED_TRIALS + " trials")
                    + (names.isEmpty()
                            ? ". Choose one that records, or merge the first shard. If an older relaylab computed the trials, run with --fresh"
                            : ". Set `recorded` to one of: " + String.join(", ", names)));
        }
        return recorders;
    }

    /** Returns the mean after each step. A run that has ended keeps its last value. */
    @Override
    public List<Datum> steps(int point, int allocator) {
        List<double[]> runs = runs(point, allocator);
        int longest = runs.stream().mapToInt(run -> run.length).max().orElse(0);
        return IntStream.range(0, longest)
                .mapToObj(step -> Datum.exact(
                        step + 1.0,
                        runs.stream()
                                .mapToDouble(run -> run[Math.min(step, run.length - 1)] / runs.size())
                                .sum()))
                .toList();
    }

    @Override
    public Caption argument(List<Integer> recorders) {
        return new Caption("Iteration", "");
    }

    @Override
    public Caption caption(List<Integer> recorders) {
        IntStream counts = points.stream()
                .flatMapToInt(
                        point -> recorders.stream().mapToInt(a -> runs(point, a).size()));
        return new Caption(Caption.words(name) + ", " + Steps.origin(trial, counts, "trial"), "");
    }

    private List<double[]> runs(int point, int allocator) {
        return records(point, allocator).stream()
                .map(records -> records.get(name))
                .filter(run -> run.length > 0)
                .toList();
    }

    private List<Records> records(int point, int allocator) {
        List<Records> all = read.computeIfAbsent(point, details::records).get(allocator);
        return trial.map(number -> all.stream().skip(number).limit(1).toList()).orElse(all);
    }
}
