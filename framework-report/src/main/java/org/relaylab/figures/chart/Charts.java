package org.relaylab.figures.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.documents.text.Digits;
import org.relaylab.figures.request.FigureRequest;
import org.relaylab.figures.request.FigureSubject;
import org.relaylab.figures.request.SweepChoice;
import org.relaylab.figures.wording.Caption;
import org.relaylab.figures.wording.Labels;
import org.relaylab.figures.wording.MarkedMath;
import org.relaylab.model.trial.Records;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Study;
import org.relaylab.results.summary.AllocatorResult;
import org.relaylab.results.summary.ExperimentText;
import org.relaylab.results.summary.Goal;
import org.relaylab.results.summary.LeftOut;
import org.relaylab.results.summary.Summary;

/** Decides what the figures of a study show. */
public final class Charts {
    /** Marks whatever shows a partial summary. */
    public static final String PARTIAL = "Partial result: some trials are not computed yet.";

    private static final double POINTS_PER_METRE = 72 / 0.0254;

    private final Summary summary;
    private final Study study;
    private final Goal goal;
    private final List<Look> looks;
    private final List<Integer> everyone;

    /** Charts this summary, where only the allocators' labels are known. */
    public Charts(Summary summary) {
        this(summary, ExperimentText.UNKNOWN);
    }

    /** Charts this summary of an experiment. */
    public Charts(Summary summary, ExperimentText experiment) {
        this.summary = summary;
        study = summary.study();
        goal = summary.goal();
        everyone = IntStream.range(0, study.allocators().size()).boxed().toList();
        looks = Look.of(
                study.allocators(),
                everyone.stream()
                        .map(a -> experiment.allocatorType(a).orElse(""))
                        .toList());
    }

    /** Returns each allocator's look, where no figure changes it. */
    public List<Look> looks() {
        return looks;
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
        return study.axes().isEmpty()
                && !study.sampling().splits()
                && study.metrics().stream().noneMatch(Charts::isRate);
    }

    /** Returns a figure for print. Unless a kind is asked for, it has the rate's distribution where nothing is swept. */
    public Chart figure(FigureRequest request) {
        FigureSubject subject = request.subject();
        boolean rateAsDistribution = study.axes().isEmpty()
                && subject.kind().isEmpty()
                && subject.relativeTo().isEmpty();
        List<Panel> panels = new Composition(summary, looks, request, MarkedMath::marked).panels(rateAsDistribution);
        double width = request.appearance()
                .width()
                .map(asked -> asked.value() * POINTS_PER_METRE)
                .orElse(Chart.COLUMN_WIDTH);
        return new Chart(
                request.name(),
                width,
                panels,
                notes(panels),
                request.appearance().legend());
    }

    /** Returns a figure for a page: with the means unless a kind is asked for, and with mathematics as plain text. */
    public Chart means(FigureRequest request) {
        Composition composition =
                new Composition(summary, looks, request, label -> MarkedMath.plain(MarkedMath.marked(label)));
        List<Panel> panels = composition.panels(false);
        List<String> notes = new ArrayList<>(notes(panels));
        // In a paper, the caption says this.
        if (!composition.fixed().isEmpty()) {
            notes.add(0, composition.fixed() + ".");
        }
        return new Chart(
                request.name(),
                Chart.COLUMN_WIDTH,
                panels,
                notes,
                request.appearance().legend());
    }

    /** Returns the rate's distribution, in a panel for each of these points. */
    public Chart distribution(List<Integer> points) {
        Slices slices = new Slices(study, SweepChoice.ALL, FigureSubject.Kind.CDF, points);
        List<Source> sources = sources(slices).of(everyone, reading(AllocatorResult::rate), false);
        List<Panel> all = new Panels(slices)
                .distributions(
                        sources,
                        (source, point) -> summary.at(point, source.allocator()).rateQuantiles(),
                        Caption.RATE,
                        false);
        return chart("rate", all);
    }

