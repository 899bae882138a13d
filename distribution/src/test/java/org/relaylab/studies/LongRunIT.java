package org.relaylab.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.Relaylab;
import org.relaylab.Results;
import org.relaylab.api.Allocation;
import org.relaylab.api.Allocator;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Budget;
import org.relaylab.api.Component;
import org.relaylab.api.Draws;
import org.relaylab.api.Episode;
import org.relaylab.api.Extension;
import org.relaylab.api.Feature;
import org.relaylab.api.Frame;
import org.relaylab.api.Metric;
import org.relaylab.api.Outcome;
import org.relaylab.api.Problem;
import org.relaylab.api.State;
import org.relaylab.testing.Built;

/** What episodes compute, against closed forms and the laws of conservation. */
class LongRunIT {
    /** One relay and one subcarrier. Each hop has a mean SNR of 10 at its 10 mW. */
    private static final String ONE_RELAY = """
            network: {relays: 1, subcarriers: 1, directLink: false, noiseDensity: 1e-9 W/Hz}
            geometry: line
            pathLoss: {type: fixed, sourceRelay: 0 dB, relayDestination: 0 dB}
            channel: flat
            power: {perNode: 10 mW}
            protocol: df
            allocators: [equal-power]
            trials: 10
            frames: {count: 1000}
            """;

    /** A frame carries one packet if both hops reach an SNR of 1.5. */
    private static final String ONE_LEVEL =
            "protocol={type: modulated, protocol: df, levels: [{snr: 1.7609125905568124 dB, bits: 2}]}";

    private static final double SERVICE = Math.exp(-0.3);

    /** {@code -Dseeds=N} measures the coverage more finely. */
    private static final int SEEDS = Integer.getInteger("seeds", 50);

    private static final Set<Feature> ALL = Set.of(Feature.values());

    @TempDir
    Path folder;

    private final List<Extension<?>> own = new ArrayList<>();

    private <T extends Component> void offer(Class<T> kind, String name, T plugin) {
        own.add(Extension.of(kind, name, "For a test.", () -> plugin));
    }

    /** Offers a metric that fails the trial where its assertions do. */
    private void offerAudit(Consumer<Outcome> audit) {
        offer(Metric.class, "audit", new Metric() {
            @Override
            public OptionalDouble measure(Outcome outcome) {
                audit.accept(outcome);
                return OptionalDouble.of(1);
            }

            @Override
            public Set<Feature> understands() {
                return ALL;
            }
        });
    }

    private Results run(String... settings) throws IOException {
        Relaylab relaylab = Relaylab.at(Built.installation());
        relaylab = own.isEmpty() ? relaylab : relaylab.withPlugin(() -> own);
        for (String setting : settings) {
            relaylab = relaylab.with(setting.split("=", 2)[0], setting.split("=", 2)[1]);
        }
        return relaylab.run(
                Files.writeString(folder.resolve("study.yaml"), ONE_RELAY), Files.createTempDirectory(folder, "out"));
    }

    private static double mean(Results results, String metric) {
        assertThat(results.failures()).isEmpty();
        return results.mean(0, results.allocators().get(0), metric).orElseThrow();
    }

    private void assertCovers(double truth, String metric, String... settings) throws IOException {
        List<String> all = new ArrayList<>(List.of(settings));
        all.add("sweep.seed={from: 1, to: " + SEEDS + ", step: 1}");
        Results results = run(all.toArray(String[]::new));

        long covered = IntStream.range(0, SEEDS)
                .filter(seed -> results.low(seed, "equal-power", metric).orElseThrow() <= truth
                        && truth <= results.high(seed, "equal-power", metric).orElseThrow())
                .count();
        double mean = IntStream.range(0, SEEDS)
                .mapToDouble(seed -> results.mean(seed, "equal-power", metric).orElseThrow())
                .average()
                .orElseThrow();
        System.out.printf("%s: %.6g for %.6g, and %d of %d intervals cover it%n", metric, mean, truth, covered, SEEDS);
        assertThat(mean).isCloseTo(truth, withinPercentage(2));
        assertThat(covered).isGreaterThanOrEqualTo((long) Math.ceil(0.92 * SEEDS));
    }

    private static Allocation relaying(double watts) {
        return Allocation.of(new int[] {0}, new int[] {0}, new double[] {0.01}, new double[] {watts});
    }

