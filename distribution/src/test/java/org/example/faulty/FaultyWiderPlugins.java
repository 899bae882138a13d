package org.example.faulty;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.Bound;
import org.relaylab.api.Constraint;
import org.relaylab.api.Draws;
import org.relaylab.api.Extension;
import org.relaylab.api.Feature;
import org.relaylab.api.Geometry;
import org.relaylab.api.Layout;
import org.relaylab.api.Level;
import org.relaylab.api.Limit;
import org.relaylab.api.Metric;
import org.relaylab.api.Network;
import org.relaylab.api.Objective;
import org.relaylab.api.Outcome;
import org.relaylab.api.Plugin;
import org.relaylab.api.Position;
import org.relaylab.api.PricedForm;
import org.relaylab.api.PricedObjective;
import org.relaylab.api.PricedPairs;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;
import org.relaylab.api.Response;
import org.relaylab.api.UserSelection;
import org.relaylab.api.Weights;
import org.relaylab.api.units.Hertz;

/** For each rule that the wider problem adds to the contracts, a plugin that breaks it and nothing else. */
public final class FaultyWiderPlugins implements Plugin {
    private static final double[][] ONE = {{1}};

    @Override
    public List<Extension<?>> extensions() {
        return List.of(
                allocator("claims-limits", Feature.LIMITS, FaultyWiderPlugins::direct),
                allocator(
                        "claims-users",
                        Feature.USERS,
                        problem -> direct(problem)
                                .withUsers(IntStream.range(0, problem.network().subcarriers())
                                        .map(i -> i * (problem.network().users() - 1))
                                        .toArray())),
                allocator(
                        "claims-objective",
                        Feature.OBJECTIVE,
                        problem -> problem.features().isEmpty()
                                ? direct(problem)
                                : direct(problem).withValueBound(problem, 1)),
                allocator(
                        "claims-slot-2",
                        Feature.SECOND_SLOT,
                        problem -> problem.features().isEmpty()
                                ? direct(problem)
                                : direct(problem).withBound(problem, problem.rate(direct(problem)))),
                Extension.of(Allocator.class, "claims-nothing", "", () -> FaultyWiderPlugins::direct),
                Extension.of(Bound.class, "rate-as-value", "", RateAsValue::new),
                Extension.of(Metric.class, "rate-ratio", "", RateRatio::new),
                Extension.of(
                        UserSelection.class,
                        "third-user",
                        "",
                        () -> problem -> (i, j) -> problem.network().users() == 1 ? 0 : 3),
                Extension.of(
                        UserSelection.class,
                        "fickle-user",
                        "",
                        () -> problem -> (i, j) ->
                                problem.draws("fickle").index(problem.network().users())),
                Extension.of(
                        Objective.class,
                        "per-watt",
                        "",
                        () -> (problem, allocation) -> problem.rate(allocation) / allocation.totalPower()),
                Extension.of(Objective.class, "unpriced", "", () -> (problem, allocation) -> -allocation.totalPower()),
                Extension.of(Objective.class, "least-rate", "", () -> new LeastRate(1, 1, 0)),
                Extension.of(Objective.class, "two-values", "", () -> new LeastRate(1.001, 1, 0)),
                Extension.of(Objective.class, "low-bound", "", () -> new LeastRate(1, 0.999, 0)),
                Extension.of(Objective.class, "uneven-rates", "", () -> new LeastRate(1, 1, 0.2)),
                Extension.of(
                        Limit.class,
                        "other-size",
                        "",
                        () -> problem -> List.of(Constraint.of("tiny", Network.of(ONE, ONE, ONE[0]), 1))),
                Extension.of(Protocol.class, "one-step", "", () -> new OneStep(1, 1)),
                Extension.of(Protocol.class, "short-level", "", () -> new OneStep(0.99, 1)),
                Extension.of(Protocol.class, "dear-level", "", () -> new OneStep(1.01, 1)),
                Extension.of(Protocol.class, "flat-prices", "", () -> new OneStep(1, 0)),
                Extension.of(Protocol.class, "not-exact", "", NotExact::new),
                Extension.of(Geometry.class, "one-seat", "", OneSeat::new));
    }

    private static Extension<Allocator> allocator(String name, Feature feature, Allocator rule) {
        return Extension.of(Allocator.class, name, "", () -> new Allocator() {
            @Override
            public Allocation allocate(Problem problem) {
                return rule.allocate(problem);
            }

            @Override
            public Set<Feature> understands() {
                return Set.of(feature);
            }
        });
    }

