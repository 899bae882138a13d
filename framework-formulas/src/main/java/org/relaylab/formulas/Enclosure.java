package org.relaylab.formulas;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The range of each step of one path's formula on a box, by interval arithmetic, and of its slopes, by the chain rule
 * (Moore, Kearfott and Cloud, Introduction to Interval Analysis). Points where the formula has no value are left out.
 */
final class Enclosure {
    private static final Interval ONE = new Interval().set(1, 1);

    private final Evaluation program;
    private final int dimensions;
    private final Interval[] ranges;
    /** [step][coordinate], made when first needed. */
    private Interval[] slopes = {};

    private @Nullable Elasticities elasticities;

    // The slopes of one step in its first and second operand.
    private final Interval inFirst = new Interval();
    private final Interval inSecond = new Interval();
    private final Interval scratch = new Interval();

    /** Prepares for a path whose fixed values these are. */
    Enclosure(Evaluation program, double[] values) {
        this.program = program;
        dimensions = program.varyingAt - program.pointAt;
        ranges = new Interval[values.length];
        Arrays.setAll(ranges, step -> new Interval().set(values[step], values[step]));
    }

    /** Returns the result's range on a box. */
    Interval on(double[] low, double[] high) {
        for (int coordinate = 0; coordinate < dimensions; coordinate++) {
            ranges[program.pointAt + coordinate].set(low[coordinate], high[coordinate]);
        }
        for (int step = program.varyingAt; step < ranges.length; step++) {
            enclose(program.operations[step], ranges[step], ranges[program.first[step]], ranges[program.second[step]]);
            Quotient quotient = program.quotients[step];
            if (quotient != null) {
                quotient.narrow(ranges[step], ranges);
            }
        }
        return ranges[program.result];
    }

    private static void enclose(Operation operation, Interval range, Interval a, Interval b) {
        if (a.isPoint() && b.isPoint()) {
            double value = operation.apply(a.low, b.low);
            range.set(value, value);
            return;
        }
        switch (operation) {
            case ADD -> range.setSum(a, b);
            case SUBTRACT -> range.set(a.low - b.high, a.high - b.low);
            case MULTIPLY -> range.setProduct(a, b);
            case DIVIDE -> range.setQuotient(a, b);
            case POWER -> range.setPower(a, b.low, b.high);
            case MIN, MAX -> range.set(operation.apply(a.low, b.low), operation.apply(a.high, b.high));
            case NEGATE -> range.set(-a.high, -a.low);
            case ABS -> range.set(a.nearest(), a.farthest());
            case SQRT -> range.set(Math.sqrt(Math.max(0, a.low)), Math.sqrt(a.high));
            case LN -> monotone(operation, range, Math.max(0, a.low), a.high);
            case LN1P -> monotone(operation, range, Math.max(-1, a.low), a.high);
            case EXP, Q -> monotone(operation, range, a.low, a.high);
            case QINV -> {
                // Next to its zero, its error is no share of its value.
                monotone(operation, range, Math.max(0, a.low), Math.min(1, a.high));
                range.set(range.low - Interval.MARGIN, range.high + Interval.MARGIN);
            }
            case NUMBER, INPUT -> throw new IllegalStateException(operation + " does not vary");
        }
    }

    private static void monotone(Operation function, Interval range, double from, double to) {
        range.setAround(function.apply(from, from), function.apply(to, to));
    }

    /** Writes the ranges of the result's slopes on the last box. */
    void slopes(double[] least, double[] most) {
        if (elasticities == null) {
            slopes = new Interval[ranges.length * dimensions];
            Arrays.setAll(slopes, at -> new Interval());
            elasticities = new Elasticities(program, ranges, slopes);
            for (int coordinate = 0; coordinate < dimensions; coordinate++) {
                slope(program.pointAt + coordinate, coordinate).set(1, 1);
            }
        }
        for (int step = program.varyingAt; step < ranges.length; step++) {
            chain(step);
            elasticities.follow(step);
        }
        for (int coordinate = 0; coordinate < dimensions; coordinate++) {
            least[coordinate] = slope(program.result, coordinate).low;
            most[coordinate] = slope(program.result, coordinate).high;
        }
    }

    private Interval slope(int step, int coordinate) {
        return slopes[step * dimensions + coordinate];
    }