    @Test
    void theDelayIsThatOfAQueueWithGeometricService() throws IOException {
        assertCovers(
                1e-3 * (2 - 0.5) / (2 * (SERVICE - 0.5)),
                "delay",
                ONE_LEVEL,
                "state={type: queues, load: 0.5 bit/s/Hz}",
                "metrics=delay");
    }

    @Test
    void aBatteryThatIsFullInAShareOfTheFramesGivesThatShareOfTheRate() throws IOException {
        double e1OfOneFifth = 1.222650544183893;

        assertCovers(
                0.3 * Math.exp(0.2) * e1OfOneFifth / (2 * Math.log(2)),
                "rate",
                "frames.count=200",
                "state={type: batteries, capacity: 5 uJ, harvest: 10 mW, probability: 0.3}");
    }

    @Test
    void theIntervalOfAnOutageAllowsForFramesThatDependOnEachOther() throws IOException {
        assertCovers(
                1 - Math.exp(-0.6),
                "outage",
                "frames={count: 500, doppler: 20 Hz}",
                "metrics={type: outage, target: 1 bit/s/Hz}");
    }

    @Test
    void whereNoFrameHadAnOutageTheIntervalIsStillOpen() throws IOException {
        Results results = run("frames.count=20", "metrics={type: outage, target: 1e-9 bit/s/Hz}");

        assertThat(mean(results, "outage")).isZero();
        assertThat(results.high(0, "equal-power", "outage").orElseThrow()).isBetween(0.25, 0.3);
    }

    @Test
    void anOverloadedQueueHasNoMeanDelayUnlessItsBufferDropsTheExcess() throws IOException {
        String metrics = "metrics=[delay, backlog, throughput, dropped]";
        Results endless = run(ONE_LEVEL, metrics, "state={type: queues, load: 1 bit/s/Hz}");
        Results finite = run(ONE_LEVEL, metrics, "state={type: queues, load: 1 bit/s/Hz, buffer: 20}");

        for (String metric : List.of("delay", "backlog")) {
            assertThat(endless.mean(0, "equal-power", metric)).isEmpty();
            assertThat(endless.unstable(0, "equal-power", metric)).isEqualTo(10);
            assertThat(finite.unstable(0, "equal-power", metric)).isZero();
        }
        assertThat(endless.toString()).contains("(10 unstable)");
        assertThat(mean(endless, "throughput")).isCloseTo(SERVICE, within(0.015));
        assertThat(mean(endless, "dropped")).isZero();
        assertThat(mean(finite, "dropped")).isCloseTo(1 - SERVICE, within(0.02));
    }

    @Test
    void oneUnstableEpisodeLeavesNoMeanOfTheOthers() throws IOException {
        Results results = run(
                ONE_LEVEL,
                "metrics=delay",
                "state={type: queues, load: 0.86 bit/s/Hz}",
                "frames.count=800",
                "trials=20");

        assertThat(results.unstable(0, "equal-power", "delay")).isBetween(1L, 19L);
        assertThat(results.mean(0, "equal-power", "delay")).isEmpty();
    }

    @Test
    void bitsAndJoulesAreConservedAndNoBatteryIsOverdrawn() throws IOException {
        SplittableRandom random = new SplittableRandom(24);
        for (int round = 0; round < 8; round++) {
            int buffer = random.nextInt(1, 9);
            int packet = random.nextInt(1, 3000);
            double capacity = random.nextDouble(1e-6, 3e-5);
            double harvest = random.nextDouble(1e-4, 4e-3);
            double probability = random.nextDouble(0.1, 1);
            own.clear();
            offerAudit(outcome -> {
                auditBits(outcome, packet, buffer);
                auditJoules(outcome, capacity, harvest * 2e-3 / probability);
            });

            Results results = run(
                    "seed=" + round,
                    "trials=2",
                    "frames={count: 60, warmUp: 0, length: 2 ms" + (round % 2 == 0 ? "}" : ", doppler: 30 Hz}"),
                    "network={relays: %d, subcarriers: %d, users: %d, noiseDensity: 1e-9 W/Hz}"
                            .formatted(random.nextInt(1, 4), random.nextInt(1, 5), random.nextInt(1, 4)),
                    "geometry=square",
                    "protocol="
                            + List.of("af", "df", "{type: improved, protocol: df}")
                                    .get(round % 3),
                    "state=[{type: queues, load: %s bit/s/Hz, packet: %d bit, buffer: %d}, "
                                    .formatted(random.nextDouble(1), packet, buffer)
                            + "{type: batteries, nodes: all, capacity: %s J, harvest: %s W, probability: %s}]"
                                    .formatted(capacity, harvest, probability),
                    "allocators=[joint, equal-power, {type: imperfect-csi, correlation: 0.5}]",
                    "metrics=[audit, throughput]");

            assertThat(mean(results, "audit")).isOne();
            assertThat(mean(results, "throughput")).isPositive();
        }
    }

