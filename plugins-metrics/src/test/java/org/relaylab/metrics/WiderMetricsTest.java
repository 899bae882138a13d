package org.relaylab.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.relaylab.api.Allocation;
import org.relaylab.api.Bound;
import org.relaylab.api.Budget;
import org.relaylab.api.Constraint;
import org.relaylab.api.Feature;
import org.relaylab.api.Metric;
import org.relaylab.api.Network;
import org.relaylab.api.Objective;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;
import org.relaylab.api.Setup;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Seconds;
import org.relaylab.api.units.SpectralEfficiency;
import org.relaylab.api.units.Watts;
import org.relaylab.model.trial.PosedProblem;
import org.relaylab.model.trial.Streams;

/** The metrics on a network with two users and a listener, where every number can be worked out by hand. */
class WiderMetricsTest {
    private static final double[][] FIRST_HOP = {{1, 1}};
    private static final Network NETWORK = Network.ofUsers(List.of(
                    Network.of(FIRST_HOP, new double[1][2], new double[] {15, 0}),
                    Network.of(FIRST_HOP, new double[1][2], new double[] {6, 31.5})))
            .withListener("primary", Network.of(FIRST_HOP, new double[][] {{1000, 40}}, new double[] {2, 3}));
    /** User 0 gets 4 bits, and user 1 gets 6 + 2, in 4 uses of a subcarrier and with 4 W. */
    private static final Allocation ALLOCATION = Allocation.of(
                    new int[] {1, 0}, new int[] {0, -1}, new double[] {1, 2}, new double[] {0.5, 0})
            .withUsers(new int[] {0, 1})
            .withSecondSlot(new double[] {0, 0.5}, new int[] {0, 1});

    private static final Problem PROBLEM = new PosedProblem(
            NETWORK,
            Budget.total(4),
            path -> path.directGain() * path.sourcePower(),
            new Streams(1, 0),
            new Seconds(3600));

    private record Scored(Problem problem, Allocation allocation) implements Outcome {
        @Override
        public double rate() {
            return problem.rate(allocation);
        }

        @Override
        public OptionalDouble bound() {
            return allocation.bound(problem);
        }

        @Override
        public Hertz bandwidth() {
            return problem.bandwidth();
        }

        @Override
        public Seconds time() {
            return new Seconds(1);
        }

        @Override
        public double[] recorded(String name) {
            return name.equals("bound") ? new double[] {9, 7} : new double[0];
        }
    }

    private record Point(int users, List<String> listeners, Set<Feature> features, List<String> warnings)
            implements Setup {
        @Override
        public int relays() {
            return 1;
        }

        @Override
        public int subcarriers() {
            return 2;
        }

        @Override
        public Hertz bandwidth() {
            return PROBLEM.bandwidth();
        }

        @Override
        public Budget budget() {
            return PROBLEM.budget();
        }

        @Override
        public Protocol protocol() {
            return PROBLEM.protocol();
        }

        @Override
        public void warn(String message) {
            warnings.add(message);
        }
    }

    private record FixedObjective(double fixed, String unit, Metric.Better better) implements Objective {
        @Override
        public double value(Problem problem, Allocation allocation) {
            return fixed;
        }
    }

    private record FixedBound(double fixed, Set<Feature> understands) implements Bound {
        @Override
        public OptionalDouble upperBound(Problem problem) {
            return OptionalDouble.of(fixed);
        }

        @Override
        public OptionalDouble valueBound(Problem problem) {
            return OptionalDouble.of(fixed);
        }
    }

    private static OptionalDouble measure(Metric metric, Problem problem) {
        return metric.measure(new Scored(problem, ALLOCATION));
    }

    private static Problem valued(double value, Metric.Better better) {
        return PROBLEM.with(new FixedObjective(value, "", better));
    }

    private static Gap gap(double bound, Feature... understood) {
        return new Gap(new Gap.Options(new FixedBound(bound, Set.of(understood))));
    }

    @Test
    void theUsersRatesAndThePowerCountBothSlots() {
        assertThat(measure(new ObjectiveValue(), PROBLEM)).hasValueCloseTo(3.0, within(1e-12));
        assertThat(measure(OfUserRates.worst(), PROBLEM)).hasValueCloseTo(1.0, within(1e-12));
        assertThat(measure(OfUserRates.fairness(), PROBLEM)).hasValueCloseTo(9 / 10.0, within(1e-12));
        assertThat(measure(new TotalPower(), PROBLEM)).hasValue(4);
    }

    @Test
    void jainsIndexHoldsAtAnyScale() {
        assertThat(JainIndex.of(new double[] {1e-200, 2e-200})).isCloseTo(0.9, within(1e-12));
        assertThat(JainIndex.of(new double[] {0, 0, 0, 1e200})).isEqualTo(0.25);
        assertThat(JainIndex.of(new double[2])).isEqualTo(0.5);
    }

