package org.relaylab.allocators;

import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;

/** Seeded networks that are meant to be awkward. {@code -Dnetworks=100} draws a hundred times as many. */
final class Cases {
    private static final int FACTOR = Integer.getInteger("networks", 1);

    private final SplittableRandom random;

    private Cases(long seed) {
        random = new SplittableRandom(seed);
    }

    static Stream<Case> awkward(int count, int mostSubcarriers, int mostRelays) {
        return IntStream.range(0, FACTOR * count).mapToObj(seed -> seeded(seed, mostSubcarriers, mostRelays));
    }

    static Case seeded(int seed, int mostSubcarriers, int mostRelays) {
        return new Cases(seed).draw("seed " + seed, mostSubcarriers, mostRelays);
    }

    /** Returns Rayleigh links with a mean SNR at the full budget, and a direct link that is 10 dB weaker. */
    static Case rayleigh(int seed, int subcarriers, int relays, double snrDb, boolean flat) {
        SplittableRandom random = new SplittableRandom(seed);
        DoubleFunction<double[]> link = mean -> {
            double common = random.nextExponential();
            return DoubleStream.generate(() -> mean * (flat ? common : random.nextExponential()))
                    .limit(subcarriers)
                    .toArray();
        };
        double mean = Math.pow(10, snrDb / 10);
        double[][] first = Stream.generate(() -> link.apply(mean)).limit(relays).toArray(double[][]::new);
        double[][] second =
                Stream.generate(() -> link.apply(mean)).limit(relays).toArray(double[][]::new);
        double[] watts = DoubleStream.generate(() -> 1).limit(relays).toArray();
        return new Case(
                "seed " + seed + " at " + snrDb + " dB",
                Network.of(first, second, link.apply(mean / 10)),
                Budget.perNode(1, watts));
    }

    /** Returns a case with its gains multiplied by a factor, and its budgets divided by it. */
    static Case scaled(Case original, double factor) {
        Budget budget = original.budget();
        double[] relays = IntStream.range(0, original.network().relays())
                .mapToDouble(k -> budget.relay(k) / factor)
                .toArray();
        return new Case(
                original.name() + " scaled by " + factor,
                mapGains(original.network(), gain -> gain * factor),
                budget.isTotal()
                        ? Budget.total(budget.source() / factor)
                        : Budget.perNode(budget.source() / factor, relays));
    }

    private static Network mapGains(Network network, DoubleUnaryOperator change) {
        double[][] first = new double[network.relays()][network.subcarriers()];
        double[][] second = new double[network.relays()][network.subcarriers()];
        double[] direct = new double[network.subcarriers()];
        for (int n = 0; n < direct.length; n++) {
            direct[n] = change.applyAsDouble(network.direct(n));
            for (int k = 0; k < first.length; k++) {
                first[k][n] = change.applyAsDouble(network.sourceRelay(k, n));
                second[k][n] = change.applyAsDouble(network.relayDestination(k, n));
            }
        }
        return Network.of(first, second, direct);
    }

    private Case draw(String name, int mostSubcarriers, int mostRelays) {
        int n = 1 + random.nextInt(mostSubcarriers);
        int relays = 1 + random.nextInt(mostRelays);
        int style = random.nextInt(6);
        double[][] first = Stream.generate(() -> link(n, style)).limit(relays).toArray(double[][]::new);
        double[][] second = Stream.generate(() -> link(n, style)).limit(relays).toArray(double[][]::new);
        double[] direct = random.nextInt(4) == 0 ? new double[n] : link(n, style);
        return new Case(name, Network.of(first, second, direct), budget(relays));
    }

    private double[] link(int subcarriers, int style) {
        double mean = decades(2, 5);
        DoubleSupplier gain = switch (style) {
            case 0 -> () -> decades(-30, 30);
            case 1 -> () -> 1e3 * random.nextInt(3); // ties
            case 2 -> () -> mean; // flat
            case 3 -> () -> random.nextInt(3) == 0 ? 0 : decades(-1, 8);
            default -> () -> mean * random.nextExponential();
        };
        return random.nextInt(12) == 0
                ? new double[subcarriers]
                : DoubleStream.generate(gain).limit(subcarriers).toArray();
    }

    private Budget budget(int relays) {
        double watts = decades(-6, 5); // −30 to 80 dBm
        int style = random.nextInt(4);
        if (style == 0) {
            return Budget.total(random.nextInt(30) == 0 ? 0 : watts);
        }
        DoubleSupplier node = () -> style > 1 ? watts : random.nextInt(6) == 0 ? 0 : watts * decades(-2, 2);
        return Budget.perNode(
                node.getAsDouble(), DoubleStream.generate(node).limit(relays).toArray());
    }

    private double decades(double from, double to) {
        return Math.pow(10, random.nextDouble(from, to));
    }
}
