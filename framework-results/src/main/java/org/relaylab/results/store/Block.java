package org.relaylab.results.store;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.relaylab.model.trial.KeptOutcome;
import org.relaylab.model.trial.Records;
import org.relaylab.results.study.Measure;

/**
 * One allocator's values over a run of trials: its rate and value, their bounds, a column for each metric and, where they
 * are kept, the allocations and what the allocator recorded.
 */
public final class Block {
    /** The most trials in a stored block. Equal columns of this size lie close enough to compress as one. */
    public static final int MOST_TRIALS = 1024;

    private static final long RATE = 0;
    private static final long BOUND = 1;
    private static final long VALUE = 2;
    private static final long VALUE_BOUND = 3;
    private static final long UNMET = 4;
    /** Says which trials have a kept allocation, so that nobody has to read the allocations to know. */
    private static final long KEPT = 5;

    /** The columns that only some experiments fill. Each is made when it is first used. */
    private static final List<Long> OPTIONAL = List.of(VALUE, VALUE_BOUND, UNMET, KEPT);

    private final long first;
    private final int trials;
    private final List<Long> metrics;
    private final Map<Long, Column> columns = new LinkedHashMap<>();
    private final List<Column> metricColumns;
    /** By offset. It is empty in a block that was read without its allocations. */
    private final Map<Integer, KeptOutcome> outcomes = new HashMap<>();
    /** By offset. Only a point's first trials have any. */
    private final SortedMap<Integer, Records> records = new TreeMap<>();

    /** Makes a block in which every trial is missing, for the metrics with these keys. */
    public Block(long first, int trials, List<Long> metrics) {
        this.first = first;
        this.trials = trials;
        this.metrics = metrics;
        column(RATE);
        column(BOUND);

        metricColumns = metrics.stream().map(this::column).toList();
    }

    /** Returns its first trial. Columns count from there. */
    public long first() {
        return first;
    }

    /** Returns how many trials it spans. */
    public int trials() {
        return trials;
    }

    /** Returns the rates, which are kept whatever the metrics are. */
    public Column rate() {
        return column(RATE);
    }

    /** Returns the bounds that the allocator proved. */
    public Column bound() {
        return column(BOUND);
    }

    /** Returns the objective's values. They are missing where the objective is the plain rate. */
    public Column value() {
        return column(VALUE);
    }

    /** Returns the bounds on the objective that the allocator proved. They are missing where the values are. */
    public Column valueBound() {
        return column(VALUE_BOUND);
    }

    /** Returns 1 for each trial that misses a least rate, and else 0. They are missing where the values are. */
    public Column unmet() {
        return column(UNMET);
    }

    /** Returns the values of a metric, by its place in the experiment. */
    public Column metric(int index) {
        return metricColumns.get(index);
    }

    /** Keeps a trial's allocation. */
    public void keep(int offset, KeptOutcome outcome) {
        column(KEPT).set(offset, 1);
        outcomes.put(offset, outcome);
    }

    /** Returns a trial's allocation, if it is kept and was read. */
    public Optional<KeptOutcome> outcome(int offset) {
        return Optional.ofNullable(outcomes.get(offset));
    }

    /** Keeps what the allocator recorded in a trial. */
    public void keep(int offset, Records recorded) {
        records.put(offset, recorded);
    }

    /** Returns what the allocator recorded in a trial, if that is stored. */
    public Optional<Records> records(int offset) {
        return Optional.ofNullable(records.get(offset));
    }

    SortedMap<Integer, Records> records() {
        return records;
    }

    /** Returns whether some trial has a kept allocation, read or not. */
    public boolean hasAllocations() {
        return IntStream.range(0, trials).anyMatch(this::isKept);
    }

    /** Returns whether some trial was solved without keeping its allocation. */
    public boolean lacksAllocations() {
        return IntStream.range(0, trials).anyMatch(offset -> rate().isSettled(offset) && !isKept(offset));
    }

    boolean holdsOutcomes() {
        return !outcomes.isEmpty();
    }

    private boolean isKept(int offset) {
        Column kept = columns.get(KEPT);
        return kept != null && kept.isSettled(offset);
    }

