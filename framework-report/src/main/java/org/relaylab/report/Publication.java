package org.relaylab.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.relaylab.documents.io.AtomicFile;
import org.relaylab.documents.io.IoErrors;
import org.relaylab.figures.chart.Chart;
import org.relaylab.figures.chart.ChartLimits;
import org.relaylab.figures.chart.Charts;
import org.relaylab.figures.drawing.Format;
import org.relaylab.figures.layout.Sheet;
import org.relaylab.figures.request.FigureRequest;
import org.relaylab.figures.tex.Pgfplots;
import org.relaylab.figures.wording.Labels;
import org.relaylab.model.trial.Threads;
import org.relaylab.results.folder.Manifest;
import org.relaylab.results.summary.ExperimentText;
import org.relaylab.results.summary.Summary;

/** Writes a summary's figures, its LaTeX table and its report. */
public final class Publication {
    private static final String FIGURES = "figures";
    private static final String TABLE = "summary.tex";
    private static final String REPORT = "report.html";

    private final Path folder;
    private final Consumer<String> warnings;
    private final List<String> figureFiles = new ArrayList<>();

    private Publication(Path folder, Consumer<String> warnings) {
        this.folder = folder;
        Set<String> given = new HashSet<>();
        this.warnings = warning -> {
            if (given.add(warning)) {
                warnings.accept(warning);
            }
        };
    }

    /**
     * Writes {@code figures/}, {@code summary.tex} and {@code report.html}. It never throws: what fails is a warning,
     * and the rest is still written.
     *
     * @param folder the result folder
     * @param figures empty for the default ones
     */
    public static void write(
            Path folder,
            Summary summary,
            List<FigureRequest> figures,
            Manifest manifest,
            String experimentYaml,
            Consumer<String> warnings) {
        Publication publication = new Publication(folder, warnings);
        publication.attempt(
                "the figures",
                () -> publication.writeFigures(new Charts(summary, ExperimentText.of(experimentYaml)), figures));
        publication.replace(TABLE, () -> TexTable.render(summary, publication.warnings));
        publication.replace(
                REPORT, () -> new Report(summary, figures, publication.figureFiles, manifest, experimentYaml).render());
    }

    /** Removes what {@link #write} wrote, so that a run that is killed leaves nothing of older inputs. It never throws. */
    public static void clear(Path folder) {
        // What cannot be removed cannot be replaced either, and write warns of that.
        Publication publication = new Publication(folder, warning -> {});
        publication.attempt(REPORT, () -> Files.deleteIfExists(folder.resolve(REPORT)));
        publication.attempt(TABLE, () -> Files.deleteIfExists(folder.resolve(TABLE)));
        if (Files.isDirectory(folder.resolve(FIGURES))) {
            publication.attempt(
                    FIGURES, () -> new FigureFolder(folder.resolve(FIGURES), publication.warnings).removeStale());
        }
    }

    /** Starts to load the font and the formats' libraries, which is most of the time that figures take. */
    public static void warmUp() {
        Threads.start("figures-warm-up", Publication::renderBlank);
    }

    private static void renderBlank() {
        Sheet blank = Sheet.blank();
        Publication publication = new Publication(Path.of(""), warning -> {});
        for (Format format : Format.values()) {
            publication.attempt(format.name(), () -> format.render(blank));
        }
    }

    private void writeFigures(Charts charts, List<FigureRequest> requests) throws IOException {
        FigureFolder files = new FigureFolder(folder.resolve(FIGURES), warnings);
        for (FigureRequest request : requests.isEmpty() ? charts.defaults() : requests) {
            attempt("the figure " + Labels.quoted(request.name()), () -> writeFigure(charts.figure(request), files));
        }
        if (requests.isEmpty() && charts.defaultsLackDistribution()) {
            attempt("the rate's distribution", () -> writeFigure(charts.distribution(List.of(0)), files));
        }
        figureFiles.addAll(files.names());
        files.removeStale();
    }

    private void writeFigure(Chart chart, FigureFolder files) {
        String stem = files.claim(chart.name());
        Sheet sheet = Sheet.of(ChartLimits.PRINT.apply(chart, warnings), warnings);
        for (Format format : Format.values()) {
            String name = stem + format.extension();
            attempt("figures/" + name, () -> files.write(name, format.render(sheet)));
        }
        attempt("figures/" + stem + ".tex", () -> files.write(stem + ".tex", Pgfplots.render(sheet, warnings)));
    }

    /** The old file goes first: if the new one fails, numbers of an earlier run must not stand in for it. */
    private void replace(String name, Supplier<byte[]> content) {
        attempt(name, () -> {
            Files.deleteIfExists(folder.resolve(name));
            AtomicFile.bytes(folder.resolve(name), out -> out.write(content.get()));
        });
    }

    private interface Step {
        void run() throws IOException;
    }

    /** Errors are caught too: a Java runtime without its imaging libraries gives a LinkageError. */
    private void attempt(String what, Step step) {
        try {
            step.run();
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
            warnings.accept("could not write " + what + ": " + cause(e)
                    + ". The results are safe, and `relaylab report` tries again.");
        }
    }

    private static String cause(Throwable failure) {
        if (failure instanceof IOException e) {
            return Labels.oneLine(IoErrors.cause(e));
        }
        boolean speaksForItself = failure instanceof IllegalArgumentException && failure.getMessage() != null;
        return Labels.oneLine(speaksForItself ? String.valueOf(failure.getMessage()) : failure.toString());
    }
}
