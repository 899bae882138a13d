package org.relaylab.results.summary;

import java.util.List;
import org.relaylab.api.Metric;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Plan;

/**
 * What a study's allocators are judged by.
 *
 * @param type the objective's plugin, such as {@code min-power}; empty if a sweep changes it
 * @param isRate whether it is the paper's plain rate
 * @param hasMinRate whether any sweep point has a least rate
 */
public record Goal(String type, String unit, Metric.Better better, boolean isRate, boolean hasMinRate) {
    /** The paper's goal. */
    public static final Goal RATE = new Goal("sum-rate", "bit/s/Hz", Metric.Better.HIGHER, true, false);

    /** Returns the goal at one sweep point. */
    public static Goal of(Plan.Point point) {
        Measure objective = point.objective();
        return new Goal(
                objective.type(),
                objective.unit(),
                objective.better(),
                objective.equals(Measure.SUM_RATE),
                point.hasMinRate());
    }

    /** Returns the goal of a whole study. It is the rate if a sweep changes the objective's unit or direction. */
    public static Goal of(Plan plan) {
        List<Goal> goals = plan.points().stream().map(Goal::of).distinct().toList();
        Goal first = goals.get(0);
        boolean hasMinRate = goals.stream().anyMatch(Goal::hasMinRate);
        if (goals.stream().anyMatch(goal -> !goal.unit.equals(first.unit) || goal.better != first.better)) {
            return new Goal(RATE.type, RATE.unit, RATE.better, true, hasMinRate);
        }
        boolean isOne = goals.stream().allMatch(goal -> goal.type.equals(first.type) && goal.isRate == first.isRate);
        return new Goal(isOne ? first.type : "", first.unit, first.better, isOne && first.isRate, hasMinRate);
    }

    /** Returns by how much a value is better than another; less than 0 if it is worse. */
    public double lead(double value, double other) {
        return sign() * (value - other);
    }

    /** Returns 1 if higher is better, and else −1. */
    public int sign() {
        return better == Metric.Better.HIGHER ? 1 : -1;
    }

    /** Returns what a bound on it is called. */
    public String boundName() {
        return better == Metric.Better.HIGHER ? "upper bound" : "lower bound";
    }

    /** Returns "below" or "above": where a value lies, seen from a better one. */
    public String worseSide() {
        return better == Metric.Better.HIGHER ? "below" : "above";
    }

    /** Returns the other of those two words. */
    public String betterSide() {
        return better == Metric.Better.HIGHER ? "above" : "below";
    }
}
