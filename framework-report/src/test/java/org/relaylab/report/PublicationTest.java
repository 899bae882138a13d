package org.relaylab.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.figures.request.FigureRequest;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;

@Tag("slow")
class PublicationTest {
    private static final List<String> HOSTILE_IN_A_FIGURE =
            Sample.HOSTILE.stream().map(label -> label.replace("中继", "??")).toList();

    @TempDir
    Path folder;

    @Test
    void eachMetricHasAFigureInFourFormatsBesideTheTableAndTheReport() throws IOException {
        assertThat(Sample.paper().publish(folder)).isEmpty();

        assertThat(files(folder))
                .containsExactlyInAnyOrder(
                        "report.html",
                        "summary.tex",
                        "figures/.written",
                        "figures/rate.svg",
                        "figures/rate.pdf",
                        "figures/rate.png",
                        "figures/rate.tex",
                        "figures/outage.svg",
                        "figures/outage.pdf",
                        "figures/outage.png",
                        "figures/outage.tex");
        BufferedImage image = ImageIO.read(folder.resolve("figures/rate.png").toFile());
        assertThat(image.getWidth()).isEqualTo(1050);
        assertThat(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .contains(0xFFD55E00, 0xFF000000, 0xFFFFFFFF);
    }

    @Test
    void withNoSweepTheRatesDistributionIsDrawnWhateverTheMetrics() throws IOException {
        Sample.of(Sample.PAPERS).metrics("outage").publish(folder);

        assertThat(folder.resolve("figures/rate.svg")).content(UTF_8).contains("Cumulative probability");
    }

    @Test
    void labelsStayTextInSvgAndPdfAndAMissingGlyphIsAWarning() throws Exception {
        List<String> warnings = Gallery.hostile().publish(folder);

        Document svg = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("figures/x.svg").toFile());
        NodeList texts = svg.getElementsByTagName("text");
        assertThat(IntStream.range(0, texts.getLength())
                        .mapToObj(i -> texts.item(i).getTextContent()))
                .containsAll(HOSTILE_IN_A_FIGURE);
        try (PDDocument pdf = Loader.loadPDF(folder.resolve("figures/x.pdf").toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains(HOSTILE_IN_A_FIGURE);
        }
        assertThat(warnings)
                .doesNotHaveDuplicates()
                .anyMatch(warning -> warning.contains("font lacks") && warning.contains("'中继'"))
                .noneMatch(warning -> warning.contains("Müller") || warning.contains("could not"));
    }

    @Test
    void aFiguresNameNeverBecomesAPathOrAnothersFile() throws IOException {
        String[] names = {"../x", "/x", "X", "..", "中继", "Müller", "a_b & 5%", "nul", ".written"};
        Sample.paper()
                .figures(Arrays.stream(names).map(PublicationTest::rate).toArray(FigureRequest[]::new))
                .publish(folder.resolve("out"));

        assertThat(files(folder))
                .filteredOn(file -> file.endsWith(".svg"))
                .map(file -> file.replace("out/figures/", "").replace(".svg", ""))
                .containsExactlyInAnyOrder(
                        "x", "x-2", "X-3", "figure", "figure-2", "Muller", "a_b-5", "figure-nul", "written");
    }

    @Test
    void staleFiguresGoButNotTheUsersOwnOrEditedFiles() throws IOException {
        Sample.paper().figures(rate("old")).publish(folder);
        Files.writeString(folder.resolve("figures/mine.png"), "mine");
        Files.writeString(folder.resolve("figures/old.tex"), "% edited", StandardOpenOption.APPEND);

        Sample.paper().figures(rate("new")).publish(folder);

        assertThat(files(folder.resolve("figures")))
                .containsExactlyInAnyOrder(
                        ".written", "mine.png", "old.tex", "new.svg", "new.pdf", "new.png", "new.tex");
    }

    @Test
    void anEditedFigureIsKeptBesideTheNewOneAndAnUneditedOneIsReplaced() throws IOException {
        Sample.paper().figures(rate("rate")).publish(folder);
        Files.writeString(folder.resolve("figures/rate.tex"), "% my evening's work");

        List<String> warnings = Sample.paper().trials(7).figures(rate("rate")).publish(folder);

        assertThat(folder.resolve("figures/edited-rate.tex")).hasContent("% my evening's work");
        assertThat(folder.resolve("figures/rate.tex")).content().contains("tikzpicture");
        assertThat(warnings).singleElement().asString().contains("figures/edited-rate.tex");
    }

    @Test
    void clearingLeavesOnlyTheUsersFiles() throws IOException {
        Sample.paper().figures(rate("old")).publish(folder);
        Files.writeString(folder.resolve("figures/mine.png"), "mine");

        Publication.clear(folder);

        assertThat(files(folder)).containsExactly("figures/.written", "figures/mine.png");
    }

    @Test
    void aFigureThatFailsIsAWarningAndTheRestIsWritten() throws IOException {
        Files.createDirectories(folder.resolve("figures/good.pdf/in-the-way"));
        FigureRequest bad = FigureRequest.of("bad", List.of("no-such-metric"), Sample.PAPERS);

        List<String> warnings = Sample.paper().figures(bad, rate("good")).publish(folder);

        assertThat(warnings)
                .hasSize(2)
                .anyMatch(warning -> warning.contains("'bad'"))
                .anyMatch(warning -> warning.contains("good.pdf"));
        assertThat(files(folder))
                .containsExactlyInAnyOrder(
                        "report.html",
                        "summary.tex",
                        "figures/.written",
                        "figures/good.svg",
                        "figures/good.png",
                        "figures/good.tex");
    }

    @Test
    void failuresAndAPartialResultShowWhereverTheMeansDo() throws IOException {
        Gallery.samples().get("failures").publish(folder);

        for (String file : List.of("report.html", "summary.tex", "figures/rate.svg", "figures/rate.tex")) {
            assertThat(folder.resolve(file))
                    .content(UTF_8)
                    .contains("Partial result")
                    .containsAnyOf("9 trials failed", "(1 failed)");
        }
    }

    @Test
    void theLatexTableHasEachMeanWithItsIntervalAndTheBoundBesideTheRates() throws IOException {
        Sample.of(List.of("a_b", "c"))
                .powers(2)
                .metrics("rate", "bound")
                .trials(2)
                .rates((point, allocator, trial) -> 10 * point + allocator + 0.2 * trial + 1)
                .publish(folder);

        assertThat(folder.resolve("summary.tex"))
                .content(UTF_8)
                .containsSubsequence(
                        "\\toprule",
                        "Rate (bit/s/Hz)",
                        "{Power per node (dBm)} & {a\\_b} & {c} & {upper bound}",
                        "\\midrule",
                        "{0} & 1.10 $\\pm$ 0.20 & 2.10 $\\pm$ 0.20 & 1.11 $\\pm$ 0.20",
                        "{2.5} & 11.10 $\\pm$ 0.20 & 12.10 $\\pm$ 0.20",
                        "\\bottomrule");
    }

    private static FigureRequest rate(String name) {
        return FigureRequest.of(name, List.of("rate"), Sample.PAPERS);
    }

    static List<String> files(Path root) throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                    .sorted()
                    .toList();
        }
    }
}
