package org.relaylab.allocators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.Allocation;
import org.relaylab.api.Bound;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.NetworkFile;

class BranchAndBoundTest {
    private static final double TOLERANCE = 1e-5;
    /** The reference's own values are good to about this. */
    private static final double REFERENCE = 1e-6;

    /** Returns the value, once it is proved to the tolerance. */
    private static double provenValue(Problem problem, Allocation allocation, Object name) {
        double value = problem.value(allocation).orElseThrow();
        double bound = allocation.valueBound(problem).orElseThrow();
        assertThat(Mixes.signed(problem, bound - value))
                .as("%s", name)
                .isBetween(-1e-9 * value, TOLERANCE * value + 1e-8);
        return value;
    }

    @Test
    void aNetworkWithNoGainIsClosedAtZero() {
        Network dead = Network.of(new double[3][6], new double[3][6], new double[6]);
        Problem problem =
                new SeededProblem(Network.ofUsers(List.of(dead, dead)), Budget.total(1), Plugins.protocol("df"), 0);

        assertThat(Plugins.solve("branch-and-bound", problem).bound(problem)).hasValue(0);
    }

    @ParameterizedTest
    @CsvSource({"k8, af-high-snr", "k8, df", "k16, af-high-snr"})
    @Tag("slow")
    void itClosesEveryNetworkOfThePapersSizeAtTheIndependentOptimum(String set, String protocol) throws IOException {
        Path folder = Path.of("..", "reference");
        List<String> lines = Files.readAllLines(folder.resolve(set + ".optimum.jsonl"));
        List<NamedNetwork> networks = NetworkFile.read(folder.resolve(set + ".jsonl"), Optional.empty());
        assertThat(networks).hasSameSizeAs(lines);
        for (int at = 0; at < lines.size(); at++) {
            NamedNetwork named = networks.get(at);
            JsonNode known = new ObjectMapper().readTree(lines.get(at)).required(protocol);
            Problem problem = new SeededProblem(named.network(), named.budget(), Plugins.protocol(protocol), 0);
            Allocation allocation = Plugins.solve("branch-and-bound", problem);

            assertThat(provenValue(problem, allocation, named.name()))
                    .isLessThan(known.required("provenBound").doubleValue() * (1 + REFERENCE));
            assertThat(allocation.bound(problem).orElseThrow())
                    .isGreaterThan(known.required("bestKnown").doubleValue() * (1 - REFERENCE));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "min-power",
                "efficiency",
                "interference",
                "users",
                "min-rate",
                "proportional-fair",
                "max-min",
                "improved",
                "table",
                "together"
            })
    @Tag("slow")
    void itClosesTheSmallWiderNetworksBetweenTheIndependentValueAndBound(String kind) throws IOException {
        for (WiderReference known : WiderReference.read(kind + "-small")) {
            Allocation allocation = Plugins.solve("branch-and-bound", known.problem());
            assertThat(known.problem().isMet(allocation)).isEqualTo(known.canBeMet());
            if (known.canBeMet()) {
                double value = provenValue(known.problem(), allocation, known.name());
                assertThat(known.percentBetter(value, "provenBound")).isLessThan(100 * REFERENCE);
                assertThat(known.percentBetter(value, "bestKnown")).isGreaterThan(-100 * (TOLERANCE + REFERENCE));
            }
        }
    }

    @Test
    void itAgreesWithExhaustiveOnAwkwardNetworks() {
        for (String protocol : List.of("af-high-snr", "df")) {
            Cases.awkward(60, 4, 3).forEach(each -> {
                double optimum = each.rate("exhaustive", protocol);
                Outcome outcome = each.solve("branch-and-bound", protocol);

                assertThat(outcome.rate()).as("%s", each).isCloseTo(optimum, within(TOLERANCE * optimum + 1e-15));
                assertThat(outcome.bound().orElseThrow())
                        .as("%s", each)
                        .isBetween(optimum * (1 - 1e-9) - 1e-15, optimum * (1 + 2 * TOLERANCE) + 1e-15);
            });
        }
    }

    @Test
    void itAgreesWithExhaustiveOnMixesOfAllFeatures() {
        Mixes.seeds(50).forEach(seed -> {
            Problem problem = Mixes.widened(Mixes.plain(seed, 3, 2, 2, Mixes.CONCAVE), seed);
            double optimum = problem.value(Plugins.solve("exhaustive", problem)).orElseThrow();

            assertThat(provenValue(problem, Plugins.solve("branch-and-bound", problem), seed))
                    .as("seed %d", seed)
                    .isCloseTo(optimum, within(TOLERANCE * optimum));
        });
    }

    @Test
    void atItsNodeLimitItGivesALooserBoundThatStillHolds() throws IOException {
        Problem problem = WiderReference.read("max-min-small").get(2).problem();
        double optimum =
                problem.value(Plugins.solve("branch-and-bound", problem)).orElseThrow();
        Allocation stopped = Plugins.solve("{type: branch-and-bound, nodes: 3}", problem);

        assertThat(stopped.valueBound(problem).orElseThrow()).isGreaterThan(optimum * 1.001);
        assertThat(Plugins.solve("{type: branch-and-bound, nodes: 3}", problem)).hasToString(stopped.toString());
    }

    @Test
    void asABoundItIsTightWhereTheDualIsLoose() {
        double[][] gains = {{10}, {10}};
        Problem problem = new SeededProblem(
                Network.of(gains, gains, new double[1]),
                Budget.perNode(1, new double[] {0.1, 0.1}),
                SeededProblem.DF,
                0);

        // One relay forwards an SNR of 1. The dual lets both do so for half of the time, at twice the power.
        assertThat(Plugins.make(Bound.class, "branch-and-bound")
                        .upperBound(problem)
                        .orElseThrow())
                .isCloseTo(0.5, within(1e-5));
        assertThat(Plugins.make(Bound.class, "dual").upperBound(problem).orElseThrow())
                .isCloseTo(Math.log(3) / Math.log(4), within(2e-4));
    }

    @Test
    void itRefusesARateThatItCannotProve() {
        Case problem = Cases.rayleigh(0, 2, 2, 0, false);

        assertThatThrownBy(() -> problem.solve("branch-and-bound", Case.EXACT))
                .cause()
                .hasMessageContaining("concave");
    }
}
