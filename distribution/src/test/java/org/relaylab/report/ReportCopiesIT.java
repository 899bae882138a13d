package org.relaylab.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.relaylab.report.ReportIT.report;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.results.study.Axis;
import org.relaylab.testing.Programs;
import org.relaylab.testing.Shell;

/** What a reader saves and prints, with nothing but the page. The reader's theme is dark, and no copy may be. */
class ReportCopiesIT {
    private static final int DESKTOP = 1280;

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() {
        browser = new Browser();
        browser.prefer("dark");
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void aChartIsSavedOnWhiteWithTheCurvesThatAreShown() throws IOException, InterruptedException {
        browser.open(report(Sample.of(Sample.PAPERS).powers(3).partial(), folder), DESKTOP);
        browser.click(browser.all(".legend button").get(0));

        Path svg = browser.save(browser.all(".actions button").get(0), folder.resolve("sample-Rate.svg"));
        Path png = browser.save(browser.all(".actions button").get(1), folder.resolve("sample-Rate.png"));

        BufferedImage image = ImageIO.read(png.toFile());
        assertThat(image.getWidth()).isEqualTo(1800);
        assertThat(image.getRGB(0, 0)).isEqualTo(0xFFFFFFFF);
        int[] belowLegend = image.getRGB(0, 400, 1800, 800, null, 0, 1800);
        assertThat(IntStream.of(belowLegend).anyMatch(pixel -> pixel == 0xFF0072B2))
                .as("fixed-pairing")
                .isTrue();
        assertThat(IntStream.of(belowLegend).anyMatch(pixel -> pixel == 0xFFD55E00))
                .as("joint")
                .isFalse();
        assertThat(browser.console()).isEmpty();

        browser.open(svg, DESKTOP);
        assertThat(browser.texts("text"))
                .contains("Rate", "fixed-pairing", "Rate (bit/s/Hz)", "Power per node (dBm)")
                .anyMatch(text -> text.startsWith("Partial result"))
                .doesNotContain("joint");
    }

    @Test
    void labelsStayTextInASavedFigure() throws IOException, InterruptedException {
        browser.open(report(Gallery.hostile().named("x").metrics("rate"), folder), DESKTOP);

        browser.open(browser.save(browser.all(".actions button").get(0), folder.resolve("x-Rate.svg")), DESKTOP);

        assertThat(browser.texts("text")).containsAll(Sample.HOSTILE).contains("</script><b>");
        assertThat(browser.all("script, b, parsererror")).isEmpty();
    }

    @Test
    void aTableIsSavedWithEveryDigitAndLabelsThatStayText() throws IOException, InterruptedException {
        Sample sample = Sample.of(List.of("=1+1", "Müller, \"B\""))
                .sweep(new Axis("power.perNode", "dBm", true, List.of("-5", "0")))
                .trials(1)
                .rates((point, allocator, trial) -> allocator == 0 ? 1.0009765625 + point : 2);
        browser.open(report(sample, folder), DESKTOP);

        Path means = browser.save(browser.all("a[download]").get(0), folder.resolve("sample-Rate-bit-s-Hz.csv"));
        Path gains =
                browser.save(browser.all("a[download]").get(1), folder.resolve("sample-Rate-against-Muller-B.csv"));

        assertThat(Files.readAllLines(means, UTF_8))
                .hasSize(5)
                .startsWith(
                        "\uFEFFpower.perNode [dBm],allocator,quantity,unit,mean,ciLow,ciHigh,trials,failed,unmet,noValue",
                        "-5,'=1+1,Rate (bit/s/Hz),bit/s/Hz,1.0009765625,,,1,0,0,0",
                        "-5,\"Müller, \"\"B\"\"\",Rate (bit/s/Hz),bit/s/Hz,2,,,1,0,0,0");
        assertThat(Files.readAllLines(gains, UTF_8))
                .contains("-5,'=1+1,\"Rate against Müller, \"\"B\"\"\",%,-49.951171875,,,1,0,0,0");
    }

    @Test
    void paperHasEveryPanelAndEveryCellOfWideAndClosedTables() throws IOException {
        Programs.require("pdftotext");
        Sample sample = Sample.of(Sample.numbered("a-rule-with-a-long-name-", 12))
                .powers(7)
                .sweep(new Axis("protocol", "", false, List.of("af", "df", "improved")))
                .trials(2)
                .rates((point, allocator, trial) -> 1000 + 12 * point + allocator + 0.2 * trial);
        browser.open(report(sample, folder), DESKTOP);
        assertThat(browser.all("details[open]")).isEmpty();

        browser.print(folder.resolve("report.pdf"));

        String text =
                Shell.in(folder).sh("pdftotext -raw report.pdf -").expect(0).out();
        assertThat(text)
                .contains("Rate\nProtocol: af", "Rate\nProtocol: df", "Rate\nProtocol: improved")
                .contains(browser.texts("figure.chart:last-child select[aria-label=Panel] option"))
                .contains(browser.texts("details:first-of-type td").stream()
                        .map(cell -> cell.split(" ", -1)[0])
                        .toList())
                .doesNotContain("Save", "Copy");
        assertThat(browser.texts("details:first-of-type td")).hasSize(21 * 12).doesNotHaveDuplicates();
        assertThat(browser.all(".plot text[fill='#e3e7ea']"))
                .as("the screen is still dark")
                .isNotEmpty();
        assertThat(browser.all("details[open], .printed"))
                .as("what is left of printing")
                .isEmpty();
        assertThat(browser.console()).isEmpty();
    }
}
