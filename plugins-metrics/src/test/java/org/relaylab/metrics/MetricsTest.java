package org.relaylab.metrics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.ServiceLoader;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Extension;
import org.relaylab.api.Metric;
import org.relaylab.api.Network;
import org.relaylab.api.Outcome;
import org.relaylab.api.Plugin;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.units.Seconds;
import org.relaylab.api.units.SpectralEfficiency;
import org.relaylab.api.units.Watts;
import org.relaylab.model.trial.Demands;
import org.relaylab.model.trial.PosedProblem;
import org.relaylab.model.trial.Records;
import org.relaylab.model.trial.RefereedOutcome;
import org.relaylab.model.trial.Score;
import org.relaylab.model.trial.Streams;

class MetricsTest {
    private static final Protocol DIRECT_ONLY = path -> path.directGain() * path.sourcePower();
    private static final Allocation UNEVEN = Allocation.of(
            new int[] {0, 1, 2, 3}, new int[] {0, 0, 1, 2}, new double[] {0.1, 0.1, 0.1, 0.1}, new double[] {
                0.2, 0.2, 0.2, 0
            });
    private static final Allocation SILENT =
            Allocation.of(new int[] {0, 1, 2, 3}, new int[] {-1, -1, 0, 0}, new double[4], new double[4]);

    private final Problem problem = newProblem();

    private static Problem newProblem() {
        Network network = Network.of(new double[3][4], new double[3][4], new double[4]);
        return new PosedProblem(network, Budget.total(1), DIRECT_ONLY, new Streams(1, 0), new Seconds(60));
    }

    private static Outcome outcome(Problem problem, Allocation allocation, double rate) {
        return new RefereedOutcome(
                (PosedProblem) problem,
                Demands.NONE,
                allocation,
                new Score(rate, rate),
                new Seconds(0.25),
                new Records());
    }

    @Test
    void theServiceFileOffersEveryMetric() {
        assertThat(ServiceLoader.load(Plugin.class).findFirst().orElseThrow().extensions().stream()
                        .map(Extension::name))
                .containsExactly(
                        "rate",
                        "bound",
                        "gap",
                        "outage",
                        "energy-efficiency",
                        "relay-fairness",
                        "time",
                        "objective",
                        "unmet",
                        "power",
                        "worst-user-rate",
                        "user-fairness",
                        "interference",
                        "formula",
                        "recorded");
    }

    @Test
    void rateAndTimeAreTheHostsOwn() {
        assertThat(new Rate().measure(outcome(problem, UNEVEN, 3))).hasValue(3);
        assertThat(new Time().measure(outcome(problem, UNEVEN, 3))).hasValue(0.25);
        assertThat(new Time().isReproducible()).isFalse();
    }

    @Test
    void theBoundHasAValueOnlyWhereItWasProvedForThisProblem() {
        Metric bound = new ProvenBound();
        assertThat(bound.measure(outcome(problem, UNEVEN.withBound(problem, 5), 3)))
                .hasValue(5);
        assertThat(bound.measure(outcome(problem, UNEVEN.withBound(newProblem(), 5), 3)))
                .isEmpty();
        assertThat(bound.measure(outcome(problem, UNEVEN, 3))).isEmpty();
    }

    @Test
    void theGapIgnoresTheAllocatorsOwnBound() {
        Metric gap = new Gap(new Gap.Options(any -> OptionalDouble.of(4)));
        assertThat(gap.measure(outcome(problem, UNEVEN.withBound(problem, 5), 3)))
                .hasValue(0.25);
    }

    @Test
    void theGapIsZeroAtABoundOfZeroAndThereIsNoneWithoutABound() {
        assertThat(new Gap(new Gap.Options(any -> OptionalDouble.of(0))).measure(outcome(problem, SILENT, 0)))
                .hasValue(0);
        assertThat(new Gap(new Gap.Options(any -> OptionalDouble.empty())).measure(outcome(problem, UNEVEN, 3)))
                .isEmpty();
    }

    @Test
    void aFalseBoundGivesANegativeGapButRoundingDoesNot() {
        Outcome outcome = outcome(problem, UNEVEN, 4);

        assertThat(new Gap(new Gap.Options(any -> OptionalDouble.of(3))).measure(outcome))
                .hasValue(-0.25);
        assertThat(new Gap(new Gap.Options(any -> OptionalDouble.of(0))).measure(outcome))
                .hasValue(-1);
        assertThat(new Gap(new Gap.Options(any -> OptionalDouble.of(4 - 1e-12))).measure(outcome))
                .hasValue(0);
    }

    @Test
    void theGapBoundsEachProblemOnce() {
        AtomicInteger calls = new AtomicInteger();
        Metric gap = new Gap(new Gap.Options(any -> OptionalDouble.of(4 * calls.incrementAndGet())));
        assertThat(gap.measure(outcome(problem, UNEVEN, 3))).hasValue(0.25);
        assertThat(gap.measure(outcome(problem, UNEVEN, 2))).hasValue(0.5);
        assertThat(gap.measure(outcome(newProblem(), UNEVEN, 2))).hasValue(0.75);
    }

    @Test
    void aRateThatJustMeetsTheTargetIsNoOutage() {
        Metric outage = Incidence.outage(new Incidence.OutageOptions(new SpectralEfficiency(4)));
        assertThat(outage.measure(outcome(problem, UNEVEN, 4))).hasValue(0);
        assertThat(outage.measure(outcome(problem, UNEVEN, Math.nextDown(4.0)))).hasValue(1);
        assertThat(outage.isShare()).isTrue();
    }

    @Test
    void energyEfficiencyCountsEachPowerForHalfTheTime() {
        Metric efficiency =
                new EnergyEfficiency(new EnergyEfficiency.Options(Optional.of(new Watts(0.25)), Optional.empty()));
        // 3 Mbit/s for 1 W / 2 + 0.25 W.
        assertThat(efficiency.measure(outcome(problem, UNEVEN, 3))).hasValueCloseTo(4e6, within(1e-6));
        assertThat(efficiency.measure(outcome(problem, SILENT, 0))).hasValue(0);
        assertThat(new EnergyEfficiency(new EnergyEfficiency.Options(Optional.empty(), Optional.empty()))
                        .measure(outcome(problem, SILENT, 0)))
                .isEmpty();
    }

    @Test
    void fairnessCountsIdleRelaysButNotPathsWithoutPower() {
        // Loads of 2, 1 and 0 give 3² / (3·5).
        assertThat(new RelayFairness().measure(outcome(problem, UNEVEN, 3))).hasValue(0.6);
        assertThat(new RelayFairness().measure(outcome(problem, SILENT, 0))).hasValue(1.0 / 3);
    }
}
