package org.relaylab.core.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResumeTest {
    @TempDir
    Path root;

    private Lab lab;

    @BeforeEach
    void runOnce() {
        lab = new Lab(root);
        lab.run("a");
    }

    /** The spot check computes one trial in 20 a second time, rounded up, and at most 16. */
    private void assertCalls(long dice, long even) {
        assertThat(List.of(lab.toys.calls("dice"), lab.toys.calls("even")))
                .containsExactly(dice + Math.min(16, (dice + 19) / 20), even + Math.min(16, (even + 19) / 20));
    }

    @Test
    void runningAgainComputesNothing() throws IOException {
        String before = lab.read("a/summary.csv");
        lab.run("a");

        assertCalls(0, 0);
        assertThat(lab.run.reused()).isEqualTo(400);
        assertThat(lab.read("a/summary.csv")).isEqualTo(before);
    }

    @Test
    void moreTrialsCostOnlyTheNewOnesAndFewerLoseNone() throws IOException {
        assertThat(Lab.first(lab.run("a", "trials=50"), 0, 0).trials()).isEqualTo(50);
        lab.run("a", "trials=230");
        assertCalls(30, 30);

        lab.run("b", "trials=230");
        assertThat(lab.export("a")).isEqualTo(lab.export("b"));
    }

    @Test
    void aStateThatAsksForARecheckIsNoticedWhenItChanges() {
        String[] episodes = {"frames=2", "trials=3", "state=forecast", "metrics=weather"};
        assertThat(Lab.first(lab.run("b", episodes), 0, 0).mean()).isEqualTo(1);
        lab.toys.weather = 2;

        assertThat(Lab.first(lab.run("b", episodes), 0, 0).mean()).isEqualTo(2);
    }

    @Test
    void anotherSweepPointCostsOnlyItsOwnTrials() {
        lab.run("a", "sweep.power.perNode=[0 dBm, 0.01 W]");

        assertCalls(200, 200);
    }

    @Test
    void anotherAllocatorOrOptionCostsOnlyItsOwnTrials() {
        lab.run("a", "allocators=[{type: even, label: half, share: 0.5}, even, {type: dice, label: renamed}]");

        assertCalls(0, 200);
    }

    @Test
    void sweepingOneAllocatorsOptionRunsTheOthersOnce() {
        lab.run("b", "sweep.allocators.even.share=[0.25, 0.5, 0.75]");

        assertCalls(200, 600);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "seed=2",
                "power.perNode=11 dBm",
                "network.relays=2",
                "network.bandwidth=2 MHz",
                "network.directLink=false"
            })
    void aChangedInputIsComputedAgainAndLosesNothing(String change) {
        lab.run("a", change);
        assertCalls(200, 200);

        lab.run("a");
        assertCalls(0, 0);
    }

    @Test
    void freshComputesEverything() {
        lab.fresh = true;
        lab.run("a");

        assertCalls(200, 200);
    }

    @Test
    void damagedTrialsAreFoundAndComputedAgain() throws IOException {
        String sound = lab.export("a");
        try (Stream<Path> files = Files.list(root.resolve("a/trials"))) {
            for (Path log :
                    files.filter(file -> file.toString().endsWith(".trials")).toList()) {
                byte[] bytes = Files.readAllBytes(log);
                bytes[30] ^= 1;
                Files.write(log, Arrays.copyOf(bytes, bytes.length - 1));
            }
        }
        assertThat(sound.lines()).containsAll(lab.export("a").lines().toList());

        lab.run("a");

        assertThat(lab.notices).singleElement().asString().contains("damaged");
        assertThat(lab.run.computed()).isStrictlyBetween(0L, 400L);
        assertThat(lab.export("a")).isEqualTo(sound);
    }

    @Test
    void anInterruptedRunIsMarkedPartialAndGoesOn() throws IOException {
        assertThat(lab.interrupt(100, "b", "trials=20000").isPartial()).isTrue();
        assertThat(lab.read("b/manifest.json")).contains("\"partial\" : true");

        assertThat(lab.run("b", "trials=20000").isPartial()).isFalse();
        assertThat(lab.run.reused()).isPositive();
        assertThat(lab.read("b/manifest.json")).contains("\"partial\" : false");
        lab.run("a", "trials=20000");
        assertThat(lab.export("b")).isEqualTo(lab.export("a"));
    }

    @Test
    void whatFailsBecauseOfAnInterruptionIsNoFailure() {
        lab.toys.onCall = () -> {
            lab.run.cancel();
            throw new IllegalStateException("the program was killed");
        };

        assertThat(lab.run("b").failures()).isEmpty();
    }

    @Test
    void threadsAndTheOrderOfAllocatorsChangeNoValue() throws IOException {
        lab.threads = 7;
        lab.run("seven");
        lab.threads = 1;
        lab.run("reversed", "allocators=[even, dice]");

        assertThat(lab.read("seven/summary.csv")).isEqualTo(lab.read("a/summary.csv"));
        assertThat(lab.export("reversed").lines())
                .containsExactlyInAnyOrderElementsOf(lab.export("a").lines().toList());
    }
}