    private void chain(int step) {
        Operation operation = program.operations[step];
        int first = program.first[step];
        int second = program.second[step];
        differentiate(operation, ranges[step], ranges[first], ranges[second]);
        for (int coordinate = 0; coordinate < dimensions; coordinate++) {
            Interval slope = slope(step, coordinate);
            Interval ofFirst = slope(first, coordinate);
            Interval ofSecond = slope(second, coordinate);
            if (ofFirst.isZero() && ofSecond.isZero()) {
                slope.set(0, 0);
            } else if (operation == Operation.ADD) {
                slope.setSum(ofFirst, ofSecond);
            } else if (isKink(operation)) {
                slope.set(Math.min(ofFirst.low, ofSecond.low), Math.max(ofFirst.high, ofSecond.high));
            } else {
                slope.setSum(slope.setProduct(inFirst, ofFirst), scratch.setProduct(inSecond, ofSecond));
                if (operation == Operation.DIVIDE) {
                    divide(slope, ranges[second]);
                }
            }
            // A slope that has overflowed at both ends may still be small.
            if (slope.low == Interval.ENDLESS || slope.high == -Interval.ENDLESS) {
                slope.setAll();
            }
        }
    }

    /** Returns whether both sides of a min or a max may count. Its slope is then between theirs. */
    private boolean isKink(Operation operation) {
        return (operation == Operation.MIN || operation == Operation.MAX) && inFirst.low == 1 && inSecond.low == 1;
    }

    /** A quotient may jump where its divisor is 0. */
    private static void divide(Interval slope, Interval divisor) {
        if (divisor.nearest() > 0) {
            slope.setQuotient(slope, divisor);
        } else if (!slope.isZero()) {
            slope.setAll();
        }
    }

    /** Sets a step's slopes in its operands. Those of a quotient are still to be divided: q′ = (a′ − q·b′)/b. */
    private void differentiate(Operation operation, Interval value, Interval a, Interval b) {
        inFirst.set(0, 0);
        inSecond.set(0, 0);
        if (value.isPoint()) {
            return;
        }
        switch (operation) {
            case ADD, NUMBER, INPUT -> {}
            case SUBTRACT -> both(1, -1);
            case MULTIPLY -> {
                inFirst.set(b.low, b.high);
                inSecond.set(a.low, a.high);
            }
            case DIVIDE -> {
                inFirst.set(1, 1);
                inSecond.set(-value.high, -value.low);
            }
            case POWER -> differentiatePower(value, a, b);
            case MIN -> both(a.low <= b.high ? 1 : 0, b.low < a.high ? 1 : 0);
            case MAX -> both(a.high >= b.low ? 1 : 0, b.high > a.low ? 1 : 0);
            case NEGATE -> both(-1, 0);
            case ABS -> inFirst.set(a.low >= 0 ? 1 : -1, a.high > 0 ? 1 : -1);
            case SQRT -> inFirst.setQuotient(ONE, scratch.setSum(value, value));
            case LN -> inFirst.setQuotient(ONE, a);
            case LN1P -> inFirst.setQuotient(ONE, scratch.setSum(ONE, a));
            case EXP -> inFirst.set(value.low, value.high);
            case Q -> inFirst.setAround(-Gaussian.density(a.nearest()), -Gaussian.density(a.farthest()));
            case QINV ->
                inFirst.setAround(-1 / Gaussian.density(value.nearest()), -1 / Gaussian.density(value.farthest()));
        }
    }

    private void both(double first, double second) {
        inFirst.set(first, first);
        inSecond.set(second, second);
    }

    /** The slopes of a^b are b·a^(b − 1) and a^b·ln a. With an exponent that is not above 0, it may jump at a = 0. */
    private void differentiatePower(Interval value, Interval a, Interval b) {
        if ((a.nearest() == 0 && b.low <= 0) || (a.low < 0 && !b.isPoint())) {
            inFirst.setAll();
            inSecond.setAll();
            return;
        }
        inFirst.setProduct(b, scratch.setPower(a, b.low - 1, b.high - 1));
        if (!b.isPoint()) {
            monotone(Operation.LN, scratch, a.low, a.high);
            inSecond.setProduct(value, scratch);
        }
    }
}
