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
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.relaylab.figures.layout.AxisBox;
import org.relaylab.figures.layout.Ruler;
import org.relaylab.figures.layout.Sheet;
import org.relaylab.results.study.Axis;
import org.relaylab.testing.Shell;

class ReportIT {
    private static final int DESKTOP = 1280;
    private static final int PHONE = 360;
    private static final Axis PROTOCOLS = new Axis("protocol", "", false, List.of("af", "improved"));
    private static final String FIRST_CHART = "figure.chart:first-child ";

    private static final String TIP = ".tip b, .tip i, .tip span";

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

    /** Returns the least contrast ratio of WCAG 2 between the page and a colour of some elements, or 0 if there are none. */
    private static final String LEAST_CONTRAST = """
            const luminance = colour => colour.match(/[\\d.]+/g).slice(0, 3).map(c => c / 255)
              .map(c => c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4)
              .reduce((sum, c, i) => sum + c * [0.2126, 0.7152, 0.0722][i], 0.05);
            const paper = luminance(getComputedStyle(document.body).backgroundColor);
            const ratios = [...document.querySelectorAll(arguments[0])].map(node => getComputedStyle(node)[arguments[1]])
              .filter(colour => colour.startsWith('rgb(')).map(colour => luminance(colour) / paper);
            return ratios.length && Math.min(...ratios);""";

    private static Browser browser;

    @TempDir
    Path folder;

    @BeforeAll
    static void startBrowser() {
        browser = new Browser();
    }

    @BeforeEach
    void startLight() {
        browser.prefer("light");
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

        // Each of the three trials is listed once for each allocator, and its command works.
        List<String> commands = browser.texts(".worst code");
        assertThat(commands).hasSize(12);
        Shell.in(folder)
                .sh("cd results/fig4 && " + commands.get(0) + " --figure ../../pictures/worst.svg")
                .expect(0);
        assertThat(folder.resolve("pictures/worst.svg")).content(UTF_8).contains("joint on trial-", "Relay power");

        assertThat(browser.texts(".files a")).containsExactly("rate.pdf", "rate.png", "rate.svg", "rate.tex");
        assertThat(browser.all(".files a"))
                .allSatisfy(link -> assertThat(report.resolveSibling(link.getDomAttribute("href")))
                        .isNotEmptyFile());
    }

