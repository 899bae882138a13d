package org.relaylab.formulas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.relaylab.formulas.Arithmetic.Step;

/**
 * A product over a sum of products, such as u·v/(1 + u + v). Plain intervals are far too wide for it, since they take u
 * large above and small below. But divided through, it is 1/(1/(u·v) + 1/v + 1/u). So where no factor is negative, it rises
 * with each factor that a term shares with the numerator, and falls with the term's others.
 */
final class Quotient {
    /** Sums and products are multiplied out only so far, which keeps a formula from growing exponentially. */
    private static final int MOST_PARTS = 64;

    private final int[] numerator;
    /** By term of the denominator: its factors that cancel one of the numerator's, and its others. */
    private final int[][] shared;

    private final int[][] others;
    private final int[] factors;

    private Quotient(List<Integer> above, List<List<Integer>> terms) {
        numerator = array(above);
        shared = new int[terms.size()][];
        others = new int[terms.size()][];
        for (int term = 0; term < shared.length; term++) {
            List<Integer> rest = new ArrayList<>(terms.get(term));
            List<Integer> common = new ArrayList<>();
            for (Integer factor : above) {
                if (rest.remove(factor)) {
                    common.add(factor);
                }
            }
            shared[term] = array(common);
            others[term] = array(rest);
        }
        factors = array(Stream.concat(above.stream(), terms.stream().flatMap(List::stream))
                .distinct()
                .toList());
    }

    /** Returns the quotient of a division, if a factor stands on both of its sides. Arithmetic before {@code varyingAt} stay whole. */
    static Optional<Quotient> of(List<Step> steps, int varyingAt, int division) {
        List<Integer> above = new Expansion(steps, varyingAt, List.of(), false)
                .terms(steps.get(division).a())
                .get(0);
        List<List<Integer>> terms = new Expansion(steps, varyingAt, above, true)
                .terms(steps.get(division).b());
        return terms.stream().flatMap(List::stream).anyMatch(above::contains)
                ? Optional.of(new Quotient(above, terms))
                : Optional.empty();
    }

    /** Narrows the range that plain intervals gave it. */
    void narrow(Interval range, Interval[] ranges) {
        for (int factor : factors) {
            if (ranges[factor].low < 0) {
                return;
            }
        }
        range.narrow(corner(ranges, false), corner(ranges, true));
    }

    private double corner(Interval[] ranges, boolean isTop) {
        double below = 0;
        for (int term = 0; term < shared.length; term++) {
            below += product(shared[term], ranges, isTop) * product(others[term], ranges, !isTop);
        }
        // After an overflow, nothing is known.
        return below < Double.POSITIVE_INFINITY ? product(numerator, ranges, isTop) / (below + 0.0) : Double.NaN;
    }

    private static double product(int[] factors, Interval[] ranges, boolean isTop) {
        double product = 1;
        for (int factor : factors) {
            product *= isTop ? ranges[factor].high : ranges[factor].low;
        }
        return product;
    }

    private static int[] array(List<Integer> steps) {
        return steps.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Multiplies a step out into terms, each a list of factors. */
    private static final class Expansion {
        private final List<Step> steps;
        private final int varyingAt;
        private final List<Integer> whole;
        private final boolean opensSums;
        private int opened;

        Expansion(List<Step> steps, int varyingAt, List<Integer> whole, boolean opensSums) {
            this.steps = steps;
            this.varyingAt = varyingAt;
            this.whole = whole;
            this.opensSums = opensSums;
        }

        List<List<Integer>> terms(int at) {
            Step step = steps.get(at);
            boolean isSquare =
                    step.operation() == Operation.POWER && steps.get(step.b()).number() == 2;
            boolean isSum = step.operation() == Operation.ADD && opensSums;
            boolean opens = isSum || isSquare || step.operation() == Operation.MULTIPLY;
            if (!opens || at < varyingAt || whole.contains(at) || ++opened > MOST_PARTS) {
                return List.of(List.of(at));
            }
            List<List<Integer>> left = terms(step.a());
            List<List<Integer>> right = terms(isSquare ? step.a() : step.b());
            if (isSum) {
                return Stream.concat(left.stream(), right.stream()).toList();
            }
            return left.size() * right.size() > MOST_PARTS
                    ? List.of(List.of(at))
                    : left.stream()
                            .flatMap(a -> right.stream()
                                    .map(b -> Stream.concat(a.stream(), b.stream())
                                            .toList()))
                            .toList();
        }
    }
}
