package org.relaylab.results.summary;

import org.relaylab.documents.text.Digits;
import org.relaylab.results.study.Study;

/**
 * A source of bounds that an allocator has passed, with the first trial in which that happened.
 *
 * @param index the index of the allocator or of the metric; 0 for a protocol
 * @param protocol names the protocol, if that is the source
 * @param count in how many trials its bound was passed
 * @param witness the index of the allocator that reached the value
 * @param goal what was bounded in that trial: the rate or the objective
 */
public record FalseBound(
        Source source,
        int index,
        String protocol,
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
        GAP,
        /** Bundled plugins prove it from the priced form of an added protocol. */
        PROTOCOL
    }

    /** Returns the finding for a priced form that failed its spot check, which needs no allocator to pass a bound. */
    static FalseBound ofRefuted(String protocol, int point, int allocator) {
        return new FalseBound(Source.PROTOCOL, 0, protocol, 0, point, 0, allocator, Goal.RATE, Double.NaN, Double.NaN);
    }

    /** Says whose bound is false, what shows it, and what to do. */
    public String describe(Study study, ExperimentText experiment) {
        if (source == Source.PROTOCOL) {
            return "The priced form of the " + protocol + " gives a profit under what its rate earns."
                    + (count == 0 ? "" : evidence(study, "a bound that rests on it"))
                    + " No bound under this protocol is used, and allocators that use its prices may fall short."
                    + " Check it with `relaylab verify`.";
        }
        String label = source == Source.GAP
                ? study.metrics().get(index).label()
                : study.allocators().get(index);
        String plugin = (source == Source.GAP ? experiment.boundOfMetric(index) : experiment.allocatorType(index))
                .filter(name -> !name.equals(label))
                .map(name -> " (plugin '" + name + "')")
                .orElse("");
        if (source == Source.ALLOCATOR && Double.isInfinite(bound)) {
            return label + plugin + " makes a false claim in " + Digits.count(count, "trial") + ". In " + where(study)
                    + ", it calls the least rates proved infeasible, but "
                    + study.allocators().get(witness)
                    + " meets them. None of its bounds is used. A plugin must claim only what it has proved.";
        }
        return (source == Source.GAP
                        ? "The bound of the metric " + label + plugin + " is false"
                        : label + plugin + " claims a false bound")
                + " in " + Digits.count(count, "trial") + "." + evidence(study, "that bound")
                + " None of its bounds is used. A plugin must report only a proven " + goal.boundName() + ", or none.";
    }

    private String evidence(Study study, String passed) {
        return " In " + where(study) + ", "
                + study.allocators().get(witness) + " reaches " + (Digits.rounded(value, 6) + " " + goal.unit()).strip()
                + ", which is "
                + (Double.isFinite(bound) ? Digits.rounded(goal.lead(value, bound), 2) + " " : "") + goal.betterSide()
                + " " + passed + ".";
    }

    private String where(Study study) {
        return "trial " + trial + study.at(point);
    }

    FalseBound onceMore() {
        return new FalseBound(source, index, protocol, count + 1, point, trial, witness, goal, value, bound);
    }
}
