package org.relaylab.results.summary;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.ArrayColumn;
import org.relaylab.files.arrays.ArrayFile;
import org.relaylab.model.networks.ArrayRowWriter;
import org.relaylab.model.networks.Row;
import org.relaylab.model.networks.Shape;
import org.relaylab.model.trial.KeptOutcome;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.TrialStore;
import org.relaylab.results.study.Plan;
import org.relaylab.results.study.Study;

/** Writes the kept allocations, streaming, so that their number is not bounded by memory. */
public final class AllocationExport {
    private static final int TRIALS_AT_A_TIME = 128;

    private final Plan plan;
    private final Study study;
    private final TrialStore store;
    private final long[] counts;
    /** In the order of the CSV file: a path's choices, the rest of the table, and then any variables. */
    private final Set<ArrayColumn> lists =
            new LinkedHashSet<>(List.of(Allocation.PAIRING, Allocation.RELAY, Allocation.USER));

    private int subcarriers;
    private boolean hasAny;
    private boolean lacksSome;
    private boolean isPartial;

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
        lists.addAll(Allocation.LISTS);
        forEach((point, trial, allocator, allocation) -> {
            lists.addAll(allocation.lists().keySet());
            subcarriers = Math.max(subcarriers, allocation.subcarriers());
        });
        if (ArrayFile.isArrayFile(file)) {
            writeArrays(file);
        } else {
            writeCsv(file);
        }
    }

    private void writeCsv(Path file) throws IOException {
        String header = Csv.sweepHeaders(study) + "trial,allocator,subcarrier,"
                + lists.stream().map(list -> Csv.text(list.name())).collect(Collectors.joining(","));
        Csv.write(
                file,
                header,
                rows -> forEach((point, trial, allocator, allocation) -> {
                    String start = Csv.sweepCells(study, point) + trial + ","
                            + Csv.text(study.allocators().get(allocator)) + ",";
                    IntStream.range(0, allocation.subcarriers())
                            .forEach(i -> rows.accept(start + i + cells(allocation, i)));
                }));
    }

    private String cells(Allocation allocation, int path) {
        StringBuilder cells = new StringBuilder();
        for (ArrayColumn list : lists) {
            double value = allocation.get(list, path);
            String cell = list.kind() == ArrayColumn.Kind.INDEX ? Integer.toString((int) value) : Csv.number(value);
            cells.append(',').append(cell);
        }
        return cells.toString();
    }

    private void writeArrays(Path path) throws IOException {
        int trials = (int) Arrays.stream(counts).max().orElseThrow();
        int allocators = study.allocators().size();
        Shape shape = new Shape(1, 1, subcarriers);
        try (ArrayRowWriter writer = new ArrayRowWriter(path, shape, counts.length, trials, allocators)) {
            writer.file().strings("allocators", study.allocators());
            writer.declare(lists, true);
            Export.writeSweep(study, writer.file());
            forEach((point, trial, allocator, allocation) -> {
                Row row = new Row(new Shape(1, 1, allocation.subcarriers()));
                allocation.lists().forEach(row::put);
                writer.set(((long) point * trials + trial) * allocators + allocator, row);
            });
            writer.file().finish();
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
