package org.relaylab.results.summary;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.documents.io.AtomicFile;
import org.relaylab.files.arrays.ArrayFile;
import org.relaylab.files.arrays.ArrayWriter;
import org.relaylab.files.arrays.Cells;
import org.relaylab.model.trial.KeptOutcome;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.TrialStore;
import org.relaylab.results.study.Plan;
import org.relaylab.results.study.Study;

/** Writes the kept allocations, streaming, so that their number is not bounded by memory. */
public final class AllocationExport {
    private static final int TRIALS_AT_A_TIME = 128;
    private static final List<Field> FIELDS = List.of(
            new Field("pairing", true, Allocation::pairing),
            new Field("relay", true, Allocation::relay),
            new Field("user", true, Allocation::user),
            new Field("sourcePower", false, Allocation::sourcePower),
            new Field("relayPower", false, Allocation::relayPower),
            new Field("secondPower", false, Allocation::secondPower),
            new Field("secondUser", true, Allocation::secondUser));

    private final Plan plan;
    private final Study study;
    private final TrialStore store;
    private final long[] counts;
    private boolean hasAny;
    private boolean lacksSome;
    private boolean isPartial;

    private record Field(String name, boolean isIndex, OfPath value) {}

    private interface OfPath {
        double of(Allocation allocation, int subcarrier);
    }

    private interface Visitor {
        void visit(int point, long trial, int allocator, Allocation allocation);
    }

    /** Prepares the export of what is stored of a plan. */
    public AllocationExport(Plan plan, TrialStore store) {
        this.plan = plan;
        this.study = plan.study();
        this.store = store;
        counts = IntStream.range(0, plan.points().size())
                .mapToLong(point -> StoppingRule.trials(plan, point, store))
                .toArray();
        for (int point = 0; point < counts.length; point++) {
            store.forEach(plan.points().get(point), 0, counts[point], blocks -> blocks.forEach(this::note));
        }
    }

    private void note(Block block) {
        hasAny |= block.hasAllocations();
        lacksSome |= block.lacksAllocations();
        isPartial |= block.tried() < block.trials();
    }

    /** Returns whether any allocation is kept. */
    public boolean hasAny() {
        return hasAny;
    }

    /** Returns whether some trials were solved without keeping their allocations. */
    public boolean lacksSome() {
        return lacksSome;
    }

    /** Returns whether some trials are not computed yet. */
    public boolean isPartial() {
        return isPartial;
    }

    /** Writes CSV, MAT or NPZ by the file's ending. */
    public void write(Path file) throws IOException {
        if (ArrayFile.isArrayFile(file)) {
            writeArrays(file);
        } else {
            AtomicFile.text(file, this::writeCsv);
        }
    }

    private void writeCsv(Writer out) throws IOException {
        out.write(Csv.sweepHeaders(study) + "trial,allocator,subcarrier,"
                + FIELDS.stream().map(Field::name).collect(Collectors.joining(",")) + "\n");
        try {
            forEach((point, trial, allocator, allocation) -> {
                String start = Csv.sweepCells(study, point) + trial + ","
                        + Csv.text(study.allocators().get(allocator)) + ",";
                try {
                    out.append(rows(start, allocation));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static CharSequence rows(String start, Allocation allocation) {
        StringBuilder rows = new StringBuilder();
        for (int i = 0; i < allocation.subcarriers(); i++) {
            rows.append(start).append(i);
            for (Field field : FIELDS) {
                double value = field.value().of(allocation, i);
                rows.append(',').append(field.isIndex() ? Integer.toString((int) value) : Csv.number(value));
            }
            rows.append('\n');
        }
        return rows;
    }

    private void writeArrays(Path path) throws IOException {
        IntSummaryStatistics sizes = new IntSummaryStatistics();
        forEach((point, trial, allocator, allocation) -> sizes.accept(allocation.subcarriers()));
        int subcarriers = Math.max(0, sizes.getMax());
        int trials = (int) Arrays.stream(counts).max().orElseThrow();
        int allocators = study.allocators().size();
        int firstIndex = ArrayWriter.isMatlab(path) ? 1 : 0;
        try (ArrayWriter file = ArrayWriter.create(path)) {
            file.strings("allocators", study.allocators());
            List<Cells> arrays = new ArrayList<>();
            for (Field field : FIELDS) {
                arrays.add(file.doubles(field.name(), counts.length, trials, allocators, subcarriers));
            }
            Export.writeSweep(study, file);
            forEach((point, trial, allocator, allocation) -> {
                long start = (((long) point * trials + trial) * allocators + allocator) * subcarriers;
                for (int f = 0; f < FIELDS.size(); f++) {
                    Field field = FIELDS.get(f);
                    // A run that is going on may have stored a larger network since the sizes were taken.
                    for (int i = 0; i < Math.min(subcarriers, allocation.subcarriers()); i++) {
                        arrays.get(f)
                                .set(start + i, field.value().of(allocation, i) + (field.isIndex() ? firstIndex : 0));
                    }
                }
            });
            file.finish();
        }
    }

    /** Visits the kept allocations by point, then trial, then allocator. */
    private void forEach(Visitor visitor) {
        for (int point = 0; point < counts.length; point++) {
            Plan.Point keys = plan.points().get(point);
            long first = store.nextStored(keys, 0);
            while (first < counts[point]) {
                int trials = (int) Math.min(TRIALS_AT_A_TIME, counts[point] - first);
                visit(point, first, trials, visitor);
                first = store.nextStored(keys, first + trials);
            }
        }
    }

    private void visit(int point, long first, int trials, Visitor visitor) {
        List<Block> blocks = new ArrayList<>();
        for (String log : plan.points().get(point).logs()) {
            Block block = new Block(first, trials, List.of());
            store.readInto(log, block);
            blocks.add(block);
        }
        for (int offset = 0; offset < trials; offset++) {
            for (int a = 0; a < blocks.size(); a++) {
                Optional<KeptOutcome> kept = blocks.get(a).outcome(offset);
                if (kept.isPresent()) {
                    visitor.visit(point, first + offset, a, kept.get().allocation());
                }
            }
        }
    }
}
