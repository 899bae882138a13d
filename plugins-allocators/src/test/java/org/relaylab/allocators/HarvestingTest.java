package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.Allocation;
import org.relaylab.api.Bound;
import org.relaylab.api.Budget;
import org.relaylab.api.Constraint;
import org.relaylab.api.Network;
import org.relaylab.api.PricedForm;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;
import org.relaylab.api.Response;

/** A relay that spends no watts of its own is still of use, if the protocol says so. */
class HarvestingTest {
    /** Relay 1 gives the gains 40 and 10 on crossed subcarriers. Relay 0 and the direct link are weaker. */
    private static final Network NETWORK =
            Network.of(new double[][] {{3, 3}, {40, 10}}, new double[][] {{3, 3}, {10, 40}}, new double[] {1, 1});

    /** Water-filling of 1 W over the gains 40 and 10. */
    private static final double OPTIMUM = waterFilled(40, 10);

    private static double waterFilled(double first, double second) {
        double level = (1 + 1 / first + 1 / second) / 2;
        return StrictMath.log(first * level * second * level) / StrictMath.log(2) / 4;
    }

    /** The relays have no budget, or only the weak one has, or a limit forbids their power, or they just do not need it. */
    private static List<Problem> problems(boolean isConcave) {
        Problem funded = new SeededProblem(NETWORK, Budget.total(1), new Harvesting(isConcave), 0);
        return List.of(
                funded.with(Budget.perNode(1, new double[] {0, 0})),
                funded.with(Budget.perNode(1, new double[] {1, 0})),
                funded.withLimits(List.of(Constraint.of("relays", NETWORK, 0)
                        .withRelays(new double[][] {{1, 1}, {1, 1}}))),
                funded);
    }

    @ParameterizedTest
    @ValueSource(strings = {"joint", "exhaustive", "branch-and-bound", "composed", "symbol-based"})
    void allocatorsReachTheOptimum(String allocator) {
        for (Problem problem : problems(true)) {
            assertThat(problem.rate(Plugins.solve(allocator, problem))).isCloseTo(OPTIMUM, withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"joint", "exhaustive"})
    void soTheyDoUnderAFormThatIsNotConcave(String allocator) {
        for (Problem problem : problems(false)) {
            assertThat(problem.rate(Plugins.solve(allocator, problem))).isCloseTo(OPTIMUM, withinPercentage(1e-4));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"dual", "branch-and-bound"})
    void boundsLieJustAboveIt(String bound) {
        for (Problem problem : problems(true)) {
            assertThat(Plugins.make(Bound.class, bound).upperBound(problem).orElseThrow())
                    .isBetween(OPTIMUM * (1 - 1e-9), OPTIMUM * 1.001);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"joint", "exhaustive", "branch-and-bound"})
    void aDirectLinkThatIsBetterThanEveryRelayIsUsed(String allocator) {
        Network network = Network.of(new double[][] {{40, 2}}, new double[][] {{40, 40}}, new double[] {1, 20});
        Problem problem = new SeededProblem(network, Budget.perNode(1, new double[1]), new Harvesting(true), 0);

        assertThat(problem.rate(Plugins.solve(allocator, problem)))
                .isCloseTo(waterFilled(40, 20), withinPercentage(1e-4));
    }

    /** A relayed path has the gain of its weaker hop, on the source's power alone. */
    private record Harvesting(boolean isConcave) implements Protocol, PricedForm {
        @Override
        public double snr(RelayPath path) {
            return gain(path) * path.sourcePower();
        }

        private static double gain(RelayPath path) {
            return path.relay() == Allocation.NO_RELAY
                    ? path.directGain()
                    : Math.min(path.sourceRelayGain(), path.relayDestinationGain());
        }

        @Override
        public Optional<PricedForm> pricedForm() {
            return Optional.of(this);
        }

        @Override
        public Response respond(Network network, int i, int j, int relay, double sourcePrice, double relayPrice) {
            double gain = gain(RelayPath.of(network, i, j, relay, 0, 0));
            double power = Math.max(0, 1 / sourcePrice - 1 / gain);
            return Response.of(Math.max(0, StrictMath.log1p(gain * power) - sourcePrice * power), power, 0);
        }
    }
}
