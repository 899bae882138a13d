package org.relaylab.figures.chart;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.documents.text.Digits;
import org.relaylab.figures.request.FigureAppearance;
import org.relaylab.figures.request.FigureRequest;
import org.relaylab.figures.request.FigureSubject;
import org.relaylab.figures.request.SweepChoice;
import org.relaylab.figures.wording.Caption;
import org.relaylab.figures.wording.Labels;
import org.relaylab.model.trial.Records;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Sampling;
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
                .filter(one -> one.kind() == Measure.Kind.BOUND)
                .map(Measure::label)
                .toList();
        boolean hasRate = study.metrics().stream().anyMatch(one -> one.kind() == Measure.Kind.RATE);
        List<FigureRequest> requests = new ArrayList<>();
        for (Measure metric : study.metrics()) {
            if (!(metric.kind() == Measure.Kind.BOUND && hasRate)) {
                List<String> shown = Stream.concat(
                                Stream.of(metric.label()),
                                metric.kind() == Measure.Kind.RATE ? bounds.stream() : Stream.empty())
                        .toList();
                requests.add(FigureRequest.of(metric.label(), shown, study.allocators()));
            }
        }
        return requests;
    }

    /** Returns whether the default figures lack the rate's distribution, although nothing is swept. */
    public boolean defaultsLackDistribution() {
        return study.axes().isEmpty()
                && study.sampling().hasRates()
                && study.metrics().stream().noneMatch(one -> one.kind() == Measure.Kind.RATE);
    }

    /** Returns a figure for print. Unless a kind is asked for, it has the rate's distribution where nothing is swept. */
    public Chart figure(FigureRequest request) {
        FigureSubject subject = request.subject();
        boolean rateAsDistribution = study.axes().isEmpty()
                && subject.kind().isEmpty()
                && subject.relativeTo().isEmpty();
        Composition composition = new Composition(summary, looks, request);
        return chart(request.name(), request.appearance(), composition.panels(rateAsDistribution), composition.notes());
    }

    /** Returns a figure for a page: with the means unless a kind is asked for, and with what a paper's caption would say. */
    public Chart means(FigureRequest request) {
        Composition composition = new Composition(summary, looks, request);
        Stream<String> fixed =
                Stream.of(composition.fixed()).filter(words -> !words.isEmpty()).map(words -> words + ".");
        return chart(
                request.name(),
                request.appearance(),
                composition.panels(false),
                Stream.concat(fixed, composition.notes()));
    }

    /** Returns the rate's distribution, in a panel for each of these points. */
    public Chart distribution(List<Integer> points) {
        Slices slices = new Slices(study, SweepChoice.ALL, FigureSubject.Kind.CDF, points);
        List<Source> sources = sources(slices).of(everyone, reading(AllocatorResult::rate), false);
        return chart("rate", FigureAppearance.USUAL, new Panels(slices).rates(sources, summary, false), Stream.empty());
    }

    /** Returns how far each allocator's value of the objective is above the baseline's, in percent. */
    public Chart gainOverBaseline() {
        return percentages(
                " above the baseline's",
                everyone.stream()
                        .filter(allocator -> allocator != study.baseline())
                        .toList(),
                result -> result.valueVersusBaseline().relative().times(100),
                Optional.of(study.baseline()));
    }

    /** Returns how far each allocator's value is from the bound, in percent, unless a metric shows that or none has a bound. */
    public Optional<Chart> distanceFromBound() {
        Function<AllocatorResult, Estimate> distance =
                result -> result.valueVersusBound().relative().times(-100 * goal.sign());
        List<Integer> bounded = having(distance);
        String relation = " " + goal.worseSide() + " the " + goal.boundName();
        return bounded.isEmpty() || study.metrics().stream().anyMatch(metric -> metric.kind() == Measure.Kind.GAP)
                ? Optional.empty()
                : Optional.of(percentages(relation, bounded, distance, Optional.empty()));
    }

    private Chart percentages(
            String relation,
            List<Integer> allocators,
            Function<AllocatorResult, Estimate> estimate,
            Optional<Integer> reference) {
        Slices slices = new Slices(study, SweepChoice.ALL, FigureSubject.Kind.LINE);
        Sources sources = sources(slices);
        Caption value = new Caption(Caption.of(goal).name() + relation, "%");
        return chart(
                value.name(),
                FigureAppearance.USUAL,
                new Panels(slices).means(sources.of(allocators, reading(estimate), false), value, false, false),
                reference.stream().flatMap(other -> sources.leftOutBy(other, reading(AllocatorResult::value))));
    }

    private Sources sources(Slices slices) {
        return new Sources(summary, looks, slices, Map.of(), true);
    }

    private Source.Reading reading(Function<AllocatorResult, Estimate> estimate) {
        return (point, allocator) -> estimate.apply(summary.at(point, allocator));
    }

    private Chart chart(String name, FigureAppearance appearance, List<Panel> shown, Stream<String> ownNotes) {
        Set<String> notes = new LinkedHashSet<>();
        if (summary.isPartial()) {
            notes.add(PARTIAL);
        }
        if (study.sampling().splits()) {
            notes.add("Estimated by " + Sampling.METHOD + ".");
        }
        if (Chart.seriesOf(shown.stream()).stream()
                .anyMatch(series -> series.remark().endsWith(Sources.UNMET))) {
            notes.add(LeftOut.UNMET);
        }
        Stream.concat(ownNotes, shown.stream().flatMap(Charts::notesOn)).forEach(notes::add);
        return new Chart(name, appearance.width(), shown, List.copyOf(notes), appearance.legend());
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
}