    /** Returns how far each allocator's value of the objective is above the baseline's, in percent. */
    public Chart gainOverBaseline() {
        List<Integer> others = everyone.stream()
                .filter(allocator -> allocator != study.baseline())
                .toList();
        Caption gain = new Caption(Caption.of(goal).name() + " above the baseline's", "%");
        return overTheSweep(
                "gain",
                others,
                result -> result.valueVersusBaseline().relative().times(100),
                gain);
    }

    /** Returns how far each allocator's value is from the bound, in percent, unless a metric shows that or none has a bound. */
    public Optional<Chart> distanceFromBound() {
        Function<AllocatorResult, Estimate> distance =
                result -> result.valueVersusBound().relative().times(-100 * goal.sign());
        List<Integer> bounded = having(distance);
        Caption caption =
                new Caption(Caption.of(goal).name() + " " + goal.worseSide() + " the " + goal.boundName(), "%");
        return bounded.isEmpty() || study.metrics().stream().anyMatch(Charts::isGap)
                ? Optional.empty()
                : Optional.of(overTheSweep("distance", bounded, distance, caption));
    }

    private Chart overTheSweep(
            String name, List<Integer> allocators, Function<AllocatorResult, Estimate> estimate, Caption value) {
        Slices slices = new Slices(study, SweepChoice.ALL, FigureSubject.Kind.LINE);
        List<Source> sources = sources(slices).of(allocators, reading(estimate), false);
        return chart(name, new Panels(slices).means(sources, value, false, false));
    }

    private Sources sources(Slices slices) {
        return new Sources(summary, looks, slices, Map.of(), true, UnaryOperator.identity());
    }

    private Source.Reading reading(Function<AllocatorResult, Estimate> estimate) {
        return (point, allocator) -> estimate.apply(summary.at(point, allocator));
    }

    private Chart chart(String name, List<Panel> shown) {
        return new Chart(name, Chart.COLUMN_WIDTH, shown, notes(shown));
    }

    private List<String> notes(List<Panel> shown) {
        List<String> notes = new ArrayList<>();
        if (summary.isPartial()) {
            notes.add(PARTIAL);
        }
        if (study.sampling().splits()) {
            notes.add("Estimated by multilevel splitting.");
        }
        if (Chart.seriesOf(shown.stream()).stream()
                .anyMatch(series -> series.remark().endsWith(Sources.UNMET))) {
            notes.add(LeftOut.UNMET);
        }
        shown.stream().flatMap(Charts::notesOn).distinct().forEach(notes::add);
        return List.copyOf(notes);
    }

    /** Tells what a panel leaves out, where its legend cannot. */
    private static Stream<String> notesOn(Panel panel) {
        List<String> notes = new ArrayList<>();
        if (panel.form() == Panel.Form.HEATMAP) {
            if (panel.data().anyMatch(cell -> !cell.isDrawn(panel.log()))) {
                notes.add("Crossed cells have no value" + (panel.log() ? " above 0." : "."));
            }
            if (panel.curves().stream().anyMatch(row -> row.series().remark().contains("failed"))) {
                notes.add("Failed trials are left out.");
            }
        }
        if (panel.form() == Panel.Form.CONVERGENCE
                && panel.ownData().anyMatch(step -> step.at() == Records.STORED_VALUES)
                && panel.view().argument().max() > Records.STORED_VALUES) {
            notes.add("Only the first " + Digits.count(Records.STORED_VALUES) + " steps are stored.");
        }
        return notes.stream();
    }

    /** Names the bound of an allocator, one of so many that prove any. */
    public static String boundName(String allocator, int provers, Goal bounded) {
        return provers == 1 ? bounded.boundName() : "bound of " + allocator;
    }

    /** Returns the allocators that have a value at any point. */
    public List<Integer> having(Function<AllocatorResult, Estimate> estimate) {
        return Sources.having(summary, reading(estimate));
    }

    /** Returns what reads a metric from a result. */
    public Function<AllocatorResult, Estimate> estimateOf(Measure metric) {
        int index = study.metrics().indexOf(metric);
        return result -> result.metrics().get(index);
    }

    /** Returns the metric of this label. */
    public Measure metric(String label) {
        return metric(study, label);
    }

    static Measure metric(Study study, String label) {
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
