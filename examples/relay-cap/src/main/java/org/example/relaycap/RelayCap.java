package org.example.relaycap;

import java.util.Arrays;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.AssignmentSolver;
import org.relaylab.api.Option;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;

/**
 * Spreads the load, as relays on batteries would want. It pairs subcarriers as if each pair had its best relay, then
 * seats the pairs at relays that have only so many seats each, and leaves the powers to another plugin.
 */
final class RelayCap implements Allocator {
    record Options(
            @Option(doc = "The most subcarriers that one relay forwards.", orElse = "8")
            int subcarriers,

            @Option(doc = "Pairs the subcarriers, and seats the pairs.", orElse = "hungarian")
            AssignmentSolver assignment,

            @Option(doc = "Sets the powers of the chosen paths.", orElse = "optimal")
            PowerAllocation power) {
        Options {
            if (subcarriers < 1) {
                throw new IllegalArgumentException("subcarriers is " + subcarriers + ". Allow each relay at least 1");
            }
        }
    }

    private final Options options;

    RelayCap(Options options) {
        this.options = options;
    }

    @Override
    public void check(Setup setup) {
        if ((long) setup.relays() * options.subcarriers() < setup.subcarriers()) {
            setup.warn("the relays cannot forward every subcarrier, so some will use the direct link alone");
        }
    }

    @Override
    public Allocation allocate(Problem problem) {
        int[] pairing = options.assignment().maximise(ratesAtBestRelays(problem));
        return options.power().power(problem, pairing, seat(problem, pairing));
    }

    private static double[][] ratesAtBestRelays(Problem problem) {
        int n = problem.network().subcarriers();
        double[][] rates = new double[n][n];
        for (int i = 0; i < n; i++) {
            problem.checkpoint();
            for (int j = 0; j < n; j++) {
                for (int k = 0; k < problem.network().relays(); k++) {
                    rates[i][j] = Math.max(rates[i][j], problem.nominalRate(i, j, k));
                }
            }
        }
        return rates;
    }

    /** Returns each pair's relay. The assignment is square, so spare seats stay empty, and spare pairs get no relay. */
    private int[] seat(Problem problem, int[] pairing) {
        int n = pairing.length;
        int seatsEach = Math.min(options.subcarriers(), n);
        int seats = problem.network().relays() * seatsEach;
        int[] relayOfSeat = new int[Math.max(seats, n)];
        Arrays.setAll(relayOfSeat, seat -> seat < seats ? seat / seatsEach : Allocation.NO_RELAY);

        double[][] rates = new double[relayOfSeat.length][relayOfSeat.length];
        for (int i = 0; i < n; i++) {
            for (int seat = 0; seat < relayOfSeat.length; seat++) {
                rates[i][seat] = problem.nominalRate(i, pairing[i], relayOfSeat[seat]);
            }
        }
        int[] seatOfPair = options.assignment().maximise(rates);
        int[] relay = new int[n];
        Arrays.setAll(relay, i -> relayOfSeat[seatOfPair[i]]);
        return relay;
    }
}