    @Test
    void pointingAtAChartShowsItsValuesWithUnitsAndAMenuChangesItsPanel() throws IOException {
        browser.open(report(protocols("af", "df", "improved"), folder), DESKTOP);

        assertThat(firstTip())
                .containsExactly("Power per node: 2.5 dBm", "Protocol: af", "mine", "3.25 [2.75, 3.75] bit/s/Hz");
        choose(0, "Protocol: df");
        assertThat(firstTip()).endsWith("Protocol: df", "mine", "4.25 [3.75, 4.75] bit/s/Hz");
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void twoSweptProtocolsAreOnOneChartUntilTheReaderPartsThem() throws IOException {
        browser.open(report(protocols("af", "df"), folder), DESKTOP);
        String pale = FIRST_CHART + ".plot path[stroke-opacity='0.45']";

        assertThat(firstTip())
                .endsWith(
                        "Protocol: af",
                        "mine",
                        "2.25 [1.75, 2.75] bit/s/Hz",
                        "Protocol: df",
                        "mine",
                        "3.25 [2.75, 3.75] bit/s/Hz");
        assertThat(browser.all(pale)).isNotEmpty();
        choose(1, "Compare with…");
        assertThat(firstTip()).endsWith("Protocol: af", "mine", "2.25 [1.75, 2.75] bit/s/Hz");
        assertThat(browser.all(pale)).isEmpty();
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
    void afterBackTheMenusStillNameThePanelsThatAreDrawn() throws IOException {
        Map<String, String> values =
                Map.of("Protocol: af", "3.25", "Protocol: df", "4.25", "Protocol: improved", "5.25");
        browser.open(report(protocols("af", "df", "improved"), folder), DESKTOP);
        choose(0, "Protocol: df");
        choose(1, "Protocol: improved");
        Files.writeString(folder.resolve("other.html"), "Another page");
        browser.run("document.querySelector('nav a').href = 'other.html'");

        browser.click(browser.all("nav a").get(0));
        assertThat(browser.all(".plot")).isEmpty();
        browser.back();

        // A browser may keep the page as it was left, or load it anew.
        List<String> chosen = browser.texts(FIRST_CHART + "option:checked:not([value=''])");
        assertThat(firstTip())
                .filteredOn(line -> line.endsWith("bit/s/Hz"))
                .map(line -> line.split(" ", -1)[0])
                .isNotEmpty()
                .isEqualTo(chosen.stream().map(values::get).toList());
    }

    @Test
    void theKeyboardReachesAChartsValuesAndCopiesACommand() throws IOException {
        Sample sample = Sample.of(List.of("mine", "base"))
                .powers(3)
                .trials(1)
                .rates((point, allocator, trial) -> 2 + point - allocator);
        browser.open(report(sample, folder), DESKTOP);

        browser.tabTo(".plot");
        assertThat(browser.texts(TIP))
                .containsExactly("Power per node: 0 dBm", "mine", "2 bit/s/Hz", "base", "1 bit/s/Hz");
        browser.press(Keys.ARROW_RIGHT);
        assertThat(browser.texts(TIP)).startsWith("Power per node: 2.5 dBm", "mine", "3 bit/s/Hz");
        browser.press(Keys.END, Keys.ARROW_RIGHT);
        assertThat(browser.texts(TIP)).startsWith("Power per node: 5 dBm", "mine", "4 bit/s/Hz");
        browser.press(Keys.ESCAPE);
        assertThat(browser.texts(TIP)).isEmpty();

        browser.tabTo(".copy");
        browser.press(Keys.ENTER);
        assertThat(browser.paste()).isEqualTo("relaylab replay . --point 0 --trial 0 --allocator mine");
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void inTheDarkThemeTextAxesAndEveryCurveStandOutFromThePage() throws IOException {
        Sample sample = Sample.of(Sample.numbered("rule-", 12)).powers(3).metrics("rate", "bound");
        browser.open(report(sample, folder), DESKTOP);
        String paper = "return getComputedStyle(document.body).backgroundColor";
        assertThat(browser.run(paper)).isEqualTo("rgb(255, 255, 255)");

        browser.prefer("dark");

        assertThat(browser.run(paper)).isEqualTo("rgb(21, 25, 29)");
        assertThat(leastContrast("h1, p, a, th, td, td span, code, button", "color"))
                .isGreaterThan(4.5);
        assertThat(leastContrast(".plot text", "fill")).isGreaterThan(4.5);
        assertThat(leastContrast(".key path, .plot path[stroke]:not([stroke='#2c343b'])", "stroke"))
                .as("all lines but the grid")
                .isGreaterThan(4.5);
    }

    @Test
    void onAPhoneEverySweepKeyOfATableStaysWhileTheValuesScroll() throws IOException {
        browser.open(report(Sample.of(Sample.numbered("rule-", 8)).powers(3).sweep(PROTOCOLS), folder), PHONE);
        String edges = "return [...document.querySelector('tbody tr').cells].slice(0, 3)"
                + ".map(cell => Math.round(cell.getBoundingClientRect().left))";
        List<?> before = (List<?>) browser.run(edges);

        browser.run("document.querySelector('.scroll').scrollLeft = 60");

        assertThat(browser.run(edges)).isEqualTo(List.of(before.get(0), before.get(1), (Long) before.get(2) - 60));
        assertThat((Long) before.get(2)).as("the room that the keys take").isLessThan(PHONE * 2 / 3);
    }

    @Test
    void onAPhoneTheReadoutStandsUnderThePlot() throws IOException {
        browser.open(report(Sample.paper(), folder), PHONE);

        assertThat(firstTip()).contains("joint");
        assertThat(browser.run("const box = name => document.querySelector(name).getBoundingClientRect();"
                        + " return box('.tip').top >= box('.plot > svg').bottom - 1"))
                .isEqualTo(true);
    }

    @Test
    void thePageHasTheAxesOfThePrintedFigure() throws IOException {
        Sample sample = Sample.of(Sample.PAPERS)
                .sweep(new Axis("network.subcarriers", "", true, List.of("8", "16", "32", "64")))
                .metrics("time")
                .figures("{y: log, yLimits: [1.3e-5, 4e-2]}");
        AxisBox printed =
                Sheet.of(sample.charts().get(0), warning -> {}).plots().get(0).frame();

        browser.open(report(sample, folder), DESKTOP);

        assertThat(browser.texts(FIRST_CHART + ".plot text"))
                .containsExactlyInAnyOrderElementsOf(Stream.of(printed.x(), printed.y())
                        .flatMap(axis -> Stream.concat(
                                Stream.of(axis.name()), axis.ticks().stream().map(Ruler.Tick::label)))
                        .map(text -> String.join(" ", text.lines()))
                        .toList());
    }

    @Test
    void whenACurveIsHiddenTheValuesAxisFitsTheOthers() throws IOException {
        Sample sample = Sample.of(List.of("far", "near", "base"))
                .powers(3)
                .rates((point, a, trial) -> a == 0 ? 1000 : 2 + point - a);
        browser.open(report(sample, folder), DESKTOP);
        assertThat(browser.texts(FIRST_CHART + ".plot text")).contains("1000");

        browser.click(browser.all(FIRST_CHART + ".legend button").get(0));

        assertThat(browser.texts(FIRST_CHART + ".plot text")).contains("3.0").doesNotContain("1000");
    }

    @Test
    void theReadoutGivesEachCurveOfAnOverlayItsOwnValue() throws IOException {
        Path columns = Files.writeString(folder.resolve("columns.csv"), "power,one,two\n0,1,2\n5,3,4\n");
        Path parted = Files.writeString(folder.resolve("parted.csv"), "0,5\n5,6\n5,NaN\n0,7\n5,8\n");
        Sample sample = protocols("af").figures("{name: file-name, overlays: ['%s', '%s']}".formatted(columns, parted));

        browser.open(report(sample, folder), DESKTOP);

        assertThat(lastTipOf(0)).endsWith("one", "3 bit/s/Hz", "two", "4 bit/s/Hz", "parted", "6 bit/s/Hz; 8 bit/s/Hz");
        assertThat(browser.texts(FIRST_CHART + "figcaption")).containsExactly("Rate");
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
                .containsExactlyElementsOf(labels.stream()
                        .map(label -> "replay|.|--point|0|--trial|0|--allocator" + (label.startsWith("-") ? "=" : "|")
                                + label + "|")
                        .toList());
    }

    @Test
    void everyKindOfFigureIsAChartWhoseValuesTheKeyboardReads() throws IOException {
        Sample sample = protocols("af", "df").metrics("rate", "time").figures("""
                        {name: map, kind: heatmap},
                        {name: cost, kind: scatter, x: time, at: {protocol: df}},
                        {name: steps, kind: trace, trial: 1, at: {power.perNode: 5, protocol: af}},
                        {name: spread, kind: cdf, metrics: time, at: {power.perNode: 5, protocol: df}}""");
        Path report = report(sample, folder);
        browser.open(report, DESKTOP);

        assertThat(lastTipOf(0))
                .containsExactly("Power per node: 5 dBm, Protocol: df", "Rate", "5.25 [4.75, 5.75] bit/s/Hz");
        // The least and the greatest cell have the colours of the scale's ends.
        assertThat(browser.all(FIRST_CHART + ".plot :is([fill='#440154'], [fill='#fde725'])"))
                .hasSize(2);
        assertThat(lastTipOf(1))
                .containsExactly(
                        "mine, Power per node: 5 dBm",
                        "Time per network",
                        "52.5 [47.5, 57.5] µs",
                        "Rate",
                        "5.25 [4.75, 5.75] bit/s/Hz");
        assertThat(browser.texts(".plot text, summary"))
                .filteredOn(text -> text.startsWith("Time per network"))
                .hasSize(3)
                .containsOnly("Time per network (µs)");
        assertThat(lastTipOf(2)).containsExactly("Iteration: 3", "mine", "6");
        assertThat(lastTipOf(3)).containsExactly("Time per network: 55 µs", "mine", "1");
        for (int width : List.of(DESKTOP, PHONE)) {
            browser.resize(width);
            assertThat((List<?>) browser.run(MISPLACED_TEXT)).isEmpty();
        }
        assertThat(browser.console()).isEmpty();
    }

    @Test
    void aChartHasItsFiguresSeriesLabelsLimitsStylesAndOverlays() throws IOException {
        Path theory = Files.writeString(folder.resolve("theory.csv"), "0,1\n2.5,7\n");
        Sample sample = protocols("af", "df").figures("""
                {series: protocol, xLabel: 'Budget $P_1$ (dBm)', xLimits: [0, 2.5], yLimits: [0, 70],
                 styles: {df: {name: '<b>$\\alpha$', colour: '#123456'}},
                 overlays: [{file: '%s', name: Theory, dash: none}]}""".formatted(theory));
        browser.open(report(sample, folder), DESKTOP);

        assertThat(browser.texts(FIRST_CHART + ".legend button")).containsExactly("af", "<b>α", "Theory");
        assertThat(browser.texts(FIRST_CHART + ".plot text"))
                .contains("Budget P₁ (dBm)", "70")
                .doesNotContain("5");
        assertThat(browser.all(FIRST_CHART + ".plot path[stroke='#123456']")).isNotEmpty();
        assertThat(lastTipOf(0)).startsWith("Budget P₁: 2.5 dBm").endsWith("Theory", "7 bit/s/Hz");
        assertThat(browser.console()).isEmpty();
    }

    private static List<String> lastTipOf(int chart) {
        browser.run("arguments[0].focus()", browser.all(".plot").get(chart));
        browser.press(Keys.END);
        return browser.texts(TIP);
    }

    /** Point p has the mean rate p + 0.25. */
    private static Sample protocols(String... names) {
        return Sample.of(List.of("mine"))
                .powers(3)
                .sweep(new Axis("protocol", "", false, List.of(names)))
                .trials(2)
                .rates((point, allocator, trial) -> point + 0.5 * trial);
    }

    private static List<String> firstTip() {
        browser.pointAt(browser.all(".plot").get(0));
        return browser.texts(TIP);
    }

    private static void choose(int menu, String option) {
        browser.click(
                browser.all(FIRST_CHART + "select").get(menu).findElement(By.xpath("option[.='" + option + "']")));
    }

    private static double leastContrast(String selector, String property) {
        return ((Number) browser.run(LEAST_CONTRAST, selector, property)).doubleValue();
    }

    static Path report(Sample sample, Path result) throws IOException {
        byte[] page =
                new Report(sample.summary(), sample.requests(), List.of(), Sample.MANIFEST, "name: </pre><b>").render();
        return Files.write(Files.createDirectories(result).resolve("report.html"), page);
    }
}
