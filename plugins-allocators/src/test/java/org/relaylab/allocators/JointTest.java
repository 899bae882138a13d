package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.relaylab.allocators.Case.EXACT;
import static org.relaylab.allocators.Case.HIGH_SNR;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.allocators.dual.DualBound;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.units.Seconds;
import org.relaylab.model.trial.PosedProblem;
import org.relaylab.model.trial.Referee;
import org.relaylab.model.trial.Streams;

/** What holds on any network. */
class JointTest {
    private static final List<String> BASELINES = List.of("fixed-pairing", "equal-power", "symbol-based");

    @ParameterizedTest
    @ValueSource(strings = {"af", HIGH_SNR, "df", EXACT})
    void everyAllocationIsFeasibleAndUnderJointsBound(String protocol) {
        Cases.awkward(100, 12, 6).forEach(problem -> {
            double bound = problem.solve("joint", protocol).bound().orElseThrow();

            assertThat(BASELINES)
                    .as("%s", problem)
                    .noneMatch(baseline -> Referee.exceeds(problem.rate(baseline, protocol), bound));
        });
    }

    @Test
    void jointIsNeverMuchUnderThePapersOtherAllocators() {
        Cases.awkward(300, 20, 10).forEach(problem -> {
            double joint = problem.rate("joint", HIGH_SNR);

            for (String baseline : BASELINES) {
                assertThat(joint)
                        .as("%s, against %s", problem, baseline)
                        .isGreaterThanOrEqualTo(0.999 * problem.rate(baseline, HIGH_SNR) - 1e-15);
            }
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {HIGH_SNR, "df"})
    void theOptimumLiesBetweenJointsRateAndItsBound(String protocol) {
        Cases.awkward(150, 4, 3).forEach(problem -> {
            Outcome joint = problem.solve("joint", protocol);
            double optimum = problem.rate("exhaustive", protocol);

            assertThat(Referee.exceeds(joint.rate(), optimum)).as("%s", problem).isFalse();
            assertThat(Referee.exceeds(optimum, joint.bound().orElseThrow()))
                    .as("%s", problem)
                    .isFalse();
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {HIGH_SNR, "df"})
    void theUnitOfPowerDoesNotMatter(String protocol) {
        Cases.awkward(100, 16, 8).forEach(problem -> {
            double rate = problem.rate("joint", protocol);

            for (double factor : new double[] {3.7e-9, 1.3e12}) {
                assertThat(Cases.scaled(problem, factor).rate("joint", protocol))
                        .as("%s, scaled by %s", problem, factor)
                        .isCloseTo(rate, within(2e-4 * rate + 1e-15));
            }
        });
    }

    /** A search that only estimates what is left stops early on the last seeds, up to 1.7% above the minimum. */
    @ParameterizedTest
    @ValueSource(strings = {HIGH_SNR, "df"})
    void theBoundIsWithinItsToleranceOfTheDualsMinimum(String protocol) {
        Protocol priced = Cases.awkward(1, 1, 1)
                .findFirst()
                .orElseThrow()
                .solve("equal-power", protocol)
                .problem()
                .protocol();
        Stream.concat(
                        Cases.awkward(100, 16, 8),
                        IntStream.of(275, 935, 1352, 4067).mapToObj(seed -> Cases.seeded(seed, 16, 8)))
                .forEach(each -> {
                    Problem problem = new PosedProblem(
                            each.network(), each.budget(), priced, new Streams(1, 0), new Seconds(600));
                    double bound = new DualBound(new DualBound.Options(2e-4))
                            .upperBound(problem)
                            .orElseThrow();
                    double least = new DualBound(new DualBound.Options(1e-8))
                            .upperBound(problem)
                            .orElseThrow();
                    assertThat(bound * (1 - 2e-4)).as("%s", each).isLessThanOrEqualTo(least + 1e-15);
                });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLargeNetworkThatStartsFromASampleIsSolvedToItsBound(boolean flat) {
        Outcome outcome = Cases.rayleigh(1, 600, 4, 45, flat).solve("joint", HIGH_SNR);

        assertThat(outcome.rate()).isGreaterThan((1 - 3e-4) * outcome.bound().orElseThrow());
    }

    @Test
    void aFinerToleranceGivesALowerBound() {
        double[] sums = new double[2];
        Cases.awkward(30, 16, 8).forEach(problem -> {
            sums[0] += problem.solve("{type: joint, tolerance: 1e-2}", "df")
                    .bound()
                    .orElseThrow();
            sums[1] += problem.solve("{type: joint, tolerance: 1e-7}", "df")
                    .bound()
                    .orElseThrow();
        });

        assertThat(sums[1]).isLessThan(sums[0]).isGreaterThan(0.98 * sums[0]);
    }

    @ParameterizedTest
    @ValueSource(strings = {"af", "df", EXACT})
    void withNoUsefulRelayItWaterFillsTheDirectLink(String protocol) {
        double[][] dead = {{0, 0, 0}};
        Case problem = new Case(
                "a dead relay", Network.of(dead, dead, new double[] {1, 2, 0.1}), Budget.perNode(1.5, new double[] {1
                }));

        // The water stands at 1.5: powers of 0.5, 1 and 0.
        assertThat(problem.rate("joint", protocol)).isCloseTo(Math.log(1.5 * 3) / (2 * 3 * Math.log(2)), within(1e-9));
    }

    @Test
    void exhaustiveRefusesALargeNetworkWithItsCount() {
        double[][] gains = new double[3][10];
        Case problem = new Case("large", Network.of(gains, gains, gains[0]), Budget.total(1));

        // 10! · 3¹⁰
        assertThatThrownBy(() -> problem.solve("exhaustive", "af")).cause().hasMessageContaining("214,277,011,200");
    }

    @Test
    void exhaustiveClaimsNoBoundWherePowersAreOnlyALocalMaximum() {
        assertThat(Cases.awkward(10, 3, 2))
                .allSatisfy(problem ->
                        assertThat(problem.solve("exhaustive", EXACT).bound()).isEmpty());
    }
}
