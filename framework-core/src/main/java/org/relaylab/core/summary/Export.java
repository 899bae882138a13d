package org.relaylab.core.summary;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relaylab.core.document.AtomicFile;
import org.relaylab.core.store.Block;
import org.relaylab.core.store.TrialStore;
import org.relaylab.core.study.Axis;
import org.relaylab.core.study.Measure;
import org.relaylab.core.study.Plan;
import org.relaylab.core.study.Study;
import org.relaylab.files.arrays.ArrayFile;
import org.relaylab.files.arrays.ArrayWriter;
import org.relaylab.files.arrays.Cells;

/** Writes every trial's values, streaming, so that their number is not bounded by memory. */
public final class Export {
    private Export() {}

    /** Writes CSV, MAT or NPZ by the file's ending. Returns how many of the allocators' trials are not computed. */
    public static long write(Plan plan, TrialStore store, Path file) throws IOException {
        long[] trials = IntStream.range(0, plan.points().size())
                .mapToLong(point -> StoppingRule.trials(plan, point, store))
                .toArray();
        AtomicLong missing = new AtomicLong();
        if (ArrayFile.isArrayFile(file)) {
            writeArrays(plan, store, trials, file, missing);
        } else {
            AtomicFile.text(file, out -> writeCsv(plan, store, trials, out, missing));
        }
        return missing.get();
    }

    private static void writeCsv(Plan plan, TrialStore store, long[] trials, Writer out, AtomicLong missing)
            throws IOException {
        Study study = plan.study();
        out.write(Csv.sweepHeaders(study) + "trial,allocator"
                + study.metrics().stream()
                        .map(metric -> "," + Csv.text(metric.label()))
                        .collect(Collectors.joining()) + "\n");
        try {
            for (int point = 0; point < trials.length; point++) {
                String cells = Csv.sweepCells(study, point);
                store.forEach(plan.points().get(point), 0, trials[point], blocks -> {
                    try {
                        out.append(rows(study, cells, blocks, missing));
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static CharSequence rows(Study study, String sweepCells, List<Block> blocks, AtomicLong missing) {
        List<String> labels = study.allocators().stream().map(Csv::text).toList();
        StringBuilder rows = new StringBuilder();
        for (int offset = 0; offset < blocks.get(0).trials(); offset++) {
            for (int a = 0; a < blocks.size(); a++) {
                Block block = blocks.get(a);
                if (block.isMissing(offset)) {
                    missing.incrementAndGet();
                    continue;
                }
                rows.append(sweepCells)
                        .append(block.first() + offset)
                        .append(',')
                        .append(labels.get(a));
                for (int m = 0; m < study.metrics().size(); m++) {
                    rows.append(',').append(Csv.number(block.metric(m).value(offset)));
                }
                rows.append('\n');
            }
        }
        return rows;
    }

    private static void writeArrays(Plan plan, TrialStore store, long[] trials, Path path, AtomicLong missing)
            throws IOException {
        Study study = plan.study();
        int most = (int) Arrays.stream(trials).max().orElseThrow();
        int allocators = study.allocators().size();
        try (ArrayWriter file = ArrayWriter.create(path)) {
            file.strings("allocators", study.allocators());
            file.strings("metrics", study.metrics().stream().map(Measure::label).toList());
            writeSweep(study, file);
            List<Cells> metrics = new ArrayList<>();
            for (Measure metric : study.metrics()) {
                metrics.add(file.doubles(metric.label(), trials.length, most, allocators));
            }
            for (int point = 0; point < trials.length; point++) {
                long firstRow = (long) point * most;
                store.forEach(plan.points().get(point), 0, trials[point], blocks -> {
                    for (int a = 0; a < allocators; a++) {
                        Block block = blocks.get(a);
                        for (int offset = 0; offset < block.trials(); offset++) {
                            missing.addAndGet(block.isMissing(offset) ? 1 : 0);
                            for (int m = 0; m < metrics.size(); m++) {
                                metrics.get(m)
                                        .set(
                                                (firstRow + block.first() + offset) * allocators + a,
                                                block.metric(m).value(offset));
                            }
                        }
                    }
                });
            }
            file.finish();
        }
    }

    /** Writes each sweep key's value at each point, as {@code power_perNode} for {@code power.perNode}. */
    private static void writeSweep(Study study, ArrayWriter file) throws IOException {
        file.strings("sweep", study.axes().stream().map(Axis::header).toList());
        for (int a = 0; a < study.axes().size(); a++) {
            int column = a;
            Axis axis = study.axes().get(a);
            String name = axis.key().replace('.', '_');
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
