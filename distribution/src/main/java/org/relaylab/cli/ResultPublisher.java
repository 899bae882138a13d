package org.relaylab.cli;

import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.documents.text.Digits;
import org.relaylab.figures.keys.Figures;
import org.relaylab.figures.request.FigureRequest;
import org.relaylab.report.OverlayCopies;
import org.relaylab.report.Publication;
import org.relaylab.report.Verdict;
import org.relaylab.results.folder.Description;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.store.StorageException;
import org.relaylab.results.study.Plan;
import org.relaylab.results.summary.ExperimentText;
import org.relaylab.results.summary.FailureCount;
import org.relaylab.results.summary.FalseBound;
import org.relaylab.results.summary.ReplayLine;
import org.relaylab.results.summary.StoppingRule;
import org.relaylab.results.summary.Summary;
import org.relaylab.results.summary.SummaryText;

/** Shows what a result folder holds: the tables on the terminal, then the figures and the report in the folder. */
final class ResultPublisher {
    private static final int MOST_POINTS_NAMED = 10;

    private final ResultFolder folder;
    private final Console console;

    @Inject
    ResultPublisher(ResultFolder folder, Console console) {
        this.folder = folder;
        this.console = console;
    }

    /** Returns whether no trial failed and no bound is false. */
    boolean publish(Description description, Summary summary) {
        List<FigureRequest> figures = figures(description);
        console.print(SummaryText.of(summary) + Verdict.of(summary));
        sayFailures(summary, ExperimentText.of(description.experiment()));
        sayImprecisePoints(description.plan(), summary);
        write(description, summary, figures);
        console.print("\n" + (summary.isPartial() ? "PARTIAL results" : "Results") + " are in " + folder.path()
                + ": report.html, summary.csv, comparison.csv and figures/\n");
        return summary.failures().isEmpty() && summary.falseBounds().isEmpty();
    }

    /** Writes the figures and the report. */
    void write(Description description, Summary summary, List<FigureRequest> figures) {
        Publication.write(
                folder.path(),
                summary,
                figures,
                description.manifest().withPartial(summary.isPartial()),
                description.experiment(),
                console::warn);
    }

    /** Returns the figures of the folder's experiment, where the user may have edited them. */
    List<FigureRequest> figures(Description description) {
        return Figures.of(experiment(description), description.plan().study());
    }

    /** Copies the overlays that the user has added or changed into the folder. */
    void keepOverlays(Description description) {
        figures(description); // Figures with a mistake must not be stored.
        try {
            OverlayCopies.renew(folder, experiment(description));
        } catch (IOException e) {
            throw new StorageException(folder.path(), e);
        }
    }

    private Node.Mapping experiment(Description description) {
        Path file = folder.experimentFile();
        Node experiment =
                Files.exists(file) ? Documents.read(file) : Documents.yaml(description.experiment(), Location.of(file));
        return Values.mapping(experiment, "an experiment", "`allocators: [joint]`");
    }

    static String missingTrials(Path folder) {
        return "some trials are not computed yet. Run the experiment into " + folder + " to go on.";
    }

    private void sayFailures(Summary summary, ExperimentText experiment) {
        ReplayLine replay = new ReplayLine(folder.path(), summary.study(), experiment);
        for (FailureCount failure : summary.failures()) {
            console.say("\n" + failure.describe(summary.study()) + "\n  See it again: "
                    + replay.of(failure.point(), failure.trial(), failure.allocator()));
        }
        for (FalseBound bound : summary.falseBounds()) {
            console.say("\n" + bound.describe(summary.study(), experiment) + "\n  See that "
                    + (bound.goal().isRate() ? "rate" : "value") + " again: "
                    + replay.of(bound.point(), bound.trial(), bound.witness()));
        }
    }

    private void sayImprecisePoints(Plan plan, Summary summary) {
        List<Integer> points = IntStream.range(0, plan.points().size())
                .filter(point -> StoppingRule.ranIntoMax(plan, point, summary))
                .boxed()
                .toList();
        if (points.isEmpty()) {
            return;
        }
        String which = plan.study().axes().isEmpty()
                ? ""
                : " at "
                        + points.stream()
                                .limit(MOST_POINTS_NAMED)
                                .map(plan.study()::describe)
                                .collect(Collectors.joining("; "))
                        + (points.size() > MOST_POINTS_NAMED
                                ? "; and " + Digits.count(points.size() - (long) MOST_POINTS_NAMED, "more point")
                                : "");
        console.print("\nThe run reached trials.max before its precision" + which + ".\n");
    }
}
