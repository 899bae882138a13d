package org.relaylab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.relaylab.api.Constraint;
import org.relaylab.api.Feature;
import org.relaylab.api.Metric;
import org.relaylab.api.Objective;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;
import org.relaylab.documents.text.Digits;
import org.relaylab.figures.wording.Caption;
import org.relaylab.figures.wording.Labels;
import org.relaylab.results.summary.TableUnit;

/** How an allocation stands with its objective, its users and its limits. The paper's problem needs no such line. */
final class OutcomeLines {
    private OutcomeLines() {}

    static List<String> of(Outcome outcome) {
        Problem problem = outcome.problem();
        List<String> lines = new ArrayList<>();
        if (problem.features().contains(Feature.OBJECTIVE)) {
            lines.add(objective(outcome));
        }
        for (Constraint limit : problem.limits()) {
            lines.add(use(limit, limit.sum(outcome.allocation())));
        }
        double[] rates = outcome.userRates();
        for (int user = 0; user < rates.length; user++) {
            if (rates.length > 1 || problem.minRate(user) > 0) {
                lines.add(rate(rates.length > 1 ? "User " + user : "Rate", rates[user], problem.minRate(user)));
            }
        }
        return lines;
    }

    /** Says in a word or two why an outcome has no value. */
    static String whyNoValue(Outcome outcome) {
        return outcome.isProvedInfeasible() ? "proved infeasible" : "unmet";
    }

    private static String objective(Outcome outcome) {
        Objective objective = outcome.problem().objective();
        OptionalDouble value = outcome.value();
        OptionalDouble bound = outcome.valueBound();
        String side = objective.better() == Metric.Better.LOWER ? "lower" : "upper";
        return "Objective: "
                + (value.isPresent()
                        ? amount(value.getAsDouble(), objective.unit())
                        : outcome.isProvedInfeasible()
                                ? "no value. The least rates are proved infeasible"
                                : "no value, since a least rate is unmet")
                + (bound.isPresent() ? "; " + side + " bound " + amount(bound.getAsDouble(), objective.unit()) : "");
    }

    private static String amount(double value, String unit) {
        TableUnit shown = new Caption("", Labels.oneLine(unit)).suiting(value).shown();
        return (Digits.rounded(value / shown.size(), 6) + " " + shown.name()).strip();
    }

    private static String use(Constraint limit, double sum) {
        return "Limit '" + Labels.oneLine(limit.name()) + "': " + Digits.rounded(sum, 4) + " of "
                + Digits.rounded(limit.most(), 4)
                + (limit.most() > 0 ? " (" + Digits.rounded(100 * sum / limit.most(), 3) + "%)" : "");
    }

    private static String rate(String who, double rate, double least) {
        String text = who + ": " + Digits.rounded(rate, 4) + " bit/s/Hz";
        if (least == 0) {
            return text;
        }
        // The same allowance for rounding as in Problem.isMet.
        boolean met = rate >= least * (1 - 1e-9);
        return text + (met ? ", meets " : ", is " + Digits.rounded(least - rate, 2) + " under ") + "the least rate "
                + Digits.rounded(least, 4);
    }
}