    private static Allocation direct(Problem problem) {
        int n = problem.network().subcarriers();
        double[] equal = new double[n];
        Arrays.fill(equal, problem.budget().source() / n);
        return Allocation.of(IntStream.range(0, n).toArray(), new int[n], equal, new double[n]);
    }

    private static final class RateAsValue implements Bound {
        @Override
        public OptionalDouble upperBound(Problem problem) {
            return OptionalDouble.of(1000);
        }

        @Override
        public OptionalDouble valueBound(Problem problem) {
            return upperBound(problem);
        }

        @Override
        public Set<Feature> understands() {
            return Set.of(Feature.OBJECTIVE);
        }
    }

    private static final class RateRatio implements Metric {
        @Override
        public OptionalDouble measure(Outcome outcome) {
            double[] rates = outcome.userRates();
            return OptionalDouble.of(rates.length == 1 ? 1 : rates[0] / rates[1]);
        }

        @Override
        public Set<Feature> understands() {
            return Set.of(Feature.USERS);
        }
    }

    /** The least of the users' rates, which is right where both factors are 1 and nothing is added for user 0. */
    private record LeastRate(double valueFactor, double boundFactor, double added)
            implements Objective, PricedObjective {
        @Override
        public double value(Problem problem, Allocation allocation) {
            return valueFactor * value(problem.userRates(allocation), 0);
        }

        @Override
        public Optional<PricedObjective> priced(int users, Hertz bandwidth) {
            return Optional.of(this);
        }

        @Override
        public double value(double[] rates, double power) {
            return Arrays.stream(rates).min().orElseThrow();
        }

        @Override
        public Weights weights(double[] rates, double power) {
            return Weights.of(Arrays.stream(rates).map(rate -> 1).toArray(), 0);
        }

        @Override
        public double bound(Weights weights, double most) {
            return boundFactor
                    * most
                    / IntStream.range(0, weights.users())
                            .mapToDouble(weights::rate)
                            .sum();
        }

        @Override
        public Optional<double[]> bestRates(double[] weights) {
            double sum = Arrays.stream(weights).sum() + added * weights[0];
            return Optional.of(IntStream.range(0, weights.length)
                    .mapToDouble(user -> (user == 0 ? 1 + added : 1) / sum)
                    .toArray());
        }
    }

    /** One nat where the direct link has an SNR of 1, which is right where both factors are 1. */
    private record OneStep(double powerFactor, int subcarrierFactor) implements Protocol, PricedForm {
        @Override
        public double snr(RelayPath path) {
            return path.directGain() * path.sourcePower();
        }

        @Override
        public double rate(RelayPath path) {
            return snr(path) >= 1 - 1e-9 ? 1 : 0;
        }

        @Override
        public Optional<PricedForm> pricedForm() {
            return Optional.of(this);
        }

        @Override
        public Response respond(Network network, int i, int j, int relay, double sourcePrice, double relayPrice) {
            double power = 1 / network.direct(i);
            return sourcePrice * power < 1 ? Response.of(1 - sourcePrice * power, power, 0) : Response.of(0, 0, 0);
        }

        @Override
        public PricedPairs pairs(Network network, double[] sourcePrices, double[][] relayPrices) {
            double[] used = IntStream.range(0, sourcePrices.length)
                    .mapToDouble(i -> sourcePrices[i * subcarrierFactor])
                    .toArray();
            return PricedForm.super.pairs(network, used, relayPrices);
        }

        @Override
        public List<Level> levels() {
            return List.of(new Level() {
                @Override
                public double rate() {
                    return 1;
                }

                @Override
                public Optional<Response> cheapest(
                        Network network, int i, int j, int relay, double sourcePrice, double relayPrice) {
                    double power = powerFactor / network.direct(i);
                    return Double.isFinite(power)
                            ? Optional.of(Response.of(Math.max(0, 1 - sourcePrice * power), power, 0))
                            : Optional.empty();
                }
            });
        }
    }

    /** It carries nothing, and calls the form of a higher rate exact. */
    private static final class NotExact implements Protocol {
        @Override
        public double snr(RelayPath path) {
            return 0;
        }

        @Override
        public Optional<PricedForm> exactPricedForm() {
            return Optional.of(new OneStep(1, 1));
        }
    }

    private static final class OneSeat implements Geometry {
        @Override
        public Layout place(int relays, Draws draws) {
            return Layout.of(Position.of(0, 0), Position.of(2, 0), Collections.nCopies(relays, Position.of(1, 0)));
        }

        @Override
        public Layout place(int relays, int users, Draws draws) {
            return place(relays, draws);
        }
    }
}
