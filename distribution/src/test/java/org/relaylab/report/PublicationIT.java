package org.relaylab.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.testing.Shell;

/** Figures and the report as the commands write them. */
class PublicationIT {
    private static final String PLAIN = """
            trials: 3
            network: {relays: 2, subcarriers: 4}
            channel: flat
            allocators: [joint, equal-power]
            metrics: [rate, bound]
            sweep: {power.perNode: [0 dBm, 2.5 dBm]}
            """;

    private static final String AWKWARD = """
            trials: 3
            network: {relays: 2, subcarriers: 4}
            channel: flat
            allocators:
              - {type: joint, label: 'a_b & 5%'}
              - {type: fixed-pairing, label: '</script><b>'}
              - {type: equal-power, label: '=1+1'}
              - {type: symbol-based, label: Müller}
              - {type: composed, label: 中继}
            metrics: [{type: rate, label: ../x}, bound, {type: outage, target: 1.5 bit/s/Hz}]
            sweep: {power.perNode: [0 dBm, 2.5 dBm]}
            """;

    @TempDir
    Path folder;

    private Shell shell;
    private Path result;

    @BeforeEach
    void writeExperiments() throws IOException {
        Files.writeString(folder.resolve("plain.yaml"), PLAIN);
        Files.writeString(folder.resolve("awkward.yaml"), AWKWARD);
        shell = Shell.in(folder);
        result = folder.resolve("results/plain");
    }

    @Test
    void aGermanMachineWithNoDisplayAndNoFontsWritesTheSameFilesAndAwkwardLabelsStayText() throws IOException {
        Path usual = Files.createDirectory(folder.resolve("usual"));
        Path bare = Files.createDirectory(folder.resolve("bare"));
        Path noFonts = Files.writeString(folder.resolve("no-fonts.conf"), "<fontconfig/>");

        String warnings = shell.cd("usual")
                .relaylab("run", "../awkward.yaml", "--out", "out")
                .expect(0)
                .err();
        shell.cd("bare")
                .with("DISPLAY", "none")
                .with("FONTCONFIG_FILE", noFonts.toString())
                .with(
                        "RELAYLAB_JAVA_OPTS",
                        "-Duser.language=de -Duser.country=DE -Duser.timezone=Europe/Berlin -Xlog:class+load:file=../classes.txt")
                .relaylab("run", "../awkward.yaml", "--out", "out")
                .expect(0);

        // With no font manager loaded, it cannot matter whether there are fonts, fontconfig or FreeType.
        assertThat(folder.resolve("classes.txt"))
                .content(UTF_8)
                .contains("org.relaylab.figures.drawing.Png")
                .doesNotContain("FontManager", "FileSystemFontProvider");
        List<String> files = PublicationTest.files(usual).stream()
                .filter(file -> !file.startsWith("out/trials/"))
                .toList();
        assertThat(files)
                .contains("out/figures/x.png", "out/figures/outage.pdf", "out/summary.tex", "out/report.html")
                .allMatch(file -> file.matches("out/(figures/)?[^/]+"));
        files.forEach(file -> assertThat(bare.resolve(file)).hasSameBinaryContentAs(usual.resolve(file)));

        assertThat(warnings)
                .contains("font lacks a character of '中继'", "pdflatex lacks a character of '中继'", "figures/x.*")
                .doesNotContain("Müller");
        assertThat(usual.resolve("out/figures/x.svg"))
                .content(UTF_8)
                .contains(">a_b &amp; 5%<", ">&lt;/script&gt;&lt;b&gt;<", ">Müller<", ">??<");
        // A spreadsheet takes a cell that starts with an equals sign for a formula, in quotes or not.
        assertThat(usual.resolve("out/summary.csv"))
                .content(UTF_8)
                .contains("=1+1", "中继")
                .doesNotContainPattern(",\"?=");
    }

    @Test
    void changingTheFiguresRecomputesNoTrial() throws IOException {
        shell.relaylab("run", "plain.yaml").expect(0);
        Files.writeString(folder.resolve("plain.yaml"), "figures: [{name: first, y: log}]", StandardOpenOption.APPEND);

        assertThat(shell.relaylab("run", "plain.yaml").expect(0).err()).contains("Computed 0 allocations");
        assertThat(figures()).containsExactly("first.svg");

        Path kept = result.resolve("experiment.yaml");
        Files.writeString(kept, Files.readString(kept).replace("first", "second"));
        shell.relaylab("report", "results/plain").expect(0);
        assertThat(figures()).containsExactly("second.svg");
    }

    @Test
    void figuresThatFailCostNeitherTheResultsNorTheReport() throws IOException {
        shell.relaylab("run", "plain.yaml", "--set", "trials=1").expect(0);
        shell.sh("rm -r results/plain/figures && echo mine > results/plain/figures");

        assertThat(shell.relaylab("run", "plain.yaml").expect(0).err())
                .contains("a file is in the way of a folder", "The results are safe");
        assertThat(result.resolve("summary.csv")).content(UTF_8).containsPattern("joint,rate,.*,3,0");
        assertThat(result.resolve("report.html")).content(UTF_8).contains("on 3 networks");
        assertThat(result.resolve("figures")).hasContent("mine");
    }

    @Test
    void aKilledRunLeavesNoFigureOfOlderInputs() throws Exception {
        shell.relaylab("run", "plain.yaml").expect(0);

        Process endless = shell.relaylabProcess("run", "plain.yaml", "--set", "trials=100000000")
                .start();
        try {
            assertThat(endless.errorReader().readLine()).startsWith("Running");
        } finally {
            endless.destroyForcibly().waitFor();
        }

        assertThat(PublicationTest.files(result)).noneMatch(file -> file.matches(".*\\.(html|svg|pdf|png|tex)"));
    }

    @Test
    void solveDrawsItsAllocation() throws IOException {
        Files.writeString(folder.resolve("one.json"), """
                {"name": "tiny", "power": {"perNode": "10 dBm"},
                 "gains": {"sourceRelay": [[900, 400]], "relayDestination": [[300, 1200]], "direct": [20, 35]}}
                """);

        shell.relaylab("solve", "one.json", "--allocator", "joint", "--figure", "one.svg")
                .expect(0);

        assertThat(folder.resolve("one.svg")).content(UTF_8).contains("joint on tiny", "relay 0", "Source power");
    }

    private List<String> figures() throws IOException {
        return PublicationTest.files(result.resolve("figures")).stream()
                .filter(file -> file.endsWith(".svg"))
                .toList();
    }
}
