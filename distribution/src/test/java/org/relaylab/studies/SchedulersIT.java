package org.relaylab.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.BesselJ;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.Relaylab;
import org.relaylab.Results;
import org.relaylab.testing.Built;

/** The allocators of episodes, against closed forms and the long-run bound. */
class SchedulersIT {
    private static final String UNLIKE_USERS = """
            trials: 2
            frames: {count: 2000, warmUp: 500}
            network: {relays: 2, subcarriers: 4, users: 4}
            geometry:
              type: positions
              source: [0 km, 0 km]
              relays: [[0.8 km, 0.4 km], [0.8 km, -0.4 km]]
              users: [[1.5 km, 0.5 km], [2 km, -0.6 km], [2.5 km, 0.3 km], [3 km, -0.2 km]]
            pathLoss: power-law
            channel: iid-rayleigh
            protocol: df
            power: {total: 30 mW}
            """;

    /** {@code -Dseeds=N} measures the coverage more finely, and tries more episodes against the bound. */
    private static final int SEEDS = Integer.getInteger("seeds", 40);

    @TempDir
    Path folder;

    private Results run(String experiment, String... settings) throws IOException {
        Relaylab relaylab = Relaylab.at(Built.installation());
        for (String setting : settings) {
            relaylab = relaylab.with(setting.split("=", 2)[0], setting.split("=", 2)[1]);
        }
        Results results = relaylab.run(
                Files.writeString(folder.resolve("study.yaml"), experiment), Files.createTempDirectory(folder, "out"));
        assertThat(results.failures()).isEmpty();
        return results;
    }

    private static double mean(Results results, String allocator, String metric) {
        return results.mean(0, allocator, metric).orElseThrow();
    }

    private static String bundled(String file) throws IOException {
        return Files.readString(Built.installation().resolve("experiments").resolve(file));
    }

    /** The best of 4 relays at a mean SNR of 10 is under 3, where it was picked by gains of this correlation. */
    private static double outdatedOutage(double correlation) {
        return IntStream.range(0, 4)
                .mapToDouble(m -> CombinatoricsUtils.binomialCoefficient(3, m)
                        * Math.pow(-1, m)
                        * 4
                        / (m + 1)
                        * -Math.expm1(-(m + 1) * 3 / (10 * (1 + m * (1 - correlation * correlation)))))
                .sum();
    }

    private static double correlation(double hertz, int delay) {
        return BesselJ.value(0, 2 * Math.PI * hertz * 1e-3 * delay);
    }

    @Test
    void theOutageOfAnOutdatedChoiceIsThatOfItsClosedForm() throws IOException {
        assertThat(outdatedOutage(correlation(50, 2))).isCloseTo(0.041008, within(1e-6));
        String experiment = bundled("outdated.yaml").replaceFirst("(?s)sweep:.*", "");
        int covered = 0;
        for (int hertz : new int[] {50, 75, 120}) {
            double truth = outdatedOutage(correlation(hertz, 2));
            Results results = run(
                    experiment,
                    "trials=10",
                    "frames={count: 300, warmUp: 2, doppler: " + hertz + " Hz}",
                    "sweep.seed={from: 1, to: " + SEEDS + ", step: 1}");
            double sum = 0;
            for (int seed = 0; seed < SEEDS; seed++) {
                sum += results.mean(seed, "outdated-csi", "outage").orElseThrow();
                if (results.low(seed, "outdated-csi", "outage").orElseThrow() <= truth
                        && truth <= results.high(seed, "outdated-csi", "outage").orElseThrow()) {
                    covered++;
                }
            }
            System.out.printf("outage at %d Hz: %.5f for %.5f%n", hertz, sum / SEEDS, truth);
            assertThat(sum / SEEDS).isCloseTo(truth, within(4 * Math.sqrt(truth / (3000 * SEEDS))));
        }
        System.out.printf("%d of %d intervals cover it%n", covered, 3 * SEEDS);
        assertThat(covered).isGreaterThanOrEqualTo((int) Math.ceil(0.92 * 3 * SEEDS));
    }

