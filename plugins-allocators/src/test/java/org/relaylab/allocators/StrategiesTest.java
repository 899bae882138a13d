package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.relaylab.allocators.Case.HIGH_SNR;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Outcome;
import org.relaylab.model.trial.Referee;

class StrategiesTest {
    @ParameterizedTest
    @ValueSource(strings = {"af", "df"})
    void composedWithEqualPowersIsEqualPower(String protocol) {
        assertThat(Cases.awkward(50, 12, 6))
                .allSatisfy(problem -> assertThat(problem.solve("{type: composed, power: equal}", protocol)
                                .allocation())
                        .hasToString(problem.solve("equal-power", protocol)
                                .allocation()
                                .toString()));
    }

    @ParameterizedTest
    @ValueSource(strings = {HIGH_SNR, "df"})
    void sortedPairingIsOptimalForOneRelayWithNoDirectLinkAndATotalBudget(String protocol) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 50; trial++) {
            int n = 1 + random.nextInt(32);
            double[][] first = {random.doubles(n, 0, 1e3).toArray()};
            double[][] second = {random.doubles(n, 0, 1e4).toArray()};
            Case problem = new Case(
                    "trial " + trial,
                    Network.of(first, second, new double[n]),
                    Budget.total(Math.pow(10, random.nextDouble(-3, 2))));
            double joint = problem.rate("joint", protocol);

            assertThat(problem.rate("{type: composed, pairing: sorted}", protocol))
                    .as("%s", problem)
                    .isCloseTo(joint, within(1e-9 * joint));
        }
    }

    /** On its one subcarrier, relay 1 has the best weaker hop and relay 2 the best harmonic mean, but little power. */
    @ParameterizedTest
    @CsvSource({"best-rate, 0", "bulk, 0", "max-min, 1", "harmonic-mean, 2"})
    void eachSelectionPicksByItsOwnMeasure(String selection, int relay) {
        Case problem = new Case(
                "three relays",
                Network.of(new double[][] {{100}, {10}, {9}}, new double[][] {{1}, {10}, {1000}}, new double[1]),
                Budget.perNode(1, new double[] {100, 1, 0.01}));

        assertThat(problem.solve("{type: composed, power: equal, selection: " + selection + "}", "af")
                        .allocation()
                        .relay(0))
                .isEqualTo(relay);
    }

    @ParameterizedTest
    @CsvSource({"sorted, '[2, 1, 0]'", "best-rate, '[2, 1, 0]'", "identity, '[0, 1, 2]'"})
    void eachPairingFollowsItsRule(String pairing, String expected) {
        Case problem = new Case(
                "one relay",
                Network.of(new double[][] {{10, 300, 90}}, new double[][] {{50, 700, 8}}, new double[3]),
                Budget.total(1));
        Allocation allocation = problem.solve("{type: composed, power: equal, pairing: " + pairing + "}", "af")
                .allocation();

        assertThat(IntStream.range(0, 3).map(allocation::pairing).boxed().toList())
                .hasToString(expected);
    }

    @Test
    void everySelectionWorksWithEveryPairingAndOptimalPowersAreNoWorseThanEqualOnes() {
        Cases.awkward(8, 10, 5).forEach(problem -> {
            for (String selection : List.of("best-rate", "max-min", "harmonic-mean", "bulk", "random")) {
                for (String pairing : List.of("best-rate", "sorted", "identity", "random")) {
                    String steps = "{type: composed, selection: " + selection + ", pairing: " + pairing;

                    assertThat(Referee.exceeds(
                                    problem.rate(steps + ", power: equal}", HIGH_SNR),
                                    problem.rate(steps + "}", HIGH_SNR)))
                            .as("%s on %s", steps, problem)
                            .isFalse();
                }
            }
        });
    }

    @Test
    void perfectKnowledgeChangesNothingButStillProvesNoBound() {
        assertThat(Cases.awkward(20, 12, 6)).allSatisfy(problem -> {
            Outcome outcome = problem.solve("{type: imperfect-csi, correlation: 1}", "af");

            assertThat(outcome.rate()).isEqualTo(problem.rate("joint", "af"));
            assertThat(outcome.bound()).isEmpty();
        });
    }
}
