package org.relaylab.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.relaylab.external.Problems.external;
import static org.relaylab.external.Problems.pose;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Problem;
import org.relaylab.model.trial.TimeLimitException;

@Timeout(60)
@EnabledOnOs(
        value = {OS.LINUX, OS.MAC},
        disabledReason = "the stand-in programs need sh")
@Tag("slow")
class ExternalAllocatorTest {
    private static final String ANSWER = "echo '" + LinesTest.ANSWER + "'";
    private static final String SERVE = "while read line; do " + ANSWER + "; done";
    private static final String START_CHILD = "sleep 300 & echo $! >> pids; ";

    @TempDir
    Path folder;

    /** Returns a script's command. It runs in the test's folder, and notes its process in the file pids. */
    private String[] script(String text) throws IOException {
        Path script = Files.writeString(folder.resolve("script.sh"), "cd \"$1\"; echo $$ >> pids\n" + text);
        return new String[] {"sh", script.toString(), folder.toString()};
    }

    private List<String> pids() throws IOException {
        return Files.exists(folder.resolve("pids")) ? Files.readAllLines(folder.resolve("pids")) : List.of();
    }

    @AfterEach
    void noProgramIsLeft() throws Exception {
        for (String pid : pids()) {
            // An orphan that nobody has reaped yet is still listed, but has no command.
            BooleanSupplier runs = () -> ProcessHandle.of(Long.parseLong(pid))
                    .flatMap(process -> process.info().command())
                    .isPresent();
            for (int wait = 0; wait < 200 && runs.getAsBoolean(); wait++) {
                Thread.sleep(25);
            }
            assertThat(runs.getAsBoolean()).as("process %s runs", pid).isFalse();
        }
    }

