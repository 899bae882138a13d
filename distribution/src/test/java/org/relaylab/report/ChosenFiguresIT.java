package org.relaylab.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.figures.wording.MathCommands;
import org.relaylab.testing.Latex;
import org.relaylab.testing.Programs;
import org.relaylab.testing.Shell;

class ChosenFiguresIT {
    private static final String STUDY = """
            trials: 6
            network: {subcarriers: 4, bandwidth: 100 kHz}
            allocators: [{type: joint, label: mine}, equal-power, symbol-based]
            metrics: [rate, energy-efficiency]
            sweep:
              power.perNode: [0 dBm, 10 dBm, 20 dBm]
              network.relays: [2, 4]
            """;
    private static final String FIGURES = """
            figures:
              - name: line
                series: network.relays
                relativeTo: symbol-based
                xLabel: 'Budget $P_\\mathrm{max}$ (dBm)'
                yLimits: [0, 150]
                legend: north-east
                styles: {mine: {name: Proposed, marker: square}, 4: {name: '$K = 4$'}}
                overlays: [{file: theory.csv, name: Eq. (12)}]
              - {name: cdf, kind: cdf, metrics: [energy-efficiency], at: {power.perNode: 10 dBm, network.relays: 4}}
              - {name: heatmap, kind: heatmap, allocators: [mine], colourLabel: Mean of the map}
              - {name: scatter, kind: scatter, x: rate, metrics: [energy-efficiency], at: {network.relays: 4}}
              - {name: trace, kind: trace, recorded: bound, series: network.relays, at: {power.perNode: 10 dBm}}
            """;
    private static final List<String> KINDS = List.of("line", "cdf", "heatmap", "scatter", "trace");

    @TempDir
    static Path folder;

    private static Shell shell;
    private static Shell.Result withFigures;

    @BeforeAll
    static void runWithoutFiguresAndThenWithThem() throws IOException {
        shell = Shell.in(folder);
        Files.writeString(folder.resolve("theory.csv"), "power,gain\n0,41.25\n20,7.125\n");
        Files.writeString(folder.resolve("study.yaml"), STUDY);
        shell.relaylab("run", "study.yaml").expect(0);
        Files.writeString(folder.resolve("study.yaml"), STUDY + FIGURES);
        withFigures = shell.relaylab("run", "study.yaml").expect(0);
    }

    @Test
    void everyKindIsWrittenInEveryFormatWithoutComputingATrial() {
        assertThat(withFigures.err())
                .contains("Computed 0 allocations; reused 108")
                .doesNotContainIgnoringCase("warning");
        for (String kind : KINDS) {
            assertThat(List.of(".pdf", ".svg", ".png", ".tex"))
                    .allSatisfy(format -> assertThat(folder.resolve("results/study/figures/" + kind + format))
                            .isNotEmptyFile());
        }
        // The relabelled allocator has the colour of joint.
        assertThat(folder.resolve("results/study/figures/scatter.svg"))
                .content()
                .contains("#d55e00");
    }

    @Test
    void aPaperOfTwoColumnsHoldsEveryKindBothFromPgfplotsAndAsPdf() throws IOException {
        String figures = KINDS.stream().map(kind -> """
                        \\begin{figure}\\centering\\input{results/study/figures/%1$s.tex}\\caption{%1$s}\\end{figure}
                        \\begin{figure}\\centering\\includegraphics{results/study/figures/%1$s.pdf}\\caption{%1$s}\\end{figure}
                        """.formatted(kind)).collect(Collectors.joining());

        assertThat(compile("paper", figures)).doesNotContain("Overfull", "Missing character", "Warning");
        String text = shell.run("pdftotext", "-enc", "UTF-8", "paper.pdf", "-")
                .expect(0)
                .out();
        assertThat(List.of("Proposed, 2 relays", "Eq. (12)", "Cumulative probability", "Mean of the map", "Iteration"))
                .allSatisfy(words -> assertThat(text.split("\\Q" + words + "\\E", -1))
                        .as(words)
                        .hasSize(3));
        assertThat(folder.resolve("results/study/figures/line.tex"))
                .content()
                .contains("xlabel={Budget ${P_{{\\mathrm{max{}}}}}$ (dBm)}", "(0,41.25)", "ymax=150");
    }

