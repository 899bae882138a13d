package org.relaylab.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.WebElement;
import org.relaylab.core.study.Axis;
import org.relaylab.testing.Shell;

class ReportIT {
    private static final int DESKTOP = 1280;
    private static final int PHONE = 360;
    private static final String FIRST_CHART = "figure.chart:first-child ";

    /** Returns the text in charts that sticks out of its chart or overlaps other text. */
    private static final String MISPLACED_TEXT = """
            return [...document.querySelectorAll('.plot svg')].flatMap(svg => {
              const edge = svg.getBoundingClientRect();
              const words = [...svg.querySelectorAll('text')].filter(text => text.textContent)
                .map(text => [text.textContent, text.getBoundingClientRect()]);
              const meet = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom - 2 && b.top < a.bottom - 2;
              return words.filter(([, box], i) => box.left < edge.left || box.right > edge.right || box.top < edge.top
                || box.bottom > edge.bottom || words.slice(0, i).some(([, other]) => meet(box, other))).map(([text]) => text);
            });""";

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() {
        browser = new Browser();
    }

    @AfterAll
    static void stopBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void theReportOpensFromAFileWithNoErrorAndNoRequestAndHidesACurve() throws IOException {
        Shell.in(folder).relaylab("run", "fig4", "--set", "trials=3").expect(0);
        Path report = folder.resolve("results/fig4/report.html");
        browser.open(report, DESKTOP);
        String jointsCurve = FIRST_CHART + ".plot path[stroke='#d55e00']";
        WebElement jointsButton = browser.all(FIRST_CHART + ".legend button").get(1);

        assertThat(browser.texts("h2")).containsExactly("Finding", "Charts", "Tables", "Worst trials", "Experiment");
        assertThat(jointsButton.getText()).isEqualTo("joint");
        assertThat(browser.all(jointsCurve)).isNotEmpty();
        browser.click(jointsButton);
        assertThat(browser.all(jointsCurve)).isEmpty();
        assertThat(browser.all(FIRST_CHART + ".plot path[stroke='#0072b2']")).isNotEmpty();
        browser.click(jointsButton);
        assertThat(browser.all(jointsCurve)).isNotEmpty();

        assertThat(browser.console()).isEmpty();
        assertThat(browser.requests())
                .filteredOn(address -> !address.startsWith("data:"))
                .containsExactly(report.toUri().toString());

        // Each of the three trials is listed once for each allocator but the baseline, and its command works.
        List<String> commands = browser.texts(".worst code");
        assertThat(commands).hasSize(9);
        Shell.in(folder).sh(commands.get(0) + " --figure pictures/worst.svg").expect(0);
        assertThat(folder.resolve("pictures/worst.svg")).content(UTF_8).contains("joint on trial-", "Relay power");
    }