    @Test
    void oneProgramStartsAtTheFirstNetworkServesAllAndMayFinishInPeace() throws IOException {
        try (ExternalAllocator allocator = external(script("echo; " + SERVE + "; touch finished"))) {
            assertThat(pids()).isEmpty();
            for (int trial = 0; trial < 20; trial++) {
                assertThat(allocator.allocate(pose()).pairing(0)).isEqualTo(2);
            }
        }
        assertThat(pids()).hasSize(1);
        assertThat(folder.resolve("finished")).exists();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        exit 3                   | ended with status 3
        echo Loading; sleep 300  | wrote 'Loading', which is not one JSON object
        cat /dev/zero            | wrote a line of over 4 MB
        exec >&-; sleep 300      | closed its output
        """)
    void aFaultFailsOneTrialAndShowsStandardError(String fault, String cause) throws IOException {
        try (ExternalAllocator allocator = external(script(
                "[ -e failed ] || { touch failed; seq 50000 >&2; echo the reason >&2; " + fault + "; }; " + SERVE))) {
            assertThatThrownBy(() -> allocator.allocate(pose()))
                    .hasMessageContaining(cause)
                    .hasMessageEndingWith("50000\n  the reason")
                    .hasMessageNotContaining("49900");
            assertThat(allocator.allocate(pose()).pairing(0)).isEqualTo(2);
        }
        assertThat(pids()).hasSize(2);
    }

    @Test
    void aProgramThatNeverReadsIsKilledWithItsChildAtTheTimeLimit() throws IOException {
        Network overAPipesCapacity = Network.of(new double[64][1024], new double[64][1024], new double[1024]);
        try (ExternalAllocator allocator =
                external(script("trap '' TERM; " + START_CHILD + "echo thinking >&2; wait"))) {
            assertThatThrownBy(() -> allocator.allocate(pose(overAPipesCapacity, Budget.total(1), 1.5)))
                    .hasCauseInstanceOf(TimeLimitException.class)
                    .hasMessageContainingAll("time limit", "thinking");
        }
        assertThat(pids()).hasSize(2);
    }

    @Test
    void aChildThatHoldsThePipesNeitherHidesADeathNorSurvivesIt() throws IOException {
        try (ExternalAllocator allocator = external(script(START_CHILD
                + "[ -e once ] && { sleep 0.2; exit 4; }; touch once; read line; " + ANSWER + "; read line; exit 4"))) {
            allocator.allocate(pose());
            assertThatThrownBy(() -> allocator.allocate(pose())).hasMessageContaining("status 4");
        }
    }

    @Test
    void aSecondAnswerIsNotTakenForTheNextNetwork() throws Exception {
        try (ExternalAllocator allocator =
                external(script("while read line; do " + ANSWER + "; " + ANSWER + "; done"))) {
            allocator.allocate(pose());
            assertThatThrownBy(() -> {
                        while (true) {
                            allocator.allocate(pose());
                            Thread.sleep(10);
                        }
                    })
                    .hasMessageContaining("a second line");
        }
    }

    /** A script's line that sets $name to the name of the network in $line. */
    private static final String NAME = "name=$(echo \"$line\" | cut -d'\"' -f4); ";

    /** Answers with the network's name as the bound, which shows for which network an answer was meant. */
    private static String answerWith(String keys) {
        return "printf '{" + keys + "%s\\n' $name '" + LinesTest.ANSWER.substring(1) + "'; ";
    }

    private static final String UNNAMED = answerWith("\"bound\":%s,");
    private static final String NAMED = answerWith("\"name\":\"'$name'\",\"bound\":%s,");

    private static void assertSolves(ExternalAllocator allocator, int trial) {
        Problem problem = Problems.trial(trial);
        assertThat(allocator.allocate(problem).bound(problem))
                .hasValue(Problems.trial(trial).draws("external").index(Integer.MAX_VALUE));
    }

    @Test
    void aRepeatedAnswerThatComesAfterTheNextQuestionPutsAllInDoubt() throws IOException {
        String late = "read line; " + NAME + UNNAMED + "read line; " + UNNAMED + NAME + UNNAMED;
        try (ExternalAllocator allocator = external(script(late + "while read line; do " + NAME + UNNAMED + "done"))) {
            assertSolves(allocator, 0);
            allocator.allocate(Problems.trial(1));
            assertThatThrownBy(() -> allocator.confirm(() -> {}))
                    .hasMessageContaining("its stored trials are in doubt");
        }
    }

    @ParameterizedTest
    @CsvSource({"1", "5"})
    void answersThatAllComeOneNetworkLateAreInDoubt(int trials) throws IOException {
        String late = "name=7; while read line; do " + UNNAMED + NAME + "done; " + UNNAMED;
        try (ExternalAllocator allocator = external(script(late))) {
            IntStream.range(0, trials).forEach(trial -> allocator.allocate(Problems.trial(trial)));
            assertThatThrownBy(() -> allocator.confirm(() -> {}))
                    .hasMessageContaining("its stored trials are in doubt");
        }
    }

    @Test
    void aLateProgramIsFoundThoughItsLastAnswerHappensToFit() throws IOException {
        String late = "name=7; while read line; do " + UNNAMED + "name=8; done; " + UNNAMED;
        try (ExternalAllocator allocator = external(script(late))) {
            IntStream.range(0, 3).forEach(trial -> allocator.allocate(Problems.trial(trial)));
            assertThatThrownBy(() -> allocator.confirm(() -> {}))
                    .hasMessageContaining("its stored trials are in doubt");
        }
    }

    @Test
    void aRandomProgramIsInNoDoubt() throws IOException {
        try (ExternalAllocator allocator =
                external(script("name=1; while read line; do name=$((name + 1)); " + UNNAMED + "done"))) {
            allocator.allocate(Problems.trial(0));
            allocator.confirm(() -> {});
            assertThat(allocator.allocate(Problems.trial(1)).pairing(0)).isEqualTo(2);
        }
    }

    @Test
    void answersThatEchoTheirNameAreMatchedByIt() throws IOException {
        try (ExternalAllocator allocator = external(
                script("read line; " + NAME + NAMED + "while read line; do " + NAMED + NAME + NAMED + "done"))) {
            IntStream.range(0, 5).forEach(trial -> assertSolves(allocator, trial));
        }
        assertThat(pids()).hasSize(1);
    }

    @Test
    void anAnswerWithAnotherNetworksNameFailsItsTrial() throws IOException {
        try (ExternalAllocator allocator = external(script("name=12; while read line; do " + NAMED + "done"))) {
            assertThatThrownBy(() -> allocator.allocate(pose())).hasMessageContaining("the network named 12");
        }
    }

    @Test
    void aProgramMayGiveOneAnswerForAllNetworksAndIsAskedAgainOnlyOnce() throws IOException {
        try (ExternalAllocator allocator =
                external(script("while read line; do echo >> asked; " + ANSWER + "; done"))) {
            IntStream.range(0, 10).forEach(trial -> allocator.allocate(Problems.trial(trial)));
            allocator.confirm(() -> {});
        }
        assertThat(pids()).hasSize(1);
        assertThat(Files.readAllLines(folder.resolve("asked"))).hasSize(11);
    }

    @Test
    void aProgramThatEndsAfterAnAnswerIsStartedAgainForTheNextNetwork() throws IOException {
        try (ExternalAllocator allocator = external(script("read line; " + NAME + UNNAMED))) {
            IntStream.range(0, 3).forEach(trial -> assertSolves(allocator, trial));
        }
        assertThat(pids()).hasSize(3);
    }

    @Test
    void argumentsReachTheProgramAsTheyAre() {
        try (ExternalAllocator allocator = external("echo", "$HOME; *")) {
            assertThatThrownBy(() -> allocator.allocate(pose())).hasMessageContaining("wrote '$HOME; *'");
        }
    }

    @Test
    void aMissingProgramIsRefusedBeforeTheRun() throws IOException {
        String notExecutable = script("")[1];
        Executables.require("sh");
        assertThatThrownBy(() -> Executables.require("no-such-program")).hasMessageContaining("not found on the PATH");
        assertThatThrownBy(() -> Executables.require("sh script.sh")).hasMessageContaining("each word on its own");
        assertThatThrownBy(() -> Executables.require(notExecutable)).hasMessageContaining("not executable");
    }

    @Test
    void aSignalThatEndsTheHostEndsTheProgram() throws Exception {
        List<String> words = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Host.class.getName()));
        words.addAll(List.of(script("read line; " + START_CHILD + "wait")));
        Process host = new ProcessBuilder(words).start();
        try {
            while (pids().size() < 2) {
                Thread.sleep(25);
            }
        } finally {
            host.destroy();
            host.waitFor();
        }
        assertThat(pids()).hasSize(2);
    }

    static final class Host {
        private Host() {}

        public static void main(String[] command) {
            external(command).allocate(pose());
        }
    }
}
