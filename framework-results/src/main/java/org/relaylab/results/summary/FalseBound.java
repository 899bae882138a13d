package org.relaylab.results.summary;

import org.relaylab.documents.text.Digits;
import org.relaylab.results.study.Study;

/**
 * A source of bounds that an allocator has passed, with the first trial in which that happened.
 *
 * @param index the index of the allocator or of the metric
 * @param count in how many trials its bound was passed
 * @param witness the index of the allocator that reached the value
 * @param goal what was bounded in that trial: the rate or the objective
 */
public record FalseBound(
        Source source,
        int index,
        long count,
        int point,
        long trial,
        int witness,
        Goal goal,
        double value,
        double bound) {
    /** Where a bound comes from. */
    public enum Source {
        /** An allocator gives it with its allocation. */
        ALLOCATOR,
        /** A {@code gap} metric has it from the plugin in its option {@code bound}. */
        GAP
    }

    /** Says whose bound is false, what shows it, and what to do. */
    public String describe(Study study, ExperimentText experiment) {
        String label = source == Source.GAP
                ? study.metrics().get(index).label()
                : study.allocators().get(index);
        String plugin = (source == Source.GAP ? experiment.boundOfMetric(index) : experiment.allocatorType(index))
                .filter(name -> !name.equals(label))
                .map(name -> " (plugin '" + name + "')")
                .orElse("");
        return (source == Source.GAP
                        ? "The bound of the metric " + label + plugin + " is false"
                        : label + plugin + " claims a false bound")
                + " in " + Digits.count(count, "trial") + ". In trial " + trial
                + (study.axes().isEmpty() ? "" : " at " + study.describe(point)) + ", "
                + study.allocators().get(witness) + " reaches " + (Digits.rounded(value, 6) + " " + goal.unit()).strip()
                + ", which is "
                + (Double.isFinite(bound) ? Digits.rounded(goal.lead(value, bound), 2) + " " : "") + goal.betterSide()
                + " that bound. None of its bounds is used. A plugin must report only a proven " + goal.boundName()
                + ", or none.";
    }

    FalseBound onceMore() {
        return new FalseBound(source, index, count + 1, point, trial, witness, goal, value, bound);
    }
}
