package org.relaylab.report;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.OptionalDouble;
import org.relaylab.documents.text.Digits;
import org.relaylab.figures.wording.Labels;
import org.relaylab.figures.wording.Numerals;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.study.Measure;
import org.relaylab.results.summary.ExperimentText;
import org.relaylab.results.summary.Summary;

/** What a reader of an outage must know: its target, and how rare an outage the trials can show or how it was estimated. */
final class OutageNote {
    private final Summary summary;
    private final ExperimentText experiment;

    OutageNote(Summary summary, ExperimentText experiment) {
        this.summary = summary;
        this.experiment = experiment;
    }

    /** Returns a note for each outage among the metrics of these labels. */
    List<String> of(List<String> labels) {
        return summary.study().metrics().stream()
                .filter(metric -> metric.type().equals("outage") && labels.contains(metric.label()))
                .map(metric -> target(metric) + resolution(metric))
                .toList();
    }

    private String target(Measure metric) {
        return (metric.label().equals(metric.type()) ? "Outage" : "The outage " + Labels.quoted(metric.label()))
                + " is the probability of a rate under "
                + experiment
                        .optionOfMetric(index(metric), metric.label(), "target")
                        .orElse("the target of each sweep point")
                + ".";
    }

    private String resolution(Measure metric) {
        List<Estimate> estimates = summary.results().stream()
                .flatMap(List::stream)
                .map(result -> result.metrics().get(index(metric)))
                .filter(Estimate::hasMean)
                .toList();
        if (estimates.isEmpty()) {
            return "";
        }
        LongSummaryStatistics trials =
                estimates.stream().mapToLong(Estimate::trials).summaryStatistics();
        if (!metric.sampling().hasRates()) {
            return " Each value is the mean of "
                    + (trials.getMin() == trials.getMax() ? "" : Digits.count(trials.getMin()) + " to ")
                    + Digits.count(trials.getMax(), "trial") + ", and each trial is an independent estimate by "
                    + metric.sampling().describe() + ".";
        }
        if (metric.sampling().episodes()) {
            return " It is a share of the frames, and its interval is over the episodes, since frames depend on each other.";
        }
        String counted = trials.getMin() == trials.getMax()
                ? " With " + Digits.count(trials.getMax(), "trial") + ", nothing under 1/"
                        + Digits.count(trials.getMax()) + " is resolved."
                : " With n trials, nothing under 1/n is resolved, and here n is " + Digits.count(trials.getMin())
                        + " to " + Digits.count(trials.getMax()) + ".";
        OptionalDouble unseen = estimates.stream()
                .filter(estimate -> estimate.mean() == 0 && estimate.hasInterval())
                .mapToDouble(Estimate::high)
                .max();
        return counted
                + (unseen.isEmpty()
                        ? ""
                        : " Where no trial had an outage, the 95% interval still reaches up to "
                                + Numerals.significant(unseen.getAsDouble(), 2) + ".");
    }

    private int index(Measure metric) {
        return summary.study().metrics().indexOf(metric);
    }
}
