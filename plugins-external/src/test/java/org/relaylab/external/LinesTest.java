package org.relaylab.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Constraint;
import org.relaylab.api.Feature;
import org.relaylab.api.Network;
import org.relaylab.api.Problem;
import org.relaylab.model.networks.ProgramLines;

class LinesTest {
    static final String ANSWER =
            "{\"pairing\":[2,0,1],\"relay\":[1,1,-1],\"sourcePower\":[0.01,0.01,0],\"relayPower\":[0.02,0.04,0]}";

    private final Problem problem = Problems.pose();

    private static Allocation parse(String line, Problem problem) {
        return AllocationLine.parse(line, problem, Set.of(), Optional.empty());
    }

    @Test
    void aNetworkIsWrittenInFullWithItsPowersInWatts() {
        assertThat(ProgramLines.question("7", problem, Optional.empty())).isEqualTo("""
            {"name":"7","gains":{"sourceRelay":[[1.0,1.0,1.0],[900.0,400.0,1.0E30]],\
            "relayDestination":[[5.0,5.0,1.0E-30],[300.0,1200.0,700.0]],"direct":[20.0,35.0,0.30000000000000004]},\
            "power":{"source":"0.03 W","relays":["1.0E-4 W","0.06 W"]},"protocol":null}""");
        assertThat(ProgramLines.question("7", problem.with(Budget.total(2)), Optional.empty()))
                .contains("\"power\":{\"total\":\"2.0 W\"}");
    }

    @Test
    void aLineCarriesUsersLimitsListenersAndLeastRates() {
        double[][] first = {{1}};
        Network network = Network.ofUsers(List.of(
                        Network.of(first, new double[][] {{2}}, new double[] {3}),
                        Network.of(first, new double[][] {{4}}, new double[] {5})))
                .withListener("primary", Network.of(first, new double[][] {{6}}, new double[] {7}));
        Problem wider = Problems.pose(network, Budget.total(2), 60)
                .withLimits(List.of(Constraint.of("slot 1", network, 9).withSource(new double[] {8})))
                .withMinRates(new double[] {0, 0.5});

        assertThat(ProgramLines.question("7", wider, Optional.empty())).isEqualTo("""
            {"name":"7","gains":{"sourceRelay":[[1.0]],"relayDestination":[[[2.0]],[[4.0]]],"direct":[[3.0],[5.0]]},\
            "power":{"total":"2.0 W"},\
            "limits":[{"name":"slot 1","source":[8.0],"relays":[[0.0]],"secondSource":[0.0],"most":9.0}],\
            "listeners":{"primary":{"source":[7.0],"relays":[[6.0]]}},"protocol":null,\
            "objective":{"type": "sum-rate"},"minRates":[0.0,0.5],"bandwidth":"1000000.0 Hz"}""");
    }

    @Test
    void anAnswerMayHoldUsersAndPowersForTheSecondSlot() {
        String answer =
                ANSWER.replace("{", "{\"user\":[1,0,2],\"secondPower\":[-3e-20,1e-15,0.005],\"secondUser\":[0,0,1],");

        assertThat(AllocationLine.parse(answer, problem, Set.of(Feature.USERS), Optional.empty())
                        .toString())
                .endsWith("user=[1, 0, 2], secondPower=[0.0, 0.0, 0.005], secondUser=[0, 0, 1]]");
    }

    @Test
    void usersAndABoundOnTheValueCountOnlyFromAProgramThatDeclaresThem() {
        Problem targets = problem.withMinRates(new double[] {0.1});
        String answer = ANSWER.replace("{", "{\"user\":\"ada\",\"valueBound\":5,");

        assertThat(parse(answer, targets).valueBound(targets)).isEmpty();
        assertThat(AllocationLine.parse(answer, targets, Set.of(Feature.OBJECTIVE), Optional.empty())
                        .valueBound(targets))
                .hasValue(5);
    }

    @Test
    void aBoundIsPassedOnAndOtherKeysAreIgnored() {
        Allocation allocation = parse(
                ANSWER.replace("{", "{\"rate\":99,\"Error\":0.1,\"log\":{\"relay\":[]},\"error\":null,\"bound\":5,")
                        .replace("[2,", "[2.0,"),
                problem);
        assertThat(allocation)
                .hasToString(
                        "Allocation[pairing=[2, 0, 1], relay=[1, 1, -1], sourcePower=[0.01, 0.01, 0.0], relayPower=[0.02, 0.04, 0.0]]");
        assertThat(allocation.bound(problem)).hasValue(5);
        assertThat(parse(ANSWER.replace("{", "{\"bound\":[],"), problem).bound(problem))
                .isEmpty();
    }

    @Test
    void aSolversRoundingErrorAroundZeroCountsAsZero() {
        String rounded = ANSWER.replace("0.01,0]", "0.01,-3e-20]").replace("0.04,0]", "-5e-11,2e-19]");

        assertThat(parse(rounded, problem).toString())
                .endsWith("sourcePower=[0.01, 0.01, 0.0], relayPower=[0.02, 0.0, 0.0]]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        [2,0,1]   | [3,1,2]            | subcarriers run from 0 to 2
        [2,0,1]   | [2,0.5,1]          | pairing holds 0.5
        [2,0,1]   | [2,0]              | pairing has 2 entries, but the network has 3
        [2,0,1]   | [[2,0,1]]          | and no lists. Flatten it
        0.04      | "x"                | answer: in relayPower, 'x' is not a number
        0.04      | NaN                | relayPower[1] is NaN
        0.04      | -1e-9              | relayPower[1] is -1.0E-9
        0.04      | null               | relayPower[1] is NaN
        "relay":  | "relays":          | relay is missing
        "relay":  | "pairing":         | not one JSON object
        }         | }{}                | not one JSON object
        {         | {"error":"no GPU", | reported an error: 'no GPU'
        """)
    void aWrongAnswerIsRefusedWithItsCause(String right, String wrong, String cause) {
        assertThatThrownBy(() -> parse(ANSWER.replace(right, wrong), problem))
                .isInstanceOf(ProgramException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aMangledAnswerIsReadOrFailsItsTrialWithAShortMessage() {
        List<String> pieces =
                List.of("[|]|{|}|,|:|\"|\\|-|.|9|e999|null|NaN|\"bound\":-1,|\"error\":[],|\0".split("\\|"));
        SplittableRandom random = new SplittableRandom(1);
        int read = 0;
        for (int round = 0; round < Integer.getInteger("fuzz.rounds", 3000); round++) {
            StringBuilder line = new StringBuilder(ANSWER);
            for (int change = random.nextInt(3); change >= 0; change--) {
                int place = random.nextInt(line.length());
                line.replace(place, place + random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
            }
            try {
                assertThat(parse(line.toString(), problem).subcarriers()).isEqualTo(3);
                read++;
            } catch (ProgramException refusal) {
                assertThat(refusal.getMessage()).hasLineCount(1).hasSizeLessThan(300);
            }
        }
        assertThat(read).isPositive();
    }

    @Test
    void anAnswerThatIsCutShortAnywhereIsRefused() {
        for (int length = 0; length < ANSWER.length(); length++) {
            String start = ANSWER.substring(0, length);
            assertThatThrownBy(() -> parse(start, problem)).isInstanceOf(ProgramException.class);
        }
    }
}