    @Test
    void theBundledOverlayIsThatClosedForm() throws IOException {
        assertThat(bundled("outdated-theory.csv").lines().skip(1).map(line -> line.split(",")))
                .isNotEmpty()
                .allSatisfy(row -> assertThat(Double.parseDouble(row[1]))
                        .isCloseTo(
                                outdatedOutage(correlation(Double.parseDouble(row[0]) / 3.6 * 2e9 / 299_792_458, 2)),
                                withinPercentage(1e-3)));
    }

    @Test
    void gainsOfNoDelayOrOfAChannelThatStandsStillAreThePresentOnes() throws IOException {
        for (String[] setting : new String[][] {{"0", "20 Hz"}, {"3", "0 Hz"}}) {
            Results results = run(
                    UNLIKE_USERS,
                    "frames={count: 20, warmUp: 3, doppler: " + setting[1] + "}",
                    "allocators=[joint, {type: outdated-csi, delay: " + setting[0] + "}]");

            assertThat(mean(results, "outdated-csi", "rate")).isEqualTo(mean(results, "joint", "rate"));
        }
    }

    @Test
    void withAlikeUsersALongerWindowRaisesTheSumRateToTheHighestAndStaysFair() throws IOException {
        Results results = run("""
                trials: 2
                frames: {count: 4000, warmUp: 2000}
                network: {relays: 1, subcarriers: 1, users: 4, directLink: false}
                pathLoss: fixed
                channel: flat
                protocol: df
                power: {total: 1e-13 W}
                allocators:
                  - {type: pf-scheduler, window: 2, label: short}
                  - {type: pf-scheduler, window: 10, label: middle}
                  - {type: pf-scheduler, window: 1000, label: long}
                  - joint
                metrics: [rate, user-fairness]
                """);

        assertThat(List.of("short", "middle", "long", "joint").stream().map(each -> mean(results, each, "rate")))
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(mean(results, "long", "rate")).isCloseTo(mean(results, "joint", "rate"), withinPercentage(0.2));
        assertThat(mean(results, "long", "user-fairness")).isGreaterThan(0.999);
    }

    @Test
    void maxWeightIsStableAtALoadAtWhichTheHighestSumRateIsNot() throws IOException {
        Results results = run(
                UNLIKE_USERS,
                "state={type: queues, load: 0.5 bit/s/Hz}",
                "allocators=[max-weight, joint]",
                "metrics=[delay, throughput]");

        assertThat(results.unstable(0, "max-weight", "delay")).isZero();
        assertThat(mean(results, "max-weight", "throughput")).isCloseTo(2, withinPercentage(4));
        assertThat(results.unstable(0, "joint", "delay")).isEqualTo(2);
    }

    @Test
    void aPriceOnPowerSavesPowerAndAddsDelayAndEmptyQueuesSendNothing() throws IOException {
        String allocators = "allocators=[max-weight, {type: max-weight, powerPrice: 1e6, label: priced}]";
        Results results = run(
                UNLIKE_USERS,
                "frames=600",
                "state={type: queues, load: 0.2 bit/s/Hz}",
                allocators,
                "metrics=[delay, power, throughput]");
        Results idle =
                run(UNLIKE_USERS, "frames=5", "state={type: queues, load: 0 bit/s/Hz}", allocators, "metrics=[power]");

        assertThat(mean(results, "priced", "power")).isLessThan(mean(results, "max-weight", "power") / 2);
        assertThat(mean(results, "priced", "delay")).isGreaterThan(mean(results, "max-weight", "delay"));
        assertThat(mean(results, "priced", "throughput"))
                .isCloseTo(mean(results, "max-weight", "throughput"), withinPercentage(3));
        assertThat(mean(idle, "max-weight", "power")).isZero();
    }

    @Test
    void aLeastRateHoldsAlsoWhileAllQueuesAreEmpty() throws IOException {
        Results idle = run(
                UNLIKE_USERS,
                "frames=5",
                "minRate=0.001 bit/s/Hz",
                "state={type: queues, load: 0 bit/s/Hz}",
                "allocators=[max-weight, {type: max-weight, powerPrice: 1e6, label: priced}]",
                "metrics=[unmet, rate]");

        assertThat(mean(idle, "max-weight", "unmet")).isZero();
        assertThat(mean(idle, "priced", "unmet")).isZero();
        assertThat(mean(idle, "priced", "rate")).isCloseTo(4 * 0.001, withinPercentage(1));
    }