    @Test
    void pointingAtAChartShowsItsValuesAndAMenuChangesItsPanel() throws IOException {
        Sample sample = Sample.of(List.of("mine"))
                .powers(3)
                .sweep(new Axis("seed", "", true, List.of("1", "2")))
                .trials(2)
                .rates((point, allocator, trial) -> point + 0.5 * trial);
        browser.open(report(sample, folder), DESKTOP);

        browser.pointAt(browser.all(".plot").get(0));
        assertThat(browser.texts(".tip b, .tip span"))
                .containsExactly("Power per node (dBm): 2.5", "mine", "2.25 [1.75, 2.75]");
        browser.click(browser.all(FIRST_CHART + "option").get(1));
        browser.pointAt(browser.all(".plot").get(0));
        assertThat(browser.texts(".tip span")).containsExactly("mine", "3.25 [2.75, 3.75]");
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void theDistributionsTooltipGivesZeroBelowEveryTrialAndOneAboveThem() throws IOException {
        double[] least = {1, 5, 9};
        Sample sample = Sample.of(List.of("low", "middle", "high"))
                .trials(200)
                .rates((point, allocator, trial) -> least[allocator] + trial / 200.0);
        browser.open(report(sample, folder), DESKTOP);

        browser.pointAt(browser.all("figure.chart:last-child .plot").get(0));

        assertThat(browser.texts(".tip span")).startsWith("low", "1").endsWith("high", "0");
    }

    @Test
    void afterBackAMenuStillNamesThePanelThatIsDrawn() throws IOException {
        Sample sample = Sample.of(List.of("mine"))
                .powers(3)
                .sweep(new Axis("seed", "", true, List.of("1", "2")))
                .trials(2)
                .rates((point, allocator, trial) -> point + 0.5 * trial);
        browser.open(report(sample, folder), DESKTOP);
        browser.click(browser.all(FIRST_CHART + "option").get(1));
        Files.writeString(folder.resolve("other.html"), "<a href='javascript:history.back()'>Back</a>");
        browser.run("document.querySelector('nav a').href = 'other.html'");

        browser.click(browser.all("nav a").get(0));
        browser.click(browser.all("a").get(0));

        browser.pointAt(browser.all(".plot").get(0));
        boolean second = browser.all(FIRST_CHART + "option").get(1).isSelected();
        assertThat(browser.texts(".tip span"))
                .containsExactly("mine", second ? "3.25 [2.75, 3.75]" : "2.25 [1.75, 2.75]");
    }

    @Test
    void everyShapeOfStudyFitsADesktopAndAPhone() throws IOException {
        for (Map.Entry<String, Sample> sample : Gallery.samples().entrySet()) {
            browser.open(report(sample.getValue(), folder), DESKTOP);
            for (int width : List.of(DESKTOP, PHONE)) {
                browser.resize(width);
                String what = sample.getKey() + " at " + width;
                assertThat(browser.all(".plot svg")).as(what).isNotEmpty().hasSameSizeAs(browser.all("figure.chart"));
                assertThat((Long) browser.run("return document.documentElement.scrollWidth"))
                        .as(what)
                        .isLessThanOrEqualTo(width);
                assertThat((List<?>) browser.run(MISPLACED_TEXT)).as(what).isEmpty();
                assertThat(browser.console()).as(what).isEmpty();
            }
        }
    }

    @Test
    void labelsStayTextEverywhereOnThePage() throws IOException {
        browser.open(report(Gallery.hostile(), folder), DESKTOP);
        browser.pointAt(browser.all(".plot").get(0));

        assertThat(browser.texts("title, h1")).allMatch(title -> title.startsWith("</title><b>&amp;"));
        for (String place : List.of(".standings h3 span", FIRST_CHART + ".legend span", "thead th", ".tip span")) {
            assertThat(browser.texts(place)).as(place).containsAll(Sample.HOSTILE);
        }
        assertThat(browser.texts(FIRST_CHART + ".plot text")).contains("</script><b>", "[中继]");
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void aShellGivesEachReplayCommandItsLabelUnchanged() throws IOException {
        List<String> labels = Stream.concat(
                        Sample.HOSTILE.stream().filter(label -> label.matches("\\p{ASCII}+")),
                        Stream.of("$(echo x)", "base"))
                .toList();
        Path result = folder.resolve("result");
        browser.open(report(Sample.of(labels).trials(1), result), DESKTOP);

        String printArguments = "relaylab() { printf '%s|' \"$@\"; echo; }\n";
        String printed = Shell.in(folder)
                .sh(printArguments + String.join("\n", browser.texts(".worst code")))
                .expect(0)
                .out();

        assertThat(printed.lines())
                .containsExactlyElementsOf(labels.subList(0, labels.size() - 1).stream()
                        .map(label -> "replay|.|--point|0|--trial|0|--allocator" + (label.startsWith("-") ? "=" : "|")
                                + label + "|")
                        .toList());
    }

    private static Path report(Sample sample, Path result) throws IOException {
        byte[] page = new Report(sample.summary(), sample.requests(), Sample.MANIFEST, "name: </pre><b>").render();
        return Files.write(Files.createDirectories(result).resolve("report.html"), page);
    }
}
