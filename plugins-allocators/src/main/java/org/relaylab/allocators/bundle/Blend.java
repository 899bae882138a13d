package org.relaylab.allocators.bundle;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.relaylab.allocators.pricing.DualPoint;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.allocators.pricing.Transmissions;

/** Points of the dual with shares that sum to 1. Their powers, blended by these shares, are the primal answer. */
public final class Blend {
    private final List<DualPoint> points;
    private final double[] shares;

    Blend(List<DualPoint> points, double[] shares) {
        this.points = points;
        this.shares = shares;
    }

    /** Returns the blend that is one point alone. */
    public static Blend of(DualPoint point) {
        return new Blend(List.of(point), new double[] {1});
    }

    /** Returns the mean of a quantity over the points. */
    public double mean(ToDoubleFunction<DualPoint> quantity) {
        double sum = 0;
        for (int at = 0; at < shares.length; at++) {
            sum += shares[at] * quantity.applyAsDouble(points.get(at));
        }
        return sum;
    }

    /** Passes on each point with its share. */
    public void forEach(ObjDoubleConsumer<DualPoint> action) {
        for (int at = 0; at < shares.length; at++) {
            action.accept(points.get(at), shares[at]);
        }
    }

    public double usage(int c) {
        return mean(point -> point.usage()[c]);
    }

    /** Returns the points' assignments, each for its share of the time. */
    public Transmissions timeSharing() {
        List<Paths> assignments = new ArrayList<>();
        double[] weights = new double[shares.length];
        for (int at = 0; at < shares.length; at++) {
            Transmissions own = points.get(at).transmissions();
            assignments.add(own.assignment());
            weights[at] = shares[at] * own.share(0);
        }
        return Transmissions.timeSharing(assignments, weights);
    }
}
