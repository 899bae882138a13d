package org.relaylab.results.summary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.files.arrays.ArrayFile;
import org.relaylab.files.arrays.ArrayWriter;
import org.relaylab.files.arrays.Cells;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.TrialStore;
import org.relaylab.results.study.Axis;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Plan;
import org.relaylab.results.study.Study;

/** Writes every trial's values, streaming, so that their number is not bounded by memory. */
public final class Export {
    private static final String UNMET = "unmet";

    private final Study study;
    private final CheckedTrials trials;
    private final Consumer<String> warnings;
    /** Whether to add a column of unmet trials, since there is a least rate and no metric tells of it. */
    private final boolean addsUnmet;

    private boolean isPartial;

    /** Prepares the export of what is stored of a plan. */
    public Export(Plan plan, TrialStore store, Consumer<String> warnings) {
        this.study = plan.study();
        this.trials = new CheckedTrials(plan, store);
        this.warnings = warnings;
        addsUnmet = Goal.of(plan).hasMinRate()
                && study.metrics().stream().noneMatch(metric -> metric.type().equals(UNMET));
    }

    /** Returns the sources of bounds that a value has passed. Their values are left out. */
    public List<FalseBound> falseBounds() {
        return trials.falseBounds();
    }

    /** Writes CSV, MAT or NPZ by the file's ending. Returns whether some trials are not computed yet. */
    public boolean write(Path file) throws IOException {
        isPartial = false;
        if (ArrayFile.isArrayFile(file)) {
            writeArrays(file);
        } else {
            writeCsv(file);
        }
        return isPartial;
    }

    private List<String> names(Stream<String> others, UnaryOperator<String> spelling) {
        List<String> added = addsUnmet ? List.of(UNMET) : List.of();
        return Stream.concat(
                        ExportNames.of(study.metrics(), Stream.concat(others, added.stream()), spelling, warnings)
                                .stream(),
                        added.stream())
                .toList();
    }

    /** Returns a trial's value of a metric or, in the column after the metrics, whether it is unmet. */
    private double value(Block block, int column, int offset) {
        if (column < study.metrics().size()) {
            return block.metric(column).value(offset);
        }
        if (!block.rate().isSettled(offset)) {
            return Double.NaN;
        }
        return Blocks.isUnmet(block, offset) ? 1 : 0;
    }

    private interface Visitor {
        void visit(long trial, int allocator, double[] values, boolean isComputed);
    }

    /** Visits a point's trials in order, and in each the allocators. */
    private void forEach(int point, Visitor visitor) {
        double[] values = new double[study.metrics().size() + (addsUnmet ? 1 : 0)];
        trials.forEach(point, blocks -> {
            for (int offset = 0; offset < blocks.get(0).trials(); offset++) {
                for (int a = 0; a < blocks.size(); a++) {
                    Block block = blocks.get(a);
                    boolean isComputed = !block.isMissing(offset);
                    isPartial |= !isComputed;
                    for (int m = 0; m < values.length; m++) {
                        values[m] = value(block, m, offset);
                    }
                    visitor.visit(block.first() + offset, a, values, isComputed);
                }
            }
        });
    }

    private void writeCsv(Path file) throws IOException {
        Stream<String> others = Stream.concat(study.axes().stream().map(Axis::header), Stream.of("trial", "allocator"));
        String header = Csv.sweepHeaders(study) + "trial,allocator,"
                + names(others, Csv::text).stream().map(Csv::text).collect(Collectors.joining(","));
        List<String> labels = study.allocators().stream().map(Csv::text).toList();
        Csv.write(
                file,
                header,
                rows -> IntStream.range(0, study.points().size()).forEach(point -> {
                    String cells = Csv.sweepCells(study, point);
                    forEach(point, (trial, allocator, values, isComputed) -> {
                        StringBuilder row = new StringBuilder(cells + trial + "," + labels.get(allocator));
                        for (double value : values) {
                            row.append(',').append(Csv.number(value));
                        }
                        if (isComputed) {
                            rows.accept(row);
                        }
                    });
                }));
    }

    private void writeArrays(Path path) throws IOException {
        int points = study.points().size();
        int most =
                (int) IntStream.range(0, points).mapToLong(trials::count).max().orElseThrow();
        Stream<String> others = Stream.concat(
                Stream.of("allocators", "metrics", "sweep"),
                study.axes().stream().map(Export::arrayName));
        UnaryOperator<String> spelling =
                ArrayWriter.isMatlab(path) ? name -> name.replaceAll("[^A-Za-z0-9_]", "_") : name -> name;
        int allocators = study.allocators().size();
        try (ArrayWriter file = ArrayWriter.create(path)) {
            file.strings("allocators", study.allocators());
            file.strings("metrics", study.metrics().stream().map(Measure::label).toList());
            writeSweep(study, file);
            List<Cells> metrics = new ArrayList<>();
            for (String name : names(others, spelling)) {
                metrics.add(file.doubles(name, points, most, allocators));
            }
            for (int point = 0; point < points; point++) {
                long firstRow = (long) point * most;
                forEach(point, (trial, allocator, values, isComputed) -> {
                    for (int m = 0; m < values.length; m++) {
                        metrics.get(m).set((firstRow + trial) * allocators + allocator, values[m]);
                    }
                });
            }
            file.finish();
        }
    }

    private static String arrayName(Axis axis) {
        return axis.key().replace('.', '_');
    }

    /** Writes each sweep key's value at each point, as {@code power_perNode} for {@code power.perNode}. */
    static void writeSweep(Study study, ArrayWriter file) throws IOException {
        file.strings("sweep", study.axes().stream().map(Axis::header).toList());
        for (int a = 0; a < study.axes().size(); a++) {
            int column = a;
            Axis axis = study.axes().get(a);
            String name = arrayName(axis);
            List<String> cells =
                    study.points().stream().map(point -> point.get(column)).toList();
            if (axis.numeric()) {
                Cells values = file.doubles(name, cells.size());
                IntStream.range(0, cells.size())
                        .forEach(point -> values.set(point, Double.parseDouble(cells.get(point))));
            } else {
                file.strings(name, cells);
            }
        }
    }
}
