package org.relaylab.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.yaml.snakeyaml.Yaml;

class DocumentsTest {
    @TempDir
    Path folder;

    private Node read(String name, String text) throws IOException {
        return Documents.read(Files.write(folder.resolve(name), text.getBytes(UTF_8)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a:\n  b: 1 W\nc: [x, z]",
                "\uFEFF---\r\na: {b: 1 W}   # a note\r\nc:\r\n- x\r\n- z\r\n...\r\n",
                "a:\n\tb:\t1 W\nc:\n\t- x\n\t- z",
                "a:\n\tb: 1 W\n  # spaces from here on\nc:\n  - x\n  - z",
                "a:\n\u00A0\u00A0b:\u00A01\u202FW\nc:\n  – x\n  • z",
                "a: {b: “1 W”}\nc: [x; z]",
                "a: {<<: {b: 1 W}}\nc: [&first x, z]",
                "```yaml\na: {b: 1 W}\nc: [x, z]\n```",
                "{\"a\":{\"b\":\"1 W\"},\n\t\"c\":[\"x\",\"z\"]}"
            })
    void yamlMeansTheSameHoweverItWasTyped(String text) throws IOException {
        assertThat(YamlWriter.inline(read("e.yaml", text))).isEqualTo("{a: {b: 1 W}, c: [x, z]}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{\"a\": -1.5, \"b\": [\"x\"]}",
                "// a note\n{a: −1.5, 'b': ['x',],}",
                "{“a”:\u00A0-1.5, “b”: [“x”]}"
            })
    void jsonMeansTheSameHoweverItWasEdited(String text) throws IOException {
        assertThat(YamlWriter.inline(read("e.JSON", text))).isEqualTo("{a: -1.5, b: [x]}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        {a: 3,5, b: 2,5 dBm}   | {a: "3,5", b: "2,5 dBm"}
        {a: 1,000,000}         | {a: "1,000,000"}
        [2,5; 3,5 dB; 4]       | ["2,5", "3,5 dB", 4]
        [1,2,4]                | [1, 2, 4]
        ["a;b"]                | ["a;b"]
        [010, no, 1:30, 1e6]   | ["010", "no", "1:30", "1e6"]
        [64,128,256]           | [64, 128, 256]
        [256,128,64]           | [256, 128, 64]
        [1, 500]               | [1, 500]
        [1,50]                 | [1, 50]
        [0,05; 0,1]            | ["0,05", "0,1"]
        [08,09,10]             | ["08", "09", 10]
        [true, -0.5, 1e-9, "7"]| [true, -0.5, 1e-9, "7"]
        [&x {a: 1}, *x]        | [{a: 1}, {a: 1}]
        """)
    void valuesStayTheTextThatWasMeant(String typed, String meant) throws IOException {
        assertThat(YamlWriter.inline(read("e.yaml", typed))).isEqualTo(meant);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        e.yaml | My study¶a: 1                 | :1: this line is not `key: value`. If it is a title
        e.yaml | a: 1¶b = 2¶c: 3               | :2: this line is not `key: value`. Put a colon
        e.yaml | a: 1¶b: [1, 2¶c: 3            | :2: this is not valid YAML
        e.yaml | a: {b: 1; c: 2}               | commas, not semicolons
        e.yaml | a: 1¶b: [2,5, 3,5]            | :2: a comma between two digits
        e.yaml | a: 1¶b: [2,048]               | :2: '2,048' in this list is ambiguous
        e.yaml | a: [512,1,000,000]            | :1: '1,000' in this list is ambiguous
        e.yaml | a: [1,500]                    | :1: '1,500' in this list is ambiguous
        e.yaml | a: [500,1,500,2,500]          | :1: '1,500' in this list is ambiguous
        e.yaml | a: [0,05 W]                   | :1: '0,05 W' in this list is ambiguous
        e.yaml | a: 1¶b: 2¶a: 3                | :3: duplicate key 'a'
        e.yaml | a:¶  b:¶\tc: 1                | :3: tabs and spaces are mixed
        e.yaml | a: 1¶---¶b: 2                 | :3: a second document
        e.yaml | a: 1¶b: x\33y                 | :2: this holds the invisible character U+001B
        e.yaml | a: &a [*a]                    | :1: the alias *a has no finished anchor
        e.json | {"a": 1,¶"a": 2}              | :2: duplicate key 'a'
        e.json | {"a":¶3,5}                    | :2: this is not valid JSON
        e.json | {}¶{}                         | :2: more follows
        """)
    void aMistakeIsShownAtItsLine(String name, String text, String message) {
        assertThatThrownBy(() -> read(name, text.replace('¶', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(folder.resolve(name).toString())
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2031-07-09",
                "2.50",
                "2.5",
                "12",
                "007",
                "0x1F",
                "0o17",
                "1_000",
                "1e3",
                "No",
                "ON",
                "true",
                "NULL",
                "y"
            })
    void textThatLooksLikeAnotherTypeIsWrittenInQuotes(String text) {
        Location at = Location.of("test");
        Node.Mapping experiment = Node.Mapping.empty(at)
                .with("name", text)
                .with(
                        "allocators",
                        new Node.Sequence(at, List.of(Node.Mapping.empty(at).with("label", text))))
                .with("file", new Node.FileName(at, Path.of(text)))
                .with(text, new Node.Scalar(at, text, true))
                .with("seed", "12");

        String written = YamlWriter.document(experiment, Path::toString);

        assertThat(written).contains("name: \"" + text + "\"");
        assertThat(new Yaml().<Object>load(written))
                .isEqualTo(Map.of(
                        "name",
                        text,
                        "allocators",
                        List.of(Map.of("label", text)),
                        "file",
                        text,
                        text,
                        text,
                        "seed",
                        12));
    }

    @Test
    void anOptionsMistakeHasNoLine() {
        assertThatThrownBy(() -> Documents.value("{", Location.of("--power"))).hasMessageStartingWith("--power: ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"e.yaml", "e.json"})
    void theLimitsOfDepthAndSizeAreExact(String name) throws IOException {
        assertThat(read(name, "[".repeat(50) + "]".repeat(50)).items()).hasSize(1);
        assertThatThrownBy(() -> read(name, "[".repeat(51) + "]".repeat(51))).hasMessageContaining("more than 50 deep");
        assertThat(read(name, "[]" + "\n".repeat((1 << 20) - 2)).items()).isEmpty();
        assertThatThrownBy(() -> read(name, "[]" + "\n".repeat((1 << 20) - 1))).hasMessageContaining("than 1 MB");
    }

    @Test
    void whatAliasesExpandToCountsTowardsTheLimits() {
        String chain = IntStream.range(1, 60)
                .mapToObj(i -> "a" + i + ": &a" + i + " [*a" + (i - 1) + "]\n")
                .collect(Collectors.joining("", "a0: &a0 x\n", ""));
        String longText = "a: &a [" + "x".repeat(2000) + "]\nb: [" + "*a, ".repeat(600) + "]";

        assertThatThrownBy(() -> read("e.yaml", chain)).hasMessageContaining("more than 50 deep");
        assertThatThrownBy(() -> read("e.yaml", chain.replaceAll("\\*a\\d+", "$0, $0")))
                .hasMessageContaining("aliases expand");
        assertThatThrownBy(() -> read("e.yaml", longText)).hasMessageContaining("aliases expand");
    }

    @Test
    void aFloodOfMistakesIsCutShort() {
        assertThatThrownBy(() -> read("e.yaml", "a: 1\n".repeat(1000)))
                .hasMessageEndingWith("There may be more: fix these first.")
                .satisfies(flood -> assertThat(flood.getMessage().lines()).hasSize(31));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        e.yaml | a: &a {b: -1,5 W, c: [1, 2]}¶d:¶  - "x y"¶  - {<<: *a, e: null}¶f:¶\tg: [1; 2] # h
        e.json | {"a": {"b": "-1 W", "c": [1, 2.5]},¶"d": ["x y", {"e": null}], "f": true}
        """)
    void aMangledDocumentIsRefusedWithItsPlaceOrWrittenSoThatItReadsBack(String name, String clean) throws IOException {
        int read = 0;
        for (String text : Mangler.versionsOf(clean.replace('¶', '\n'), 1500)) {
            String written;
            try {
                written = YamlWriter.inline(read(name, text));
            } catch (BadInputException refusal) {
                assertThat(refusal).as(text).hasMessageStartingWith(folder.resolve(name) + ":");
                continue;
            }
            assertThat(YamlWriter.inline(read("again.yaml", written))).as(text).isEqualTo(written);
            read++;
        }
        assertThat(read).isGreaterThan(100);
    }
}
