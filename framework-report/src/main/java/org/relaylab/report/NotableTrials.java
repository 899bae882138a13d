package org.relaylab.report;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.relaylab.documents.text.Digits;
import org.relaylab.figures.wording.Caption;
import org.relaylab.figures.wording.Numerals;
import org.relaylab.results.study.Study;
import org.relaylab.results.summary.ExperimentText;
import org.relaylab.results.summary.FailureCount;
import org.relaylab.results.summary.FalseBound;
import org.relaylab.results.summary.Goal;
import org.relaylab.results.summary.ReplayLine;
import org.relaylab.results.summary.Summary;
import org.relaylab.results.summary.TableUnit;
import org.relaylab.results.summary.WorstTrial;

/** The trials worth a closer look, each with the command that does it again: the failed ones and the worst. */
final class NotableTrials {
    private static final int WORST_SHOWN = 5;
    private static final int CAUSES_SHOWN = 100;

    private final ExperimentText experiment;
    private final ReplayLine replay;
    private final Summary summary;
    private final Study study;
    private final Goal goal;
    private final TableUnit unit;
    private final Html html;

    private record Worst(int point, WorstTrial trial) {}

    NotableTrials(Summary summary, ExperimentText experiment, Html html) {
        this.experiment = experiment;
        this.summary = summary;
        this.html = html;
        study = summary.study();
        goal = summary.goal();
        unit = Caption.of(summary).shown();
        // The folder may move, and its path may show who the author is.
        replay = new ReplayLine(Path.of("."), study, experiment);
    }

    void writeFailures() {
        html.element("p class=\"aside\"", "Run in the result folder, a command shows its trial again.");
        for (FalseBound bound : summary.falseBounds()) {
            html.within(
                    "article class=\"failure\"",
                    () -> html.element("h3", "A false bound")
                            .element("p", bound.describe(study, experiment))
                            .element(
                                    "code class=\"command\"",
                                    replay.of(bound.point(), bound.trial(), bound.witness())));
        }
        for (FailureCount failure :
                summary.failures().stream().limit(CAUSES_SHOWN).toList()) {
            html.within(
                    "article class=\"failure\"",
                    () -> html.element(
                                    "h3",
                                    study.allocators().get(failure.allocator()) + " failed "
                                            + Digits.count(failure.count(), "trial"))
                            .element("pre", failure.cause())
                            .element(
                                    "code class=\"command\"",
                                    replay.of(failure.point(), failure.trial(), failure.allocator())));
        }
        if (summary.failures().size() > CAUSES_SHOWN) {
            html.element(
                    "p",
                    "These are the first " + CAUSES_SHOWN + " of "
                            + Digits.count(summary.failures().size(), "cause") + ".");
        }
    }

    void writeWorst() {
        html.element(
                "p class=\"aside\"",
                "The trials where each allocator's " + Caption.of(goal).inSentence() + " is furthest "
                        + goal.worseSide() + " that of "
                        + study.allocators().get(study.baseline())
                        + ", or least " + goal.betterSide()
                        + " it. The baseline itself is compared with the best other allocator of each trial."
                        + (summary.hasUnmet()
                                ? " Trials in which only the other side meets the least rate come first."
                                : "")
                        + " Run in the result folder, a command shows its trial path by path. Add --figure FILE.png for a picture, and leave out --allocator to see them side by side.");
        IntStream.range(0, study.allocators().size()).forEach(a -> {
            List<Worst> worst = worst(a);
            html.element("h3", study.allocators().get(a));
            if (worst.isEmpty()) {
                html.element("p class=\"aside\"", "It finished no trial that can be compared.");
            } else {
                html.within("ol class=\"worst\"", () -> worst.forEach(one -> html.within("li", () -> entry(one, a))));
            }
        });
    }

    /** All points meet the same draws, so a trial is listed once, at its worst point. */
    private List<Worst> worst(int allocator) {
        Set<Long> listed = new HashSet<>();
        return IntStream.range(0, study.points().size())
                .boxed()
                .flatMap(point ->
                        summary.at(point, allocator).worstTrials().stream().map(trial -> new Worst(point, trial)))
                .sorted(Comparator.comparingDouble(worst -> worst.trial().lead(goal)))
                .filter(worst -> listed.add(worst.trial().trial()))
                .limit(WORST_SHOWN)
                .toList();
    }

    private void entry(Worst worst, int allocator) {
        WorstTrial trial = worst.trial();

        double value = trial.value() / unit.size();
        double rival = trial.rivalValue() / unit.size();
        String change = new Change(value - rival, Double.NaN, Double.NaN, false).signed();
        String lead = trial.isUnmet() ? "unmet" : (change + " " + unit.name()).strip();
        String values = (trial.isUnmet() ? "" : Numerals.significant(value, 4) + " ") + "against "
                + Numerals.significant(rival, 4)
                + (allocator == study.baseline() ? " of " + study.allocators().get(trial.rival()) : "");
        String where = study.axes().isEmpty() ? "" : " at " + Points.brief(study, worst.point());
        html.within("span", () -> html.element("b", lead).text(" " + values + where + " "));

        html.element("code class=\"command\"", replay.of(worst.point(), trial.trial(), allocator));
    }
}
