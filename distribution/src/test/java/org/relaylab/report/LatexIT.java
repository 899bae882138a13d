package org.relaylab.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.testing.Latex;
import org.relaylab.testing.Programs;
import org.relaylab.testing.Shell;

class LatexIT {
    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void needLatex() {
        shell = Shell.in(folder);
        Latex.require(shell);
        List.of("pdffonts", "pdftotext").forEach(Programs::require);
    }

    @Test
    void aFigureAndTheTableEachCompileAloneOntoOnePage() throws IOException {
        Sample.paper().publish(folder);

        assertThat(compile("figures/outage.tex")).contains("(1 page,").doesNotContain("Overfull", "Warning");
        assertThat(compile("summary.tex")).contains("(1 page,").doesNotContain("Overfull", "Warning");
        assertThat(text("outage.pdf")).contains("Outage probability", "Power per node (dBm)", "symbol-based");
        List.of("outage.pdf", "summary.pdf", "figures/outage.pdf", "figures/rate.pdf")
                .forEach(this::assertFontsAreEmbedded);
    }

    @Test
    void aFigureIsSetInTimesWhereThatIsInstalled() throws IOException {
        Latex.requireTimes(shell);
        Sample.paper().publish(folder);

        assertThat(compile("figures/rate.tex")).contains("mathptmx.sty");
    }

    @Test
    void aFigureAndTheTableCompileWithoutTimes() throws IOException {
        shell = Latex.withoutTimes(shell);

        aFigureAndTheTableEachCompileAloneOntoOnePage();

        Gallery.hostile().publish(folder.resolve("hostile"));
        for (String file : List.of("hostile/figures/x.tex", "hostile/summary.tex")) {
            assertThat(compile(file)).doesNotContain("Missing character");
        }
    }

    @Test
    void awkwardStudiesCompileInsideAPaper() throws IOException {
        Latex.requireTimes(shell);
        StringBuilder paper = new StringBuilder(
                "\\documentclass{article}\\usepackage{pgfplots,booktabs,mathptmx}\\begin{document}\n");
        for (String name : List.of(
                "twelve",
                "unswept",
                "one-trial",
                "no-outage",
                "failures",
                "all-failed",
                "hostile",
                "long-labels",
                "doubling",
                "dense")) {
            Gallery.samples().get(name).publish(folder.resolve(name));
        }
        for (String file : PublicationTest.files(folder)) {
            if (file.endsWith(".tex")) {
                paper.append("\\input{").append(file).append("}\\clearpage\n");
            }
        }
        Files.writeString(folder.resolve("paper.tex"), paper + "The end.\\end{document}\n");

        assertThat(compile("paper.tex")).doesNotContain("Missing character", "has been dropped");
        assertThat(text("paper.pdf")).contains("strategy-11", "every trial failed", "</script><b>", "The end.");
        assertFontsAreEmbedded("paper.pdf");
    }

    @Test
    void labelsComeOutAsTheyWereTyped() throws IOException {
        // LaTeX's own font draws an underscore as a rule, which pdftotext cannot read.
        Latex.requireTimes(shell);
        Gallery.hostile().publish(folder);

        for (String file : List.of("figures/x", "summary")) {
            compile(file + ".tex");
            assertThat(text(Path.of(file).getFileName() + ".pdf"))
                    .contains(
                            "a_b & 5%", "</script><b>", "=1+1", "../x", "Müller", "[??]", "[x] \\input{y}", "-v, --w");
        }
    }

    /** Returns the log. */
    private String compile(String file) throws IOException {
        shell.run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", file)
                .expect(0);
        return Files.readString(
                folder.resolve(Path.of(file.replace(".tex", ".log")).getFileName()), StandardCharsets.ISO_8859_1);
    }

    private String text(String pdf) {
        return Normalizer.normalize(
                shell.run("pdftotext", "-enc", "UTF-8", pdf, "-").expect(0).out(), Normalizer.Form.NFC);
    }

    /** A line of pdffonts ends in the columns embedded, subset, Unicode and two numbers. Type 3 means bitmaps. */
    private void assertFontsAreEmbedded(String pdf) {
        assertThat(shell.run("pdffonts", pdf).expect(0).out().lines().skip(2))
                .as(pdf)
                .isNotEmpty()
                .allMatch(font -> font.matches(".* yes +(yes|no) +(yes|no) +\\d+ +\\d+") && !font.contains("Type 3"));
    }
}