    private static void auditBits(Outcome outcome, double packet, int buffer) {
        Frame frame = outcome.problem().frame().orElseThrow();
        for (int user = 0; user < outcome.userRates().length; user++) {
            double before = frame.state("backlog")[user];
            double after = frame.stateAfter("backlog")[user];
            double sent = frame.stateAfter("sent")[user];
            double arrived = frame.stateAfter("arrived")[user];

            assertThat(sent).isCloseTo(Math.min(before, outcome.userRates()[user] * 2000), within(1e-9));
            assertThat(after).isCloseTo(before - sent + arrived, within(1e-9)).isBetween(0.0, buffer * packet + 1e-5);
            assertThat(arrived % packet).isZero();
            if (frame.stateAfter("dropped")[user] > 0) {
                assertThat(after + packet).isGreaterThan(buffer * packet);
            }
        }
    }

    private static void auditJoules(Outcome outcome, double capacity, double harvest) {
        Frame frame = outcome.problem().frame().orElseThrow();
        double[] watts = outcome.allocation().spent(outcome.problem().budget());
        for (int node = 0; node < watts.length; node++) {
            String array = node == 0 ? "sourceEnergy" : "energy";
            double left = frame.state(array)[Math.max(0, node - 1)] - watts[node] * 1e-3;
            double after = frame.stateAfter(array)[Math.max(0, node - 1)];

            assertThat(left).isGreaterThan(-1e-9 * capacity);
            assertThat(watts[node]).isLessThan(0.01 * (1 + 1e-9));
            assertThat(Math.min(Math.abs(after - left), Math.abs(after - Math.min(capacity, left + harvest))))
                    .isLessThan(1e-9 * capacity);
        }
    }

    @Test
    void allAllocatorsMeetTheSameArrivalsAndHarvests() throws IOException {
        offer(Allocator.class, "mute", problem -> relaying(0));
        offer(Metric.class, "offered", outcome -> {
            Frame frame = outcome.problem().frame().orElseThrow();
            double harvested = frame.stateAfter("energy")[0]
                    - frame.state("energy")[0]
                    + outcome.allocation().relayPower(0) * 5e-4;
            double bits = frame.stateAfter("arrived")[0] + frame.stateAfter("dropped")[0];
            return OptionalDouble.of(frame.number() * (bits + Math.rint(harvested * 1e7)));
        });

        Results results = run(
                "frames.count=50",
                "allocators=[equal-power, mute]",
                "metrics=offered",
                "state=[{type: queues, load: 1 bit/s/Hz, buffer: 3}, {type: batteries, capacity: 1 J, harvest: 1 mW, probability: 0.5}]");

        assertThat(mean(results, "offered"))
                .isPositive()
                .isEqualTo(results.mean(0, "mute", "offered").orElseThrow());
    }

    @Test
    void theRefereeHoldsAnAllocatorToItsBatteryAndAStateToItsContract() throws IOException {
        offer(
                Allocator.class,
                "spendthrift",
                problem -> relaying(problem.frame().orElseThrow().number() < 3 ? 0 : 0.01));
        offer(State.class, "generous", new State() {
            @Override
            public List<ArrayColumn> arrays() {
                return List.of(ArrayColumn.of("gift", ArrayColumn.Kind.AMOUNT, ""));
            }

            @Override
            public void advance(Outcome outcome, Map<String, double[]> arrays, Draws draws) {}

            @Override
            public Problem tighten(Problem problem) {
                return problem.with(Budget.perNode(1, new double[] {1}));
            }
        });

        assertThat(run("allocators=spendthrift", "state={type: batteries, capacity: 1 J, harvest: 1 mW}")
                        .failures())
                .singleElement()
                .asString()
                .contains("failed in 10 trials: in frame 3, ", "relay 0 uses 0.01 W of its 0.006");
        assertThat(run("state=generous").failures())
                .singleElement()
                .asString()
                .contains("in frame 0, ", "tighten() may only lower budgets");
    }

