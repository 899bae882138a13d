package org.relaylab.objectives;

import java.util.stream.IntStream;
import org.relaylab.api.Metric;
import org.relaylab.api.Setup;
import org.relaylab.api.Weights;

/** W, where lower is better. Its tangent is −W, so −W ≤ E bounds it from below by −E. */
final class MinPower extends RateAndPowerObjective {
    @Override
    public void check(Setup setup) {
        if (IntStream.range(0, setup.users()).noneMatch(user -> setup.minRate(user) > 0)) {
            throw new IllegalArgumentException(
                    "without a least rate, the least power is 0 W. Give one, as in `minRate: 1 bit/s/Hz` or --min-rate");
        }
    }

    @Override
    public String unit() {
        return "W";
    }

    @Override
    public Metric.Better better() {
        return Metric.Better.LOWER;
    }

    @Override
    public double value(double[] rates, double power) {
        return power;
    }

    @Override
    public Weights weights(double[] rates, double power) {
        return Weights.of(new double[rates.length], 1);
    }

    @Override
    public double bound(Weights weights, double most) {
        return Math.max(0, -most);
    }
}
