package org.relaylab.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.testing.TestJar;

/** Formulas and the variables of a path, as a user meets them. */
class FormulaIT {
    private static final String STUDY = """
            trials: 3
            network: {relays: 2, subcarriers: 4}
            channel: iid-rayleigh
            power: {perNode: 10 dBm}
            allocators: [equal-power]
            metrics: [rate]
            figures: []
            """;

    private static final String TWO_WAY = "{type: formula, powers: {pB: destination}, where: {y: a2i*pB, z: a1j*p2},"
            + " nats: ln(1 + u*v/(1 + u + y + v)) + ln(1 + y*z/(1 + u + y + z))}";

    /** At 1 W each, u = 8, v = 4 and w = 0. */
    private static final String NETWORK =
            "{\"gains\": {\"sourceRelay\": [[8]], \"relayDestination\": [[4]], \"direct\": [0]}, \"power\": %s}";

    private static final String ANSWER =
            "{\"pairing\": [0], \"relay\": [0], \"sourcePower\": [%s], \"relayPower\": [%s]%s}";

    @TempDir
    Path folder;

    private Commands commands;

    @BeforeEach
    void start() {
        commands = new Commands(folder);
        commands.write("study.yaml", STUDY);
    }

    private static double number(String json, String key) {
        Matcher found = Pattern.compile("\"" + key + "\": \\[?([-\\d.eE]+)").matcher(json);
        assertThat(found.find()).as("%s in %s", key, json).isTrue();
        return Double.parseDouble(found.group(1));
    }

    /** Returns the means of the rows of the summary that hold these cells. */
    private List<Double> means(String... cells) {
        List<List<String>> rows = commands.read("results/summary.csv")
                .lines()
                .map(line -> List.of(line.split(",", -1)))
                .toList();
        return rows.stream()
                .filter(row -> row.containsAll(Arrays.asList(cells)))
                .map(row -> Double.valueOf(row.get(rows.get(0).indexOf("mean"))))
                .toList();
    }

    private String scored(String protocol, String power, String answer) {
        commands.write("network.json", NETWORK.formatted(power));
        commands.write("answer.json", answer);
        commands.run("score @network.json @answer.json --to @scored.jsonl --protocol", protocol)
                .expect(0);
        return commands.read("scored.jsonl");
    }