    @Test
    void eachEpisodeAndEachUserOfAWrapperHasAMemoryOfItsOwn() throws IOException {
        offer(Allocator.class, "counter", new Allocator() {
            @Override
            public Allocation allocate(Problem problem) {
                Frame frame = problem.frame().orElseThrow();
                int[] calls = frame.memory(this, () -> new int[1]);

                assertThat(calls[0]++).isEqualTo(frame.number());
                assertThat(frame.state("backlog")).hasSize(1);
                assertThat(frame.last()
                                .map(last ->
                                        last.problem().frame().orElseThrow().number() + 1)
                                .orElse(0))
                        .isEqualTo(frame.number());
                return relaying(0.01);
            }
        });

        Results results = run(
                "network.users=3",
                "geometry=square",
                "frames.count=20",
                "state={type: queues, load: 0.1 bit/s/Hz}",
                "allocators={type: scaled, allocator: {type: one-user, allocator: counter}}");

        assertThat(mean(results, "rate")).isPositive();
    }

    @Test
    void servingTheUsersInTurnIsFairInTheLongRun() throws IOException {
        offer(Allocator.class, "turns", new Allocator() {
            @Override
            public Allocation allocate(Problem problem) {
                return relaying(0.01).givenTo(problem.frame().orElseThrow().number() % 2);
            }

            @Override
            public Set<Feature> understands() {
                return ALL;
            }
        });

        Results results = run(
                "network.users=2",
                "geometry=square",
                "allocators=turns",
                "objective=proportional-fair",
                "metrics=[rate, power, objective, worst-user-rate, user-fairness, energy-efficiency]");

        double rate = mean(results, "rate");
        assertThat(mean(results, "user-fairness")).isGreaterThan(0.995);
        assertThat(mean(results, "objective")).isBetween(0.495 * rate, 0.5 * rate);
        assertThat(mean(results, "worst-user-rate")).isBetween(0.47 * rate, 0.5 * rate);
        assertThat(mean(results, "energy-efficiency")).isCloseTo(rate * 1e6 / 0.01, withinPercentage(1e-9));
    }

    @Test
    void aFrameThatMissesALeastRateStillCountsUnlessPowerIsTheObjective() throws IOException {
        Results free = run("frames.count=200");
        Results demanding = run("frames.count=200", "minRate=1 bit/s/Hz", "metrics=[rate, unmet]");
        Results thrifty =
                run("frames.count=200", "minRate=1 bit/s/Hz", "objective=min-power", "metrics=[power, unmet]");

        assertThat(mean(demanding, "rate")).isEqualTo(mean(free, "rate"));
        assertThat(mean(demanding, "unmet")).isCloseTo(1 - Math.exp(-0.6), within(0.03));
        assertThat(demanding.unmet(0, "equal-power")).isZero();
        assertThat(thrifty.mean(0, "equal-power", "power")).isEmpty();
        assertThat(thrifty.unmet(0, "equal-power")).isEqualTo(10);
        assertThat(mean(thrifty, "unmet")).isEqualTo(mean(demanding, "unmet"));
    }

    @Test
    void aMetricOfTheLongRunGetsTheMeasuredFramesAgainAndWhatTheBatteriesCanGive() throws IOException {
        offer(
                Metric.class,
                "gain",
                outcome -> OptionalDouble.of(outcome.problem().network().sourceRelay(0, 0)));
        offer(Metric.class, "again", new Metric() {
            @Override
            public OptionalDouble measure(Outcome outcome) {
                return OptionalDouble.empty();
            }

            @Override
            public boolean isLongRun() {
                return true;
            }

            @Override
            public OptionalDouble measureEpisode(Episode episode) {
                List<Double> gains = new ArrayList<>();
                episode.problems()
                        .forEach(problem -> gains.add(problem.network().sourceRelay(0, 0)));

                assertThat(episode.problems().sample(2))
                        .allMatch(problem -> problem.budget().relay(0) == 0.01)
                        .extracting(problem -> problem.network().sourceRelay(0, 0))
                        .containsExactly(gains.get(0), gains.get(250));
                // It is full after the warm-up, and the last frame's harvest comes too late.
                assertThat(episode.problems().meanBudget().relay(0))
                        .isCloseTo((3e-6 + 499 * 1e-6) / 5e-4 / 500, withinPercentage(1e-9));
                return OptionalDouble.of(gains.stream().reduce(0.0, Double::sum) / gains.size());
            }
        });

        Results results = run(
                "trials=2",
                "frames={count: 500, doppler: 20 Hz}",
                "state={type: batteries, capacity: 3 uJ, harvest: 1 mW}",
                "metrics=[gain, again]");

        assertThat(mean(results, "again")).isEqualTo(mean(results, "gain"));
    }
}