    @Test
    void everyAllowedCommandIsSetByLatexAndByTheFiguresFont() throws IOException {
        List<String> formulas = new ArrayList<>(List.of(
                "{\\bar x^a}^b",
                "\\mathrm{\\bar x^a}^b",
                "x'^2_i",
                "\\frac{1}{\\sqrt{2}}",
                "\\text{a-b c}",
                "\\left(a\\,b\\right)"));
        MathCommands.SYMBOLS.keySet().forEach(name -> formulas.add("\\" + name + "_1 x"));
        MathCommands.ACCENTS.keySet().forEach(name -> formulas.add("\\" + name + "{X}^2"));
        MathCommands.ALPHABETS.forEach(name -> formulas.add("\\" + name + "{E}"));
        List<String> figures = new ArrayList<>();
        StringBuilder inputs = new StringBuilder();
        for (int from = 0; from < formulas.size(); from += 10) {
            String label = String.join("$ $", formulas.subList(from, Math.min(from + 10, formulas.size())));
            figures.add("{name: f" + from + ", xLabel: '$" + label.replace("'", "''") + "$'}");
            inputs.append("\\input{math/figures/f").append(from).append(".tex}\\par\n");
        }
        Sample sample = Sample.of(List.of("a $\\input{b}$")).powers(2).figures(String.join(", ", figures));

        assertThat(sample.publish(folder.resolve("math"))).isEmpty();
        assertThat(compile("math", inputs.toString())).doesNotContain("Missing character");
        assertThat(shell.run("pdftotext", "math.pdf", "-").expect(0).out()).contains("a $\\input{b}$");
    }

    @Test
    void anOverlayTravelsWithAMovedMergedOrPackedFolder() {
        shell.sh("""
                set -e
                mkdir -p far/away && cp -r results/study far/away/moved && cd far/away
                rm -r moved/figures
                relaylab report moved
                relaylab merge moved --out merged
                relaylab pack merged --to study.zip
                rm -r merged/inputs
                relaylab reproduce study.zip --out anew
                """).expect(0);

        assertThat(List.of("moved", "merged", "anew/again"))
                .allSatisfy(copy -> assertThat(folder.resolve("far/away/" + copy + "/figures/line.tex"))
                        .content()
                        .contains("(20,7.125)"));
    }

    @Test
    void anOverlayThatIsAddedOrChangedForTheReportIsCopiedAtOnce() {
        shell.sh("""
                set -e
                mkdir -p late/data late/results && cp -r results/study late/results/study && cd late
                printf '0,1\\n20,9\\n' > data/theory.csv
                sed '/^figures:/,$d' results/study/experiment.yaml > edited.yaml
                echo "figures: [{name: line, overlays: [../../theory.csv, '$PWD/data/theory.csv']}]" >> edited.yaml
                cp edited.yaml results/study/experiment.yaml
                relaylab report results/study
                printf '0,1\\n20,3.625\\n' > data/theory.csv
                relaylab report results/study
                mv results/study moved && rm -r data moved/figures
                relaylab report moved
                relaylab pack moved --to study.zip
                relaylab reproduce study.zip --out anew
                """).expect(0);

        assertThat(List.of("moved", "anew/again"))
                .allSatisfy(copy -> assertThat(folder.resolve("late/" + copy + "/figures/line.tex"))
                        .content()
                        .contains("(20,7.125)", "(20,3.625)"));
        assertThat(folder.resolve("late/moved/experiment.yaml")).content().doesNotContain(folder.toString());
    }

    @Test
    void aChangedOverlayComputesNothingAndAMissingOneIsRefusedBeforeTheRun() throws IOException {
        Files.writeString(folder.resolve("other.csv"), "0,1\n20,2.375\n");
        Files.writeString(folder.resolve("other.yaml"), STUDY + FIGURES.replace("theory.csv", "other.csv"));
        Files.writeString(folder.resolve("lost.yaml"), STUDY + FIGURES.replace("theory.csv", "lost.csv"));

        assertThat(shell.sh("cp -r results/study results/other && relaylab run other.yaml")
                        .expect(0)
                        .err())
                .contains("Computed 0 allocations");
        assertThat(folder.resolve("results/other/figures/line.tex")).content().contains("(20,2.375)");
        assertThat(shell.relaylab("run", "lost.yaml").expect(2).err()).contains("lost.yaml:16: there is no file");
        assertThat(folder.resolve("results/lost")).doesNotExist();
    }

    /** Compiles a paper with two IEEE columns, and returns the log. */
    private static String compile(String name, String body) throws IOException {
        Latex.require(shell);
        Latex.requireTimes(shell);
        Programs.require("pdftotext");
        Files.writeString(folder.resolve(name + ".tex"), """
                \\documentclass[twocolumn]{article}
                \\usepackage[textwidth=7.16in, columnsep=0.14in, textheight=9.5in]{geometry}
                \\usepackage[T1]{fontenc}
                \\usepackage{mathptmx, graphicx, pgfplots}
                \\pgfplotsset{compat=1.12}
                \\begin{document}
                The figures.
                %s\\end{document}
                """.formatted(body));
        shell.run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", name + ".tex")
                .expect(0);
        return Files.readString(folder.resolve(name + ".log"), ISO_8859_1);
    }
}