    @Test
    void aSweptConstantLeadsFromAfToLessOnTheSameNetworks() {
        commands.write(
                "study.yaml",
                STUDY.replace("[equal-power]", "[equal-power, {type: equal-power, label: af, protocol: af}]") + """
                protocol:
                  type: formula
                  where: {kappa: 0.1, e: kappa^2}
                  snr: w/(e*w + 1) + u*v/((2*e + e^2)*u*v + (1 + e)*(u + v) + 1)
                sweep: {protocol.where.kappa: [0, 0.1, 0.3]}
                """);

        commands.run("run @study.yaml --out @results").expect(0);

        assertThat(means("equal-power").get(0)).isCloseTo(means("af").get(0), withinPercentage(1e-9));
        assertThat(means("equal-power").get(1))
                .isLessThan(means("equal-power").get(0))
                .isGreaterThan(means("equal-power").get(2));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"af|w + u*v/(1 + u + v)", "af-high-snr|w + u*v/(u + v)", "df|max(w, min(u, w + v))"})
    void aBundledProtocolAndItsFormulaGiveOneRateAlsoWhenImproved(String name, String snr) {
        commands.run("run @study.yaml --out @results --set", """
                allocators=[{type: equal-power, label: a, protocol: {type: improved, protocol: %s}},
                  {type: equal-power, label: b, protocol: {type: improved, protocol: {type: formula, snr: '%s'}}}]""".formatted(name, snr))
                .expect(0);

        assertThat(means("b").get(0)).isCloseTo(means("a").get(0), withinPercentage(1e-9));
    }

    @Test
    void aMetricKnowsTheRateTheNoiseAndTheProtocolsNames() {
        commands.write(
                "study.yaml",
                STUDY.replace("metrics: [rate]", """
                protocol: {type: formula, where: {g: w + u*v/(1 + u + v)}, bits: log2(1 + g)}
                metrics:
                  - rate
                  - {type: formula, label: half, value: bits/2}
                  - {type: formula, label: same, value: (1 + snr)/(1 + g), over: max}
                  - {type: formula, label: source, value: p1/ten, where: {ten: 10 mW}, over: sum}
                  - {type: formula, label: noise, value: noise}""")
                        .replace("subcarriers: 4", "subcarriers: 4, bandwidth: 2 MHz, noiseDensity: 1e-20 W/Hz"));

        commands.run(
                        "run @study.yaml --out @results --set",
                        "allocators=[{type: imperfect-csi, correlation: 0.9, allocator: equal-power}]")
                .expect(0);

        assertThat(means("half").get(0)).isCloseTo(means("rate").get(0), withinPercentage(1e-9));
        assertThat(means("same").get(0)).isCloseTo(1, withinPercentage(1e-9));
        assertThat(means("source").get(0)).isCloseTo(1, withinPercentage(1e-9));
        assertThat(means("noise").get(0)).isCloseTo(5e-15, withinPercentage(1e-9));
    }

    /** The first has its top at a kink, the second next to 0, and the third at t = 2/3. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[s]|min((1 - s)*u, s*v)|0.6666667|2.6666667",
                "[s]|s*(1 - s)^999*u|0.001|0.002944508",
                "[s, t]|s*(1 - s)*t^2*(1 - t)*u|0.5|0.2962963"
            })
    void anUnsetShareTakesItsBestValue(String shares, String bits, double share, double best) {
        String scored = scored(
                "{type: formula, shares: " + shares + ", bits: '" + bits + "'}",
                "{\"perNode\": \"1 W\"}",
                ANSWER.formatted(1, 1, ""));

        assertThat(number(scored, "s")).isCloseTo(share, withinPercentage(0.02));
        assertThat(number(scored, "rate")).isCloseTo(best / 2, withinPercentage(1e-4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            destination | {"source": "1 W", "relays": "1 W", "destination": "3 W"} | 1 | 1 | 1 | 1 | 3
            destination | {"perNode": "2 W"} | 1 | 1 | 1 | 1 | 2
            destination | {"total": "3 W"} | 2 | 1 | 1.3333333333 | 0.6666666667 | 1
            destination | {"total": "3 W"} | 1 | 0.5 | 1 | 0.5 | 1
            source | {"perNode": "2 W"} | 2 | 2 | 1 | 2 | 1
            relay | {"perNode": "2 W"} | 2 | 2 | 2 | 1 | 1
            """)
    void anUnsetPowerTakesAnEvenPartOfItsPoolAndTheOthersMakeRoom(
            String payer,
            String power,
            double givenFirst,
            double givenSecond,
            double first,
            double second,
            double further) {
        String scored = scored(
                "{type: formula, powers: {q: " + payer + "}, bits: p1 + 10*p2 + 100*q}",
                power,
                ANSWER.formatted(givenFirst, givenSecond, ""));

        assertThat(number(scored, "q")).isCloseTo(further, withinPercentage(1e-7));
        assertThat(number(scored, "rate")).isCloseTo((first + 10 * second + 100 * further) / 2, withinPercentage(1e-7));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"perNode": "1 W"} | 1 | , "variables": {"pB": [1.5]} | the destination uses 1.5 W of its 1.0 W
            {"total": "3 W"} | 1 | , "variables": {"pB": [1.5]} | the network uses 3.5 W of its 3.0 W
            {"total": "3 W"} | 9 | '' | the network uses 10.0 W of its 3.0 W
            {"source": "1 W", "relays": "1 W"} | 1 | '' | the destination sends, but has no budget
            """)
    void theRefereeCountsAFurtherPower(String power, double source, String variables, String message) {
        commands.write("network.json", NETWORK.formatted(power));
        commands.write("answer.json", ANSWER.formatted(source, 1, variables));

        var result = commands.run("score @network.json @answer.json --protocol", TWO_WAY);

        assertThat(result.status()).isPositive();
        assertThat(result.out() + result.err()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jsonl", "mat", "npz"})
    void theDestinationsBudgetAndItsPowerPassThroughFiles(String ending) {
        commands.write("study.yaml", STUDY + "protocol: " + TWO_WAY + "\nsweep: {power.destination: [2 mW]}");

        commands.run("draw @study.yaml --to @drawn." + ending).expect(0);
        commands.run(
                        "solve @drawn." + ending + " --allocator equal-power --to @solved." + ending + " --protocol",
                        TWO_WAY)
                .expect(0);
        commands.run("score @drawn." + ending + " @solved." + ending + " --to @scored.jsonl --protocol", TWO_WAY)
                .expect(0);

        assertThat(commands.read("scored.jsonl")).contains("\"pB\": [5.0E-4, 5.0E-4, 5.0E-4, 5.0E-4]");
        commands.run("solve @drawn." + ending + " --allocator joint --protocol af")
                .expect(0);
    }

    @Test
    void drawnNetworksHaveTheDestinationsBudgetIfAnyAllocatorNeedsIt() {
        String allocators = "[equal-power, {type: equal-power, label: both, protocol: " + TWO_WAY + "}]";
        commands.write("study.yaml", STUDY.replace("[equal-power]", allocators));
        commands.run("run @study.yaml --out @results").expect(0);
        List<Double> drawn = means("both");

        commands.run("draw @study.yaml --to @drawn.npz").expect(0);
        commands.write("stored.yaml", "networks: drawn.npz\nallocators: " + allocators);
        commands.run("run @stored.yaml --out @results --fresh").expect(0);

        assertThat(means("both")).hasSize(1).isEqualTo(drawn);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0.2", "1"})
    void optimalPowersUnderAFormulaSpendAsLittleAsUnderItsClosedForm(String leastRate) {
        commands.write("study.yaml", """
                trials: 12
                network: {relays: 2, subcarriers: 3}
                channel: iid-rayleigh
                power: {perNode: 10 dBm}
                objective: min-power
                minRate: %s bit/s/Hz
                allocators:
                  - {type: composed, label: closed, protocol: af-high-snr}
                  - {type: composed, label: typed, protocol: {type: formula, snr: w + u*v/(u + v)}}
                metrics: [power]
                """.formatted(leastRate));

        commands.run("run @study.yaml --out @results").expect(0);

        assertThat(means("typed").get(0)).isCloseTo(means("closed").get(0), withinPercentage(0.1));
    }

    @Test
    void whereOnlyPowerCountsEqualPowerTurnsAFurtherPowerDownToo() {
        commands.write("study.yaml", STUDY + "objective: min-power\nminRate: 0.5 bit/s/Hz\nprotocol: " + TWO_WAY);

        commands.run(
                        "run @study.yaml --out @results --set",
                        "metrics=[rate, {type: formula, label: ratio, value: pB/p1}]")
                .expect(0);

        assertThat(means("rate").get(0)).isCloseTo(0.5, withinPercentage(0.01));
        assertThat(means("ratio").get(0)).isCloseTo(1, withinPercentage(1e-9));
    }

    @Test
    void anEpisodeOfAFormulaWithNoProofHasNoGap() {
        // The difference hides from the proof that the fraction stays bounded near u = v = 0.
        commands.write("study.yaml", STUDY.replace("[rate]", "[rate, gap]") + """
                frames: 2
                protocol: {type: formula, snr: u*u*v/(u*v + u*u - u*v/2)}
                """);

        assertThat(commands.run("run @study.yaml --out @results").expect(0).out())
                .contains("gap: no values");
    }

    @Test
    void aSingleEstimateIsPrintedWithNoInterval() {
        commands.write(
                "study.yaml",
                STUDY.replace("trials: 3", "trials: 1").replace("[rate]", "[{type: outage, target: 2 bit/s/Hz}]")
                        + """
                sampling: splitting
                protocol: {type: formula, snr: w + u*v/(1 + u + v)}
                """);

        assertThat(commands.run("run @study.yaml --out @results").expect(0).out())
                .contains("outage")
                .doesNotContain("NaN");
    }

    @Test
    void anEpisodeWhoseDestinationSendsHasALongRunBound() {
        commands.write(
                "study.yaml", STUDY.replace("[rate]", "[gap]").replace("trials: 3", "trials: 1") + """
                frames: {count: 4}
                state: [{type: batteries, nodes: relays, capacity: 5 uJ, harvest: 2 mW, probability: 0.5}]
                protocol:\s""" + TWO_WAY);

        commands.run("run @study.yaml --out @results").expect(0);

        assertThat(means("gap").get(0)).isBetween(0.0, 0.6);
    }

    @Test
    void aDestinationThatSendsLivesOnItsBatteryToo() {
        commands.write("study.yaml", STUDY + """
                frames: {count: 4, warmUp: 1}
                state: [{type: batteries, nodes: all, capacity: 5 uJ, harvest: 1 mW}]
                protocol:\s""" + TWO_WAY);

        commands.run("run @study.yaml --out @results --set", "metrics=[{type: formula, value: pB, over: sum}]")
                .expect(0);

        // It harvests 1 mW for a whole frame, and sends for half of one.
        assertThat(means("formula").get(0)).isCloseTo(0.002, withinPercentage(1e-9));
    }

    @Test
    void withEmptyQueuesMaxWeightSilencesTheDestinationToo() {
        commands.write(
                "study.yaml", STUDY.replace("[rate]", "[power]").replace("equal-power", "max-weight") + """
                frames: {count: 1, warmUp: 0}
                state: [{type: queues, load: 1 bit/s/Hz}]
                protocol:\s""" + TWO_WAY);

        commands.run("run @study.yaml --out @results").expect(0);

        assertThat(means("power")).containsExactly(0.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"imperfect-csi, correlation: 0", "outdated-csi"})
    void anUnsetShareKnowsOnlyTheGainsThatItsAllocatorSees(String wrapper) {
        // The best share is q, and the metric is 0 exactly where the share was chosen on the true gains.
        commands.write("study.yaml", STUDY + """
                frames: {count: 2, warmUp: 1}
                protocol: {type: formula, shares: [s], where: {q: a3/(a3 + mean.a3)}, snr: w*(1 - (s - q)^2)}
                """);

        commands.run(
                        "run @study.yaml --out @results --set",
                        "metrics=[{type: formula, value: abs(s - q)}]",
                        "--set",
                        "allocators=[equal-power, {type: " + wrapper + ", label: blind, allocator: equal-power}]")
                .expect(0);

        assertThat(means("equal-power").get(0)).isLessThan(0.001);
        assertThat(means("blind").get(0)).isGreaterThan(0.1);
    }

    @Test
    void aKeptPowerCountsInALaterMetricAndReplayShowsIt() {
        commands.write("study.yaml", STUDY + "keep: allocations\nprotocol: " + TWO_WAY);
        commands.run("run @study.yaml --out @results").expect(0);

        commands.run(
                        "run @study.yaml --out @results --set",
                        "metrics=[power, {type: formula, value: p1 + p2 + pB, over: sum}, {type: formula, label: back, value: pB}]")
                .expect(0);

        assertThat(means("back").get(0)).isCloseTo(0.0025, withinPercentage(1e-9));
        assertThat(means("power").get(0)).isCloseTo(means("formula").get(0), withinPercentage(1e-9));
        assertThat(commands.run("replay @results --trial 0").expect(0).out()).contains("pB [mW]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            where:;  a: 1;  b: kapa;snr: u | "" | study.yaml:12: protocol 'formula': `where.b`, at character 1: unknown name 'kapa'
            where: {a: 1};snr: b*u | "" | study.yaml:11: protocol 'formula': `snr`, at character 1: unknown name 'b'
            snr: u;bits: u | "" | give exactly one of `snr`, `bits` and `nats`
            nats: ln(1 + u) - ln(1 + w) | "" | A rate cannot be negative
            snr: u/v | "" | gives Infinity nats
            snr: sqrt(u - v) | "" | gives NaN nats
            snr: a1*a2/(a1 + a2) | "" | With no power, the rate must be 0
            snr: eev.a3*p1 | listeners: {eve: [1 km, 1 km]} | there is no listener 'eev'. Did you mean 'eve'?
            shares: [a, b, c, d, f];snr: a*b*c*d*f*u | "" | the limit is 4
            shares: [s];snr: u | "" | names s, but the rate does not depend on it
            shares: [relay];snr: relay*u | "" | files use the name of the variable 'relay'
            powers: {q: sink};snr: q | "" | Use one of: source, relay, destination
            powers: {q: source};snr: q | sweep: {network.users: [2]} | cannot be used with several users
            where: {kappa: 1};snr: kappa*u | sweep: {protocol.where.kapa: [1, 2]} | has no name 'kapa'. Did you mean 'kappa'?
            """)
    void aMistakeIsRefusedBeforeTheRun(String options, String more, String message) {
        commands.write(
                "study.yaml", STUDY + "protocol:\n  type: formula\n  " + options.replace(";", "\n  ") + "\n" + more);

        assertThat(commands.run("check @study.yaml").expect(2).err()).contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {type: formula, snr: noise*u} | names noise, which only networks
            {type: formula, snr: mean.a1*p1} | names mean.a1, which only networks
            {type: formula, snr: min(u, v)} | put a formula that has a comma in quotes
            {type: improved, protocol: {type: formula, shares: [s], snr: s*u}} | Use it without `improved`
            """)
    void solveRefusesWhatItCannotUse(String protocol, String message) {
        commands.write("network.json", NETWORK.formatted("{\"perNode\": \"1 W\"}"));

        assertThat(commands.run("solve @network.json --allocator equal-power --protocol", protocol)
                        .expect(2)
                        .err())
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            s | public boolean neverFalls() { return true; } | ''
            (1 - s) | public boolean neverFalls() { return true; } | So neverFalls() must be false
            (1 - s) | public Optional<UpperRate> upperRate() { return Optional.of((low, high) -> high.directGain() * high.sourcePower()); } | ''
            (1 - s) | public Optional<UpperRate> upperRate() { return Optional.of((low, high) -> rate(high)); } | No rate in a box may pass that
            s | public Optional<Formula> formula() { return Optional.of(Formula.of(Formula.Gives.SNR, "s*w")); } | ''
            s | public Optional<Formula> formula() { return Optional.of(Formula.of(Formula.Gives.SNR, "w")); } | but formula() gives
            """)
    void verifyTestsWhatAJavaProtocolStates(String factor, String statement, String fault) throws IOException {
        TestJar.compile("""
                package mine;
                import java.util.*;
                import org.relaylab.api.*;
                public class Mine implements Plugin, Protocol {
                    static final ArrayColumn S = ArrayColumn.share("s");
                    public List<ArrayColumn> variables() { return List.of(S); }
                    public double snr(RelayPath path) { double s = path.get(S); return %s * path.directGain() * path.sourcePower(); }
                    public List<Extension<?>> extensions() { return List.of(Extension.of(Protocol.class, "mine", "", Mine::new)); }
                    %s
                }
                """.formatted(factor, statement)).writeTo(folder.resolve("mine.jar"));

        var verified = commands.run("verify @mine.jar --out @failures").expect(fault.isEmpty() ? 0 : 1);

        assertThat((verified.out() + verified.err()).replaceAll("\\s+", " ")).contains(fault);
        boolean spoilsProofs = !fault.isEmpty() && !statement.contains("Formula");
        commands.run("check @study.yaml --set plugins=" + folder.resolve("mine.jar") + " --set protocol=mine")
                .expect(spoilsProofs ? 2 : 0);
    }
}