    /** Returns whether a trial has all its results. */
    public boolean isSettled(int offset) {
        for (Column column : metricColumns) {
            if (!column.isSettled(offset)) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether a trial has yet to be tried for some metric. */
    public boolean isMissing(int offset) {
        for (Column column : metricColumns) {
            if (column.state(offset) == Column.State.MISSING) {
                return true;
            }
        }
        return false;
    }

    /** Returns how many trials have all their results. */
    public long settled() {
        return IntStream.range(0, trials).filter(this::isSettled).count();
    }

    /** Returns how many trials were tried, whether or not they failed. */
    public long tried() {
        return IntStream.range(0, trials).filter(offset -> !isMissing(offset)).count();
    }

    /** Returns whether no trial has been tried. */
    public boolean isEmpty() {
        return IntStream.range(0, trials).allMatch(this::isMissing);
    }

    /** Fails a trial as a whole. The optional columns stay missing, as the rate's tells of the failure. */
    public void fail(int offset, String cause) {
        columns.forEach((key, column) -> {
            if (!OPTIONAL.contains(key)) {
                column.fail(offset, cause);
            }
        });
    }

    /** Changes the message of each failure. */
    public void reword(UnaryOperator<String> change) {
        columns.values()
                .forEach(column -> IntStream.range(0, trials)
                        .filter(offset -> column.state(offset) == Column.State.FAILED)
                        .forEach(offset -> column.fail(offset, change.apply(column.failure(offset)))));
    }

    /** Returns the first trial whose rate or reproducible metric is another in a block of the same trials. */
    public OptionalLong firstContradiction(Block other, List<Measure> measures) {
        return IntStream.range(0, trials)
                .filter(offset -> rate().contradicts(offset, other.rate())
                        || IntStream.range(0, measures.size())
                                .anyMatch(m -> measures.get(m).reproducible()
                                        && metric(m).contradicts(offset, other.metric(m))))
                .mapToLong(offset -> first + offset)
                .findFirst();
    }

    /** Takes from another block what this one lacks. Returns whether there was any. */
    public boolean fill(Block from) {
        long start = Math.max(first, from.first);
        long end = Math.min(first + trials, from.first + from.trials);
        boolean changed = false;
        from.outcomes.forEach((offset, outcome) -> {
            long trial = from.first + offset;
            if (trial >= start && trial < end && !isKept((int) (trial - first))) {
                outcomes.put((int) (trial - first), outcome);
            }
        });
        from.records.forEach((offset, recorded) -> {
            long trial = from.first + offset;
            if (trial >= start && trial < end) {
                records.merge((int) (trial - first), recorded, Records::with);
            }
        });
        OPTIONAL.stream().filter(from.columns::containsKey).forEach(this::column);
        for (Map.Entry<Long, Column> mine : columns.entrySet()) {
            Column theirs = from.columns.get(mine.getKey());
            for (long trial = start; theirs != null && trial < end; trial++) {
                changed |= mine.getValue().fill((int) (trial - first), theirs, (int) (trial - from.first));
            }
        }
        return changed;
    }

    /** Returns a copy in which what failed is missing. */
    public Block withoutFailures() {
        Block copy = head(trials);
        copy.columns.values().forEach(Column::forgetFailures);
        return copy;
    }

    /** Returns a copy in which every trial that was tried has failed. */
    public Block failed(String cause) {
        Block copy = new Block(first, trials, metrics);
        columns.forEach((key, column) -> IntStream.range(0, trials)
                .filter(offset -> column.state(offset) != Column.State.MISSING)
                .forEach(offset -> copy.column(key).fail(offset, cause)));
        return copy;
    }

    /** Returns a copy of its first trials. */
    public Block head(int count) {
        return slice(0, count);
    }

    Block slice(int from, int to) {
        Block slice = new Block(first + from, to - from, metrics);
        slice.fill(this);
        return slice;
    }

    Column column(long key) {
        return columns.computeIfAbsent(key, unused -> new Column(trials));
    }

    /** Returns the columns to be stored: all but the optional ones that were only looked at. */
    Map<Long, Column> columns() {
        Map<Long, Column> stored = new LinkedHashMap<>(columns);
        stored.entrySet()
                .removeIf(entry ->
                        OPTIONAL.contains(entry.getKey()) && entry.getValue().isBlank());
        return stored;
    }
}