    @Test
    void proportionalFairSchedulingIsWithinTwoPercentOfTheLongRunBound() throws IOException {
        Results results = run(
                UNLIKE_USERS,
                "frames={count: 4000, warmUp: 1000}",
                "objective=proportional-fair",
                "allocators=[{type: pf-scheduler, window: 500}]",
                "metrics=[gap]");

        System.out.printf("gap of pf-scheduler: %.5f%n", mean(results, "pf-scheduler", "gap"));
        assertThat(mean(results, "pf-scheduler", "gap")).isBetween(0.0, 0.02);
    }

    /** Short episodes are the hard ones: there a policy comes nearest to the bound, and the warm-up's energy counts most. */
    @Test
    void noPolicyPassesTheLongRunBound() throws IOException {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            boolean hasBatteries = random.nextInt(3) > 0;
            String experiment = """
                    seed: %d
                    trials: 1
                    frames: {count: %d, warmUp: %d%s}
                    network: {relays: %d, subcarriers: %d, users: %d}
                    geometry: cell
                    channel: iid-rayleigh
                    protocol: %s
                    objective: %s
                    power: {%s: %d dBm}
                    state: [{type: queues, load: 1 bit/s/Hz}%s]
                    allocators:
                      - joint
                      - equal-power
                      - max-weight
                      - {type: max-weight, powerPrice: 1e5, allocator: outdated-csi, label: priced}
                      - {type: pf-scheduler, window: %d}
                    metrics: [gap, objective]
                    %s
                    """.formatted(
                            seed,
                            1 + random.nextInt(8),
                            1 + random.nextInt(4),
                            any(random, "", ", doppler: 30 Hz", ", doppler: 0 Hz"),
                            1 + random.nextInt(3),
                            1 + random.nextInt(4),
                            1 + random.nextInt(3),
                            any(random, "af", "df", "improved", "{type: modulated, protocol: df, table: cqi}"),
                            any(
                                    random,
                                    "sum-rate",
                                    "proportional-fair",
                                    "max-min",
                                    "{type: energy-efficiency, circuitPower: 10 mW}"),
                            hasBatteries ? "perNode" : any(random, "perNode", "total"),
                            random.nextInt(0, 30),
                            hasBatteries
                                    ? ", {type: batteries, nodes: %s, capacity: %s uJ, harvest: %s mW, probability: %s}"
                                            .formatted(
                                                    any(random, "relays", "source", "all"),
                                                    any(random, "1", "20", "1000"),
                                                    any(random, "0.1", "3"),
                                                    any(random, "0.3", "1"))
                                    : "",
                            1 + random.nextInt(10),
                            any(random, "", "", "minRate: 0.1 bit/s/Hz"));

            Results results = run(experiment);

            for (String allocator : results.allocators()) {
                // There is no gap where the value and the bound are both 0.
                if (mean(results, allocator, "objective") > 0) {
                    assertThat(results.mean(0, allocator, "gap").orElse(-1))
                            .as("%s in%n%s", allocator, experiment)
                            .isBetween(0.0, 1.0);
                }
            }
        }
    }

    private static String any(SplittableRandom random, String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {type: max-weight, allocator: equal-power}   | frames: 10 | queues | ignores the users' weights
            {type: pf-scheduler, allocator: equal-power} | frames: 10 |        | ignores the users' weights
            max-weight                                   | frames: 10 |        | there are no queues
            {type: max-weight, powerPrice: -1}           | frames: 10 | queues | Give 0 or more
            {type: pf-scheduler, window: 0.5}            | frames: 10 |        | Give 1 or more
            {type: outdated-csi, delay: 2}               | frames: 10 |        | Set frames.warmUp to 2
            pf-scheduler                                 | seed: 1    |        | only in episodes
            outdated-csi                                 | seed: 1    |        | only in episodes
            """)
    void whatCannotBeScheduledIsRefusedBeforeTheRun(String allocator, String frames, String state, String message) {
        String queues = state == null ? "" : "state: {type: queues, load: 1 bit/s/Hz}";

        assertThatThrownBy(() ->
                        run("allocators: [" + allocator + "]\npower: {perNode: 10 dBm}\n" + frames + "\n" + queues))
                .hasMessageContainingAll("study.yaml:1", message);
    }
}