    @Test
    void anUnmetTrialHasNoValueButIsCounted() {
        Problem unmet = PROBLEM.withMinRates(new double[] {1.1, 0});

        assertThat(measure(Incidence.unmet(), unmet)).hasValue(1);
        assertThat(measure(Incidence.unmet(), PROBLEM.withMinRates(new double[] {1, 2})))
                .hasValue(0);
        assertThat(measure(new ObjectiveValue(), unmet)).isEmpty();
        assertThat(measure(gap(4, Feature.values()), unmet)).isEmpty();
        assertThat(List.of(
                        Incidence.unmet(),
                        new Time(),
                        Incidence.outage(new Incidence.OutageOptions(new SpectralEfficiency(1))),
                        new Recorded("bound", Metric.Better.LOWER)))
                .allMatch(Metric::measuresUnmet);
    }

    @Test
    void interferenceIsThatOfTheWorseSlot() {
        Metric interference = new Interference("primary");
        Allocation firstSlotOnly =
                Allocation.of(new int[] {1, 0}, new int[] {0, -1}, new double[] {1, 2}, new double[2]);

        assertThat(measure(interference, PROBLEM)).hasValue((40 * 0.5 + 2 * 0.5) / 2);
        assertThat(interference.measure(new Scored(PROBLEM, firstSlotOnly))).hasValue((2 * 1 + 3 * 2) / 2.0);
        assertThatThrownBy(() -> interference.check(new Point(1, List.of("eve"), Set.of(), List.of())))
                .hasMessage("listener 'primary' is not known. Use one of: eve");
    }

    @Test
    void recordedIsTheLastNumberOfItsName() {
        assertThat(measure(new Recorded("bound", Metric.Better.LOWER), PROBLEM)).hasValue(7);
        assertThat(measure(new Recorded("other", Metric.Better.LOWER), PROBLEM)).isEmpty();
    }

    @Test
    void energyEfficiencyIsTheObjectivesOnlyWithoutOptions() {
        Problem efficient = PROBLEM.with(new FixedObjective(123, "bit/J", Metric.Better.HIGHER));
        Metric bare = new EnergyEfficiency(new EnergyEfficiency.Options(Optional.empty(), Optional.empty()));
        Metric own = new EnergyEfficiency(new EnergyEfficiency.Options(Optional.of(new Watts(1)), Optional.of(0.4)));

        assertThat(measure(bare, efficient)).hasValue(123);
        assertThat(measure(bare, PROBLEM)).hasValueCloseTo(3e6 / 2, within(1e-6));
        assertThat(measure(own, efficient)).hasValueCloseTo(3e6 / (5 + 1), within(1e-6));
        assertThatThrownBy(() -> new EnergyEfficiency.Options(Optional.empty(), Optional.of(38.0)))
                .hasMessageContaining("such as 0.38");
    }

    @Test
    void theGapIsAShareOfTheLargerInEitherDirection() {
        assertThat(measure(gap(8, Feature.values()), valued(-6, Metric.Better.HIGHER)))
                .hasValue(1);
        assertThat(measure(gap(8, Feature.values()), valued(6, Metric.Better.HIGHER)))
                .hasValue(0.25);
        assertThat(measure(gap(6, Feature.values()), valued(8, Metric.Better.LOWER)))
                .hasValue(0.25);
        assertThat(measure(gap(8, Feature.values()), valued(6, Metric.Better.LOWER)))
                .hasValue(-0.25);
        assertThat(measure(gap(-6, Feature.values()), valued(-8, Metric.Better.HIGHER)))
                .hasValue(0.25);
    }

    @Test
    void thereIsNoGapWhereTheBoundMayBeFalseOrIsNotAboutTheObjective() {
        Gap gap = gap(4, Feature.USERS);
        Protocol improved = new Protocol() {
            @Override
            public double snr(RelayPath path) {
                return PROBLEM.protocol().snr(path);
            }

            @Override
            public boolean sourceSendsInSecondSlot() {
                return true;
            }
        };

        assertThat(measure(gap, PROBLEM.withLimits(List.of(Constraint.of("any", NETWORK, 1)))))
                .hasValueCloseTo(0.25, within(1e-12));
        assertThat(measure(gap, PROBLEM.with(improved))).isEmpty();
        assertThat(measure(gap, PROBLEM)).isPresent();
        assertThat(measure(gap, valued(3, Metric.Better.HIGHER))).isEmpty();
    }

    @Test
    void aBoundForOneUserIsRefusedAndOneForTheRateAloneGetsAWarning() {
        Point point = new Point(2, List.of(), Set.of(Feature.USERS, Feature.OBJECTIVE), new ArrayList<>());
        gap(4, Feature.values()).check(point);
        gap(4, Feature.USERS).check(point);

        assertThat(point.warnings()).singleElement().asString().contains("no values", "OBJECTIVE");
        assertThatThrownBy(() -> gap(4).check(point)).hasMessageContaining("several users");
    }
}
