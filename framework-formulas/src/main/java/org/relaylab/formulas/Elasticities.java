package org.relaylab.formulas;

import java.util.Arrays;

/**
 * The ranges of x·f′/f on a box, for the steps f that lead to a logarithm and are not negative. At a high SNR, the slope of
 * ln(1 + f) is a quotient of two large numbers that vary together, so intervals make it far too wide. Elasticities only add
 * up or are averaged, and stay narrow.
 */
final class Elasticities {
    private final Evaluation program;
    private final Interval[] ranges;
    private final Interval[] slopes;
    private final int dimensions;
    /** [step][coordinate], which hold only for a step that is known. */
    private final Interval[] elasticities;

    private final boolean[] isNeeded;
    private final boolean[] isKnown;
    private final Interval part = new Interval();
    private final Interval scratch = new Interval();

    Elasticities(Evaluation program, Interval[] ranges, Interval[] slopes) {
        this.program = program;
        this.ranges = ranges;
        this.slopes = slopes;
        dimensions = program.varyingAt - program.pointAt;
        elasticities = new Interval[ranges.length * dimensions];
        Arrays.setAll(elasticities, at -> new Interval());
        isNeeded = new boolean[ranges.length];
        for (int step = ranges.length - 1; step >= program.varyingAt; step--) {
            boolean needs = isNeeded[step] || isLogarithm(step);
            isNeeded[program.first[step]] |= needs;
            isNeeded[program.second[step]] |= needs;
        }
        isKnown = new boolean[ranges.length];
        for (int step = 0; step < program.varyingAt; step++) {
            isKnown[step] = ranges[step].low >= 0;
        }
        for (int coordinate = 0; coordinate < dimensions; coordinate++) {
            of(program.pointAt + coordinate, coordinate).set(1, 1);
        }
    }

    private Interval of(int step, int coordinate) {
        return elasticities[step * dimensions + coordinate];
    }

    private boolean isLogarithm(int step) {
        return program.operations[step] == Operation.LN || program.operations[step] == Operation.LN1P;
    }

    /** Goes on to a step whose slopes were just found, and narrows them if it is a logarithm. */
    void follow(int step) {
        int first = program.first[step];
        int second = program.second[step];
        if (isLogarithm(step) && isKnown[first]) {
            narrowLogarithm(step, first);
        }
        Operation operation = program.operations[step];
        boolean hasRule = isKnown[first]
                && isKnown[second]
                && (operation == Operation.ADD
                        || operation == Operation.MULTIPLY
                        || (operation == Operation.DIVIDE && ranges[second].low > 0));
        isKnown[step] = isNeeded[step] && ranges[step].high < Interval.ENDLESS && (hasRule || ranges[step].low > 0);
        if (isKnown[step] && hasRule) {
            combine(step, operation, first, second);
        } else if (isKnown[step]) {
            for (int coordinate = 0; coordinate < dimensions; coordinate++) {
                scratch.setProduct(slopes[step * dimensions + coordinate], ranges[program.pointAt + coordinate]);
                of(step, coordinate).setQuotient(scratch, ranges[step]);
            }
        }
    }

    private void combine(int step, Operation operation, int first, int second) {
        if (operation == Operation.ADD) {
            setPart(ranges[first], ranges[second].low, ranges[second].high);
        }
        for (int coordinate = 0; coordinate < dimensions; coordinate++) {
            Interval a = of(first, coordinate);
            Interval b = of(second, coordinate);
            Interval own = of(step, coordinate);
            switch (operation) {
                case MULTIPLY -> own.setSum(a, b);
                case DIVIDE -> own.set(a.low - b.high, a.high - b.low);
                default ->
                    own.set(
                            b.low + (a.low - b.low) * (a.low > b.low ? part.low : part.high),
                            b.high + (a.high - b.high) * (a.high > b.high ? part.high : part.low));
            }
        }
    }

    /** Finds the range of a/(a + b). */
    private void setPart(Interval a, double leastB, double mostB) {
        part.set(a.low == 0 ? 0 : a.low / (a.low + mostB), leastB == 0 ? 1 : a.high / (a.high + leastB));
    }

    /** The slope of ln(1 + f) is f/(1 + f) times the elasticity of f, over x. That of ln f has 0 in place of the 1. */
    private void narrowLogarithm(int step, int operand) {
        double added = program.operations[step] == Operation.LN1P ? 1 : 0;
        setPart(ranges[operand], added, added);
        for (int coordinate = 0; coordinate < dimensions; coordinate++) {
            Interval x = ranges[program.pointAt + coordinate];
            if (x.low > 0) {
                // Elasticities are of the size 1, and so is their rounding.
                scratch.set(
                        of(operand, coordinate).low - Interval.MARGIN, of(operand, coordinate).high + Interval.MARGIN);
                scratch.setQuotient(scratch.setProduct(scratch, part), x);
                slopes[step * dimensions + coordinate].narrow(scratch.low, scratch.high);
            }
        }
    }
}
