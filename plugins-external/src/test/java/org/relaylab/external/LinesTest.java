package org.relaylab.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Problem;

class LinesTest {
    static final String ANSWER =
            "{\"pairing\":[2,0,1],\"relay\":[1,1,-1],\"sourcePower\":[0.01,0.01,0],\"relayPower\":[0.02,0.04,0]}";

    private final Problem problem = Problems.pose();

    @Test
    void aNetworkIsWrittenInFullWithItsPowersInWatts() {
        assertThat(NetworkLine.of("7", Problems.TWO_BY_THREE, Problems.PER_NODE))
                .isEqualTo("""
            {"name":"7","gains":{"sourceRelay":[[1.0,1.0,1.0],[900.0,400.0,1.0E30]],\
            "relayDestination":[[5.0,5.0,1.0E-30],[300.0,1200.0,700.0]],"direct":[20.0,35.0,0.30000000000000004]},\
            "power":{"source":"0.03 W","relays":["1.0E-4 W","0.06 W"]}}""");
        assertThat(NetworkLine.of("7", Problems.TWO_BY_THREE, Budget.total(2)))
                .endsWith("\"power\":{\"total\":\"2.0 W\"}}");
    }

    @Test
    void aBoundIsPassedOnAndOtherKeysAreIgnored() {
        Allocation allocation = AllocationLine.parse(
                ANSWER.replace("{", "{\"rate\":99,\"log\":{\"relay\":[]},\"error\":null,\"bound\":5,")
                        .replace("[2,", "[2.0,"),
                problem);
        assertThat(allocation)
                .hasToString(
                        "Allocation[pairing=[2, 0, 1], relay=[1, 1, -1], sourcePower=[0.01, 0.01, 0.0], relayPower=[0.02, 0.04, 0.0]]");
        assertThat(allocation.bound(problem)).hasValue(5);
        assertThat(AllocationLine.parse(ANSWER.replace("{", "{\"bound\":[],"), problem)
                        .bound(problem))
                .isEmpty();
    }

    @Test
    void aSolversRoundingErrorAroundZeroCountsAsZero() {
        String rounded = ANSWER.replace("0.01,0]", "0.01,-3e-20]").replace("0.04,0]", "-5e-11,2e-19]");

        assertThat(AllocationLine.parse(rounded, problem).toString())
                .endsWith("sourcePower=[0.01, 0.01, 0.0], relayPower=[0.02, 0.0, 0.0]]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        [2,0,1]   | [3,1,2]            | subcarriers run from 0 to 2
        [2,0,1]   | [2,0.5,1]          | pairing holds 0.5
        [2,0,1]   | [2,0]              | pairing has 2 entries, but the network has 3
        [2,0,1]   | [[2,0,1]]          | Write a flat list
        0.04      | NaN                | relayPower[1] is NaN
        0.04      | -1e-9              | relayPower[1] is -1.0E-9
        0.04      | null               | relayPower holds 'null'
        "relay":  | "relays":          | relay is missing
        "relay":  | "pairing":         | not one JSON object
        }         | }{}                | not one JSON object
        {         | {"error":"no GPU", | reported an error: 'no GPU'
        """)
    void aWrongAnswerIsRefusedWithItsCause(String right, String wrong, String cause) {
        assertThatThrownBy(() -> AllocationLine.parse(ANSWER.replace(right, wrong), problem))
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
                assertThat(AllocationLine.parse(line.toString(), problem).subcarriers())
                        .isEqualTo(3);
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
            assertThatThrownBy(() -> AllocationLine.parse(start, problem)).isInstanceOf(ProgramException.class);
        }
    }
}
