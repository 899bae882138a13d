package org.relaylab.allocators.estimation;

import java.util.function.IntToDoubleFunction;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Draws;
import org.relaylab.api.Network;
import org.relaylab.api.Option;
import org.relaylab.api.Problem;

/**
 * Lets an allocator see only an estimate of each gain a: |ρ·√a + √((1 − ρ²)·ā)·CN(0, 1)|², where ā is the link's mean.
 * The host scores its answer on the true gains.
 */
public final class ImperfectCsi implements Allocator {
    public record Options(
            @Option(doc = "The allocator that sees the estimate.", orElse = "joint")
            Allocator allocator,

            @Option(doc = "The correlation between estimate and channel, from 0 (no knowledge) to 1 (perfect).")
            double correlation) {
        public Options {
            if (!(correlation >= 0 && correlation <= 1)) {
                throw new IllegalArgumentException("the correlation is " + correlation + ". Give one from 0 to 1");
            }
        }
    }

    private final Allocator allocator;
    private final double correlation;

    public ImperfectCsi(Options options) {
        allocator = options.allocator();
        correlation = options.correlation();
    }

    /** A bound is tied to the network that it was proved for, so one proved for the estimate is never reported. */
    @Override
    public Allocation allocate(Problem problem) {
        Network truth = problem.network();
        int relays = truth.relays();
        int n = truth.subcarriers();
        double[][] first = new double[relays][];
        double[][] second = new double[relays][];
        double[] firstMeans = new double[relays];
        double[] secondMeans = new double[relays];
        // In this order, more relays leave the errors of the first ones as they were.
        Draws draws = problem.draws("channel estimation");
        double[] direct = estimate(truth::direct, n, truth.meanDirect(), draws);
        for (int k = 0; k < relays; k++) {
            int relay = k;
            firstMeans[k] = truth.meanSourceRelay(k);
            secondMeans[k] = truth.meanRelayDestination(k);
            first[k] = estimate(i -> truth.sourceRelay(relay, i), n, firstMeans[k], draws);
            second[k] = estimate(j -> truth.relayDestination(relay, j), n, secondMeans[k], draws);
        }
        Network estimate = Network.of(first, second, direct).withMeans(firstMeans, secondMeans, truth.meanDirect());
        return allocator.allocate(problem.with(estimate));
    }

    private double[] estimate(IntToDoubleFunction gain, int subcarriers, double mean, Draws draws) {
        double spread = Math.sqrt((1 - correlation * correlation) * mean / 2);
        double[] seen = new double[subcarriers];
        for (int n = 0; n < subcarriers; n++) {
            double real = correlation * Math.sqrt(gain.applyAsDouble(n)) + spread * draws.gaussian();
            double imaginary = spread * draws.gaussian();
            // Squaring a root rounds, and perfect knowledge should change nothing at all.
            seen[n] = correlation == 1 ? gain.applyAsDouble(n) : real * real + imaginary * imaginary;
        }
        return seen;
    }
}
