package org.relaylab.plugins;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.example.faulty.CarelessAllocators;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.testing.Shell;
import org.relaylab.testing.TestJar;

/** A plugin's fault never costs the run. All the faults meet in one run, with the bundled allocators last. */
class CarelessAllocatorIT {
    private static final int TRIALS = 8;

    @TempDir
    static Path folder;

    private static Shell shell;
    private static Shell.Result run;
    private static String verified;
    private static long slips;

    @BeforeAll
    static void runAndVerifyThemAll() throws IOException {
        TestJar.of(CarelessAllocators.class).writeTo(folder.resolve("careless.jar"));
        Files.writeString(folder.resolve("all.yaml"), """
                plugins: [careless.jar]
                trials: %d
                timeLimit: 0.5 s
                network: {relays: 2, subcarriers: 4}
                power: {perNode: 10 dBm}
                allocators:
                  [throws, overflows, returns-null, returns-nan, overspends, repeats, low-bound, spins, dawdles, prints,
                   scribbles, {type: composed, power: scribbling-power, label: scribbling-power},
                   {type: composed, power: careful-power, label: careful-power}, {type: composed, pairing: all-zero},
                   careful, joint, equal-power]
                """.formatted(TRIALS));
        shell = Shell.in(folder);
        run = shell.relaylab("run", "all.yaml").expect(1);
        verified = shell.relaylab("verify", "careless.jar", "--time-limit", "0.5 s")
                .expect(1)
                .out();

        shell.relaylab("draw", "all.yaml", "--to", "networks.jsonl").expect(0);
        slips = 0;
        for (String line : Files.readAllLines(folder.resolve("networks.jsonl"))) {
            var gains = new ObjectMapper().readTree(line).get("gains");
            if (gains.at("/sourceRelay/0/0").asDouble()
                    > gains.at("/relayDestination/0/0").asDouble()) {
                slips++;
            }
        }
        assertThat(slips).isBetween(2L, TRIALS - 2L);
    }

    /** Returns an allocator's mean, interval, trials and failures. */
    private static List<String> row(String experiment, String allocator) throws IOException {
        String start = allocator + ",rate,";
        return Files.readAllLines(folder.resolve("results/" + experiment + "/summary.csv")).stream()
                .filter(line -> line.startsWith(start))
                .map(line -> List.of(line.substring(start.length()).split(",", -1)))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the one message on an allocator, with the indented lines under it. */
    private static String messageOn(String allocator) {
        List<String> messages = Pattern.compile("(?m)^" + allocator + " failed in .*(\n .*)*")
                .matcher(run.err())
                .results()
                .map(found -> found.group())
                .toList();
        assertThat(messages).as("on %s in%n%s", allocator, run.err()).hasSize(1);
        return messages.get(0);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            throws       | IllegalStateException: no convergence | CarelessAllocators.java:
            overflows    | overflowed its stack                  | CarelessAllocators.descend(
            returns-null | returned null                         | Return Allocation.of(
            returns-nan  | is NaN, but must be finite            | CarelessAllocators.java:
            overspends   | the source uses 4000.0 W of its 0.01  | Scale the powers down
            repeats      | repeats subcarrier 0                  | CarelessAllocators.java:
            low-bound    | claims a bound of 0                   | Report only a proven upper bound
            dawdles      | ran past the time limit of 0.5 s      | CarelessAllocators.java:
            """)
    void aFaultCostsThatAllocatorThatTrialAndIsShownOnce(String allocator, String cause, String help)
            throws IOException {
        assertThat(messageOn(allocator)).contains("in " + slips + " trials", "careless.jar", cause, help);
        assertThat(row("all", allocator)).endsWith("" + (TRIALS - slips), "" + slips);
        assertThat(verified).containsPattern("FAILED +allocator " + allocator + ":");
    }

    @Test
    void aStepsWrongAnswerIsLaidAtItsDoorAndNotAtComposeds() {
        assertThat(messageOn("composed"))
                .contains("pairing 'all-zero' in careless.jar: the pairing step repeats subcarrier 0")
                .doesNotContain("org.relaylab");
    }

    @Test
    void anEndlessLoopFailsAtTheTimeLimitAndTheProcessEnds() throws IOException {
        assertThat(messageOn("spins")).contains("careless.jar", "time limit", "CarelessAllocators.spin(");
        assertThat(row("all", "spins")).endsWith("" + (TRIALS - slips), "" + slips);
        assertThat(verified).containsPattern("FAILED +allocator spins: gave no answer in 0.5 s");
    }

    @Test
    void theOthersGetWhatTheyGetAlone() throws IOException {
        shell.relaylab("run", "all.yaml", "--out", "results/alone", "--set", "allocators=[joint, equal-power]")
                .expect(0);

        assertThat(row("all", "joint")).isEqualTo(row("alone", "joint")).endsWith("" + TRIALS, "0");
        assertThat(row("all", "equal-power")).isEqualTo(row("alone", "equal-power"));
    }

    @Test
    void loadingItsClassesDoesNotUseUpAnAllocatorsTime() throws IOException {
        shell.relaylab("run", "all.yaml", "--out", "results/slow", "--set", "allocators=[slow-to-load]")
                .expect(0);

        assertThat(row("slow", "slow-to-load")).isEqualTo(row("all", "careful"));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"prints, careful", "scribbles, careful", "scribbling-power, careful-power"})
    void printingAndWritingToArraysChangeNoResult(String careless, String careful) throws IOException {
        assertThat(row("all", careless)).isEqualTo(row("all", careful)).endsWith("" + TRIALS, "0");
    }

    @Test
    void verifyFailsWritingToBorrowedArraysAndPassesWhatIsHarmless() {
        assertThat(verified)
                .containsPattern("FAILED +power scribbling-power: writes to")
                .containsPattern("passed +allocator careful:")
                .containsPattern("passed +allocator scribbles:")
                .containsPattern("passed +allocator prints:")
                .doesNotContain("debugging");
    }

    @Test
    void whatAPluginPrintsStaysOutOfTheResults() throws JsonProcessingException {
        Shell.Result solved = shell.sh("relaylab solve networks.jsonl --plugins careless.jar --allocator prints --json")
                .expect(0);

        assertThat(run.out()).doesNotContain("debugging");
        assertThat(solved.err()).contains("debugging {");
        assertThat(solved.out()).hasLineCount(TRIALS);
        for (String line : solved.out().lines().toList()) {
            assertThat(new ObjectMapper().readTree(line).get("rate").asDouble()).isPositive();
        }
    }
}
