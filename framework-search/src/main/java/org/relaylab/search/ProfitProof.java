package org.relaylab.search;

import java.util.PriorityQueue;
import org.relaylab.api.Problem;

/**
 * Proves how much a path can earn at most, by splitting the box of its powers and variables until an upper value of the profit
 * on each part is low enough. A part's upper value is the lesser of
 *
 * <pre>
 * the rate's upper value − the cost at the lowest corner
 * the profit at a centre + Σ max of (slope − price)·(x − centre)
 * </pre>
 *
 * The second needs the rate's slopes and takes longer, but its error falls with the square of the width.
 */
public final class ProfitProof {
    /** Covers the rounding of a rate and of the sums here, as a share of their terms. */
    private static final double ROUNDING = 1e-12;

    private final Problem problem;
    private final Coordinates coordinates;
    private final double[] leastSlope;
    private final double[] mostSlope;
    private final double[] centre;
    private long boxes;

    /** @param effects how much of the value each coordinate's width causes; NaN where that is not known */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared for equality.
    private record Box(double[] low, double[] high, double value, double[] effects) implements Comparable<Box> {
        @Override
        public int compareTo(Box other) {
            return Double.compare(other.value, value);
        }
    }

    public ProfitProof(Problem problem) {
        this.problem = problem;
        coordinates = new Coordinates(problem.protocol().variables());
        leastSlope = new double[coordinates.size()];
        mostSlope = new double[coordinates.size()];
        centre = new double[coordinates.size()];
    }

    /** Returns how many boxes all proofs have taken. */
    public long boxes() {
        return boxes;
    }

    /**
     * Returns nats that a path's profit does not pass. They are infinite if its rate has no upper value on some box.
     *
     * @param enough what it returns if that can be proved
     * @param slack how far above the profit it may stop, if that turns out to be higher
     */
    public double upperValue(UserPath route, Tariff tariff, double enough, double slack) {
        return new Splitting(new PathProfit(problem, coordinates, route, tariff, null), enough, slack).prove();
    }

    private final class Splitting {
        private final PathProfit profit;
        private final double slack;
        private final boolean neverFalls = problem.protocol().neverFalls();
        private final PriorityQueue<Box> open = new PriorityQueue<>();
        private double enough;
        private int count;

        Splitting(PathProfit profit, double enough, double slack) {
            this.profit = profit;
            this.enough = enough;
            this.slack = slack;
        }

        double prove() {
            double[] low = new double[centre.length];
            for (int d = 0; neverFalls && d < low.length; d++) {
                low[d] = profit.isShare(d) ? 1 : 0;
            }
            add(low, profit.most.clone());
            while (!open.isEmpty() && open.element().value() > enough && count < SearchTuning.MOST_BOXES) {
                split(open.remove());
            }
            boxes += count;
            return open.isEmpty() ? enough : Math.max(enough, open.element().value());
        }

        private void split(Box box) {
            int d = widest(box);
            double low = box.low()[d];
            double high = box.high()[d];
            // A rate changes most near a power of 0, so powers are split by their ratio.
            double middle =
                    profit.isShare(d) ? (low + high) / 2 : low == 0 ? high / 4 : Math.sqrt(low) * Math.sqrt(high);
            middle = Math.max(low, Math.min(high, middle));
            double[] lowerTop = box.high().clone();
            double[] upperBottom = box.low().clone();
            lowerTop[d] = middle;
            upperBottom[d] = middle;
            add(box.low(), lowerTop);
            add(upperBottom, box.high());
        }

        /** Returns the coordinate whose width adds most to a box's value; if that is unknown, the one that was split least. */
        private int widest(Box box) {
            int widest = 0;
            int longest = 0;
            boolean isKnown = true;
            for (int d = 0; d < centre.length; d++) {
                if (Double.isNaN(box.effects()[d])) {
                    box.effects()[d] = measuredEffect(box, d);
                }
                isKnown &= Double.isFinite(box.effects()[d]);
                widest = box.effects()[d] > box.effects()[widest] ? d : widest;
                longest = length(box, d) > length(box, longest) ? d : longest;
            }
            return isKnown && box.effects()[widest] > 0 ? widest : longest;
        }

        private double length(Box box, int d) {
            return profit.isFixed(d) ? 0 : (box.high()[d] - box.low()[d]) / profit.most[d];
        }

        /** Returns by how much the value falls if a coordinate is held at its middle. */
        private double measuredEffect(Box box, int d) {
            double[] low = box.low().clone();
            double[] high = box.high().clone();
            double whole = plainValue(profit.rate.upper(low, high), low);
            low[d] = (low[d] + high[d]) / 2;
            high[d] = low[d];
            return Math.abs(whole - plainValue(profit.rate.upper(low, high), low));
        }

        private double plainValue(double rate, double[] low) {
            double cost = profit.cost(low);
            return rate - cost + ROUNDING * (Math.abs(rate) + cost);
        }

        /** Keeps a box for splitting, less the parts that are proved to earn no more than enough. It takes the arrays over. */
        private void add(double[] low, double[] high) {
            // Most paths lie so far under the target that a few plain values settle them.
            boolean isPlain = ++count <= SearchTuning.PLAIN_BOXES;
            double value = plainValue(profit.rate.upper(low, high), low);
            if (value <= enough) {
                return;
            }
            double before = profit.cost(high) - profit.cost(low);
            double[] effects = new double[low.length];
            for (int d = 0; d < low.length; d++) {
                // Beyond this, the power costs more than the box has to spare.
                double affordable = (low[d] + (value - enough) / profit.price[d]) * (1 + ROUNDING);
                high[d] = Math.min(high[d], affordable);
                effects[d] = profit.price[d] * (high[d] - low[d]);
            }
            if (isPlain && profit.cost(high) - profit.cost(low) < SearchTuning.SHRUNK * before) {
                add(low, high);
                return;
            }
            if (!isPlain) {
                value = Math.min(value, meanValue(low, high, effects));
            }
            if (!(value <= enough)) {
                open.add(new Box(low, high, Double.isNaN(value) ? Double.POSITIVE_INFINITY : value, effects));
            }
        }

        /** Returns the second upper value. Where the profit only rises or only falls, it flattens the box to its better face. */
        private double meanValue(double[] low, double[] high, double[] effects) {
            var unused = profit.rate.upper(low, high, leastSlope, mostSlope);
            double excess = 0;
            for (int d = 0; d < low.length; d++) {
                double fall = profit.price[d] - leastSlope[d];
                double rise = mostSlope[d] - profit.price[d];
                if (fall <= 0) {
                    low[d] = high[d];
                } else if (rise <= 0) {
                    high[d] = low[d];
                }
                double width = high[d] - low[d];
                if (width == 0) {
                    centre[d] = low[d];
                    effects[d] = 0;
                } else if (Double.isFinite(fall + rise)) {
                    // From this centre, both ends may gain the same.
                    centre[d] = Math.min(high[d], low[d] + width * rise / (fall + rise));
                    excess += Math.max(fall * (centre[d] - low[d]), rise * (high[d] - centre[d]));
                    effects[d] = (fall + rise) * width;
                } else {
                    centre[d] = low[d] + width / 2;
                    effects[d] = neverFalls ? effects[d] : Double.NaN;
                    excess = Double.POSITIVE_INFINITY;
                }
            }
            double atCentre = plainValue(profit.rateAt(centre), centre);
            // The search may have missed this point. No splitting would then reach the target.
            enough = Math.max(enough, atCentre + slack / 2);
            return atCentre + excess * (1 + ROUNDING);
        }
    }
}
