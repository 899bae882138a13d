package org.relaylab.core.summary;

import org.relaylab.core.study.Study;
import org.relaylab.core.text.Digits;

/**
 * A source of upper bounds that a rate has passed, with the first trial in which that happened.
 *
 * @param index the index of the allocator or of the metric
 * @param count in how many trials a rate passed its bound
 * @param witness the index of the allocator that reached the rate
 */
public record FalseBound(
        Source source, int index, long count, int point, long trial, int witness, double rate, double bound) {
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
                + study.allocators().get(witness) + " reaches " + Digits.rounded(rate, 6) + " bit/s/Hz, which is "
                + Digits.rounded(rate - bound, 2) + " above that bound. None of its bounds is used."
                + " A plugin must report only a proven upper bound, or none.";
    }

    FalseBound onceMore() {
        return new FalseBound(source, index, count + 1, point, trial, witness, rate, bound);
    }
}
