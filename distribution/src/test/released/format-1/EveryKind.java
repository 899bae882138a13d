package org.example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.relaylab.api.*;

/** The source of every-kind.jar: plugins that know only the paper's problem. */
public final class EveryKind implements Plugin {
    public record Options(@Option(doc = "Solves the inner problem.", orElse = "equal-power") Allocator allocator) {}

    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                Extension.of(Allocator.class, "old-allocator", "Equal powers over relay 0, with a bound.", () -> EveryKind::allocate),
                Extension.of(Allocator.class, "old-wrapper", "Poses a problem of its own, with half the budget.", Options.class,
                        options -> problem -> options.allocator().allocate(new HalfBudget(problem))),
                Extension.of(Selection.class, "old-selection", "The relays in turn.",
                        () -> problem -> (i, j) -> i % problem.network().relays()),
                Extension.of(Pairing.class, "old-pairing", "Each subcarrier with the next.", () -> EveryKind::pair),
                Extension.of(PowerAllocation.class, "old-power", "Equal powers.", () -> EveryKind::power),
                Extension.of(Bound.class, "old-bound", "As if each subcarrier had the whole budget.",
                        () -> problem -> OptionalDouble.of(bound(problem))),
                Extension.of(Metric.class, "old-metric", "The source's watts.", () -> EveryKind::sourceWatts),
                Extension.of(Geometry.class, "old-geometry", "Relays on a line across the middle.", () -> EveryKind::place),
                Extension.of(ChannelModel.class, "old-channel", "Independent Rayleigh fading.", () -> EveryKind::fading));
    }

    private static Allocation allocate(Problem problem) {
        int n = problem.network().subcarriers();
        return power(problem, IntStream.range(0, n).toArray(), new int[n]).withBound(problem, bound(problem));
    }

    private static int[] pair(Problem problem, Choice choice) {
        int n = problem.network().subcarriers();
        return IntStream.range(0, n).map(i -> (i + 1) % n).toArray();
    }

    private static Allocation power(Problem problem, int[] pairing, int[] relay) {
        Budget budget = problem.budget();
        int shares = pairing.length * (budget.isTotal() ? 2 : 1);
        double[] sourcePower = new double[pairing.length];
        double[] relayPower = new double[pairing.length];
        Arrays.fill(sourcePower, budget.source() / shares);
        Arrays.setAll(relayPower, i -> relay[i] == Allocation.NO_RELAY ? 0 : budget.relay(relay[i]) / shares);
        return Allocation.of(pairing, relay, sourcePower, relayPower);
    }

    /** No path's SNR passes that of its first hop and its direct link together. */
    private static double bound(Problem problem) {
        Network network = problem.network();
        double nats = 0;
        for (int i = 0; i < network.subcarriers(); i++) {
            double strongest = 0;
            for (int k = 0; k < network.relays(); k++) {
                strongest = Math.max(strongest, network.sourceRelay(k, i));
            }
            nats += Math.log1p((strongest + network.direct(i)) * problem.budget().source());
        }
        return nats / (2 * network.subcarriers() * Math.log(2));
    }

    private static OptionalDouble sourceWatts(Outcome outcome) {
        Allocation allocation = outcome.allocation();
        return OptionalDouble.of(IntStream.range(0, allocation.subcarriers()).mapToDouble(allocation::sourcePower).sum());
    }

    private static Layout place(int relays, Draws draws) {
        List<Position> positions = new ArrayList<>();
        for (int k = 0; k < relays; k++) {
            positions.add(Position.of(1000, 1000 * draws.uniform() - 500));
        }
        return Layout.of(Position.of(0, 0), Position.of(2000, 0), positions);
    }

    private static double[] fading(Link link, Draws draws) {
        return DoubleStream.generate(() -> -StrictMath.log1p(-draws.uniform())).limit(link.subcarriers()).toArray();
    }

    /** The release had no other way to change the budget. */
    private record HalfBudget(Problem posed) implements Problem {
        @Override
        public Budget budget() {
            Budget whole = posed.budget();
            return whole.isTotal()
                    ? Budget.total(whole.source() / 2)
                    : Budget.perNode(whole.source() / 2,
                            IntStream.range(0, network().relays()).mapToDouble(k -> whole.relay(k) / 2).toArray());
        }

        @Override
        public Network network() {
            return posed.network();
        }

        @Override
        public Protocol protocol() {
            return posed.protocol();
        }

        @Override
        public double nominalRate(int i, int j, int relay) {
            return posed.nominalRate(i, j, relay);
        }

        @Override
        public double rate(Allocation allocation) {
            return posed.rate(allocation);
        }

        @Override
        public Draws draws(String purpose) {
            return posed.draws(purpose);
        }

        @Override
        public void checkpoint() {
            posed.checkpoint();
        }

        @Override
        public Problem with(Network network) {
            return new HalfBudget(posed.with(network));
        }
    }
}
