package org.relaylab.allocators.estimation;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.relaylab.allocators.wrappers.WrappedAllocator;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Draws;
import org.relaylab.api.Feature;
import org.relaylab.api.Network;
import org.relaylab.api.Option;
import org.relaylab.api.Problem;

/**
 * Lets an allocator see only an estimate of each gain a: |ρ·√a + √((1 − ρ²)·ā)·CN(0, 1)|², where ā is the link's mean.
 * The limits and the listeners' gains stay true. The host scores its answer on the true gains.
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

    @Override
    public Set<Feature> understands() {
        return allocator.understands();
    }

    /** A bound is tied to the network that it was proved for, so one proved for the estimate is never reported. */
    @Override
    public Allocation allocate(Problem problem) {
        Network truth = problem.network();
        double[][] firstHop = new double[truth.relays()][];
        List<Network> users = new ArrayList<>();
        for (int user = 0; user < truth.users(); user++) {
            // A stream for each user, so that more users leave the errors of the first ones as they were.
            Draws draws = problem.draws(user == 0 ? "channel estimation" : "channel estimation, user " + user);
            users.add(estimate(truth.user(user), firstHop, user == 0, draws));
        }
        return new WrappedAllocator("imperfect-csi", allocator).allocateOn(problem, Network.ofUsers(users));
    }

    /**
     * Returns the estimate of one user's network.
     *
     * @param firstHop [K][N], the estimate that all users share. The call for the first user fills it in.
     */
    private Network estimate(Network truth, double[][] firstHop, boolean isFirstUser, Draws draws) {
        int n = truth.subcarriers();
        double[][] secondHop = new double[truth.relays()][];
        // In this order, more relays leave the errors of the first ones as they were.
        double[] direct = estimate(truth::direct, n, truth.meanDirect(), draws);
        for (int k = 0; k < truth.relays(); k++) {
            int relay = k;
            if (isFirstUser) {
                firstHop[k] = estimate(i -> truth.sourceRelay(relay, i), n, truth.meanSourceRelay(k), draws);
            }
            secondHop[k] = estimate(j -> truth.relayDestination(relay, j), n, truth.meanRelayDestination(k), draws);
        }
        return withMeansOf(truth, Network.of(firstHop, secondHop, direct));
    }

    private static Network withMeansOf(Network truth, Network estimate) {
        int relays = truth.relays();
        return estimate.withMeans(
                array(relays, truth::meanSourceRelay), array(relays, truth::meanRelayDestination), truth.meanDirect());
    }

    private static double[] array(int length, IntToDoubleFunction entry) {
        return IntStream.range(0, length).mapToDouble(entry).toArray();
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
