package org.relaylab.host.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.relaylab.api.Command;
import org.relaylab.api.Extension;
import org.relaylab.api.Metric;
import org.relaylab.api.Option;
import org.relaylab.api.Outcome;
import org.relaylab.api.Plugin;
import org.relaylab.api.units.Seconds;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.documents.YamlWriter;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Kind;

class BinderTest {
    enum Mode {
        EXACT,
        HIGH_SNR
    }

    record Span(
            int from,
            @Option(doc = "The end.", orElse = "9") int to) {
        Span {
            if (from > to) {
                throw new IllegalArgumentException("from is above to. Swap them");
            }
        }
    }

    record Everything(
            @Option(doc = "A time.", orElse = "1 us") Seconds delay,
            @Option(doc = "A choice.", orElse = "exact") Mode mode,
            Optional<Boolean> flag,
            Optional<List<Span>> spans,
            Optional<Path> file,
            Optional<Command> command,
            Optional<Metric> inner) {}

    record Noted(String note, Command command) {}

    record Endless(
            @Option(doc = "Itself.", orElse = "endless") Metric inner) {}

    record Unreadable(
            @Option(doc = "No option type.", orElse = "x") Thread thread) {}

    record Probe(Record options, List<Record> closed) implements Metric, AutoCloseable {
        @Override
        public OptionalDouble measure(Outcome outcome) {
            return OptionalDouble.empty();
        }

        @Override
        public void close() {
            closed.add(options);
        }
    }

    @TempDir
    Path folder;

    private final List<Record> closed = new ArrayList<>();
    private final Plugin probes = () -> List.of(
            offer("probe", Everything.class),
            offer("span", Span.class),
            offer("noted", Noted.class),
            offer("endless", Endless.class),
            offer("unreadable", Unreadable.class));
    private final Catalog catalog = new Catalog(List.of(), notice -> {}).with(probes);

    private <O extends Record> Extension<Metric> offer(String name, Class<O> options) {
        return Extension.of(Metric.class, name, "Keeps its options.", options, given -> new Probe(given, closed));
    }

    private Spec bind(String text, boolean allowCommands) {
        return new Binder(catalog, new InputFiles(allowCommands))
                .plugin(Documents.yaml(text, new Location("e.yaml", 0, folder)), Kind.METRIC, "metric");
    }

    private Everything made(String text) {
        Spec spec = bind(text, true);
        try (PluginInstances instances = new PluginInstances()) {
            return (Everything) ((Probe) instances.get(spec, Metric.class)).options();
        }
    }

    @Test
    void eachOptionArrivesAsItsTypeAndEveryPluginIsClosed() {
        Everything options = made("{type: probe, Delay: 300ns, mode: high_snr, flag: no,"
                + " spans: [{from: 1e0}, {from: 2, to: 3}], inner: {type: span, from: 4}}");

        assertThat(options.delay()).isEqualTo(new Seconds(3e-7));
        assertThat(options.mode()).isEqualTo(Mode.HIGH_SNR);
        assertThat(options.flag()).hasValue(false);
        assertThat(options.spans()).hasValue(List.of(new Span(1, 9), new Span(2, 3)));
        assertThat(options.file()).isEmpty();
        assertThat(closed).containsExactly(new Span(4, 9), options);
    }

    @Test
    void theEffectivePluginHasItsDefaultsAndPlainSpelling() {
        assertThat(YamlWriter.inline(
                        bind("{TYPE: Probe, spans: {from: 01}}", false).effective()))
                .isEqualTo("{type: probe, delay: 1 us, mode: exact, spans: {from: 1, to: 9}}");
    }

    @Test
    void textThatLooksLikeANumberKeepsItsQuotes() {
        assertThat(YamlWriter.inline(bind("{type: noted, note: '010', command: [echo, '1e3']}", true)
                        .effective()))
                .containsPattern("note: ['\"]010['\"]")
                .containsPattern("echo, ['\"]1e3['\"]");
    }

    @Test
    void theFingerprintFollowsValuesAndFileContentsButNotSpellingOrNames() throws IOException {
        Files.writeString(folder.resolve("a"), "same");
        Files.writeString(folder.resolve("b"), "same");
        Files.writeString(folder.resolve("c"), "other");
        String fingerprint = bind("{type: probe, file: a}", false).fingerprint();

        assertThat(bind("{file: b, type: probe, delay: 1000 ns}", false).fingerprint())
                .isEqualTo(fingerprint);
        assertThat(bind("{type: probe, file: c}", false).fingerprint()).isNotEqualTo(fingerprint);
        assertThat(bind("{type: probe, file: a, delay: 1 ms}", false).fingerprint())
                .isNotEqualTo(fingerprint);
        assertThat(bind("{type: probe, file: a, inner: probe}", false).fingerprint())
                .isNotEqualTo(fingerprint);
    }

    @Test
    void aCommandIsSplitWithNoShellAndItsFilesAreInputs() throws IOException {
        Path script = Files.writeString(folder.resolve("my rule.py"), "");
        String text = "{type: probe, command: python3 'my rule.py' $HOME;}";

        assertThat(made(text).command().orElseThrow().words()).containsExactly("python3", script.toString(), "$HOME;");
        assertThat(bind(text, true).files()).containsExactly(script);
    }

    @Test
    void aPathTypedOnWindowsIsFound() throws IOException {
        Path file =
                Files.writeString(Files.createDirectory(folder.resolve("data")).resolve("a.csv"), "");

        assertThat(made("{type: probe, file: data\\a.csv}").file()).hasValue(file);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        porbe                            | :1: unknown metric 'porbe'. Did you mean 'probe'?
        {delay: 1 s}                     | :1: this metric has no `type`
        type: probe¶dealy: 1 s           | :2: unknown key 'dealy' in metric 'probe'. Did you mean 'delay'?
        type: probe¶delay: 1 s¶DELAY: 2s | :3: duplicate key 'DELAY'
        type: probe¶delay: -1 s          | :2: a time must be 0 or more
        type: probe¶mode: fast           | :2: unknown mode 'fast'. Use one of: exact, high-snr
        type: probe¶flag: maybe          | :2: 'maybe' is neither true nor false
        type: probe¶file: none.csv       | :2: there is no file
        type: probe¶command: [rm, x]     | :2: this would run the program `rm x`. If you trust it, add --allow-commands
        type: span¶from: 1.9             | :2: from must be a whole number
        type: span¶from: 3e9             | :2: from is 3e9, which is past the limit
        type: span¶to: 1¶from: 2         | :3: metric 'span': from is above to
        span                             | :1: metric 'span' needs the option `from`
        endless                          | :1: plugins hold each other without end
        unreadable                       | java.lang.Thread, which cannot be read. Its author must change that
        """)
    void aMistakeIsShownAtItsLineWithHowToFixIt(String text, String message) {
        assertThatThrownBy(() -> new PluginInstances().get(bind(text.replace('¶', '\n'), false), Metric.class))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("e.yaml:")
                .hasMessageContaining(message);
    }
}
