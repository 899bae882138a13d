package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.relaylab.testing.Shell;

/** Large input in a small heap. */
class LimitsIT {
    @TempDir
    Path folder;

    private Shell.Result run(String heap, String keys) throws IOException {
        Files.writeString(folder.resolve("study.yaml"), "allocators: [joint]\npower: {perNode: 10 dBm}\n" + keys);
        return Shell.in(folder)
                .forLongCommands()
                .with("RELAYLAB_JAVA_OPTS", "-Xmx" + heap)
                .relaylab("run", "study.yaml");
    }

    static Stream<Arguments> pastALimit() {
        String doublings = IntStream.range(0, 40)
                .mapToObj(level -> "k%s: &a%s [*a%s, *a%s]\n".formatted(level + 1, level + 1, level, level))
                .collect(Collectors.joining("", "k0: &a0 x\n", ""));
        return Stream.of(
                arguments("aliases expand", doublings),
                arguments("nested more than 50", "seed: " + "[".repeat(200_000)),
                arguments("larger than 1 MB", "#".repeat(1_100_000)),
                arguments("1 to 4,096", "network: {subcarriers: 4097}"),
                arguments("1,000,000,000", "trials: 1e10"),
                arguments("10,000 points", "sweep: {seed: {from: 0, to: 1e15, step: 1}}"));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("pastALimit")
    void inputPastALimitIsRefused(String cause, String keys) throws IOException {
        assertThat(run("256m", keys).expect(2).err()).contains(cause).hasLineCount(1);
        assertThat(folder.resolve("results")).doesNotExist();
    }

    /** All of its N²·K paths at once would take 512 MB. */
    @Test
    void aLargeNetworkIsSolvedInASmallHeap() throws IOException {
        run("256m", "trials: 1\nnetwork: {subcarriers: 1024, relays: 64}\nmetrics: [bound]")
                .expect(0);

        assertThat(folder.resolve("results/study/summary.csv")).content().containsPattern("joint,bound,4\\.\\d+");
    }

    /** Each thread holds 3 copies of 513 × 4,096 × 64 gains: 3,078 MB, which may fill 80% of the heap. */
    @Test
    void aRefusalSaysHowMuchMemoryIsNeeded() throws IOException {
        Files.writeString(
                folder.resolve("large.yaml"),
                "{allocators: [joint], power: {perNode: 1 W}, network: {relays: 256, subcarriers: 4096, users: 64}}");

        assertThat(Shell.in(folder)
                        .with("RELAYLAB_JAVA_OPTS", "-Xmx256m")
                        .relaylab("run", "large.yaml", "--threads", "1")
                        .expect(2)
                        .err())
                .contains("need about 3847 MB", "-Xmx5g");
    }

    @Test
    void aNetworkThatDoesNotFitSaysSoAndHowToFixIt() throws IOException {
        assertThat(run("96m", "trials: 1\nnetwork: {subcarriers: 4096, relays: 1}")
                        .expect(1)
                        .err())
                .contains("ran out of memory", "RELAYLAB_JAVA_OPTS=-Xmx");
    }
}
