package org.relaylab.results.pack;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.text.Digits;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.Column;
import org.relaylab.results.store.TrialStore;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Plan;
import org.relaylab.results.study.Study;
import org.relaylab.results.summary.StoppingRule;

/**
 * Compares every value of a second run with the stored one. Values are matched by their place in the experiment, since
 * their keys change with relaylab's version.
 */
public final class Reproduction {
    /** Another machine may round the last digits differently. */
    private static final double ROUNDING = 1e-9;

    private static final int MOST_LINES = 20;

    private final Study study;
    private final List<Quantity> quantities = new ArrayList<>();
    private final Map<String, Mismatch> mismatches = new LinkedHashMap<>();
    private long identical;
    private long failedAgain;
    private long rounded;
    private double largestRounding;

    /** What is compared. Its rounding errors are measured against its size, but at least against {@code leastSize}. */
    private record Quantity(String name, Function<Block, Column> column, double leastSize) {}

    /** The values of one allocator and quantity that differ. */
    private record Mismatch(long count, String first) {}

    private Reproduction(Study study) {
        this.study = study;
        quantities.add(new Quantity("rate", Block::rate, 0));
        quantities.add(new Quantity("proved bound", Block::bound, 0));
        quantities.add(new Quantity("objective's value", Block::value, 0));
        quantities.add(new Quantity("objective's bound", Block::valueBound, 0));
        quantities.add(new Quantity("unmet least rate", Block::unmet, 0));
        for (int m = 0; m < study.metrics().size(); m++) {
            int index = m;
            Measure metric = study.metrics().get(m);
            if (metric.reproducible() && metric.kind() != Measure.Kind.RATE) {
                // A gap is a share of the objective, so it carries the rounding errors of a number near 1.
                double leastSize = metric.kind() == Measure.Kind.GAP ? 1 : 0;
                quantities.add(new Quantity(metric.label(), block -> block.metric(index), leastSize));
            }
        }
    }

    /** Refuses stored results that are not those of an experiment's points, trials, allocators and metrics. */
    public static void requireComparable(Plan stored, Plan again) {
        if (!outline(stored).equals(outline(again))) {
            throw new BadInputException(
                    "the stored results are not those of the packed experiment. Ask its author to pack it again");
        }
    }

    private static List<String> outline(Plan plan) {
        return plan.points().stream()
                .map(point -> point.trials().max() + " " + point.logs().size() + " "
                        + point.columns().size())
                .toList();
    }

    /** Compares each trial of the second run with the stored one. */
    public static Reproduction compare(Plan storedPlan, TrialStore stored, Plan plan, TrialStore again) {
        Reproduction result = new Reproduction(plan.study());
        for (int p = 0; p < plan.points().size(); p++) {
            int index = p;
            Plan.Point point = plan.points().get(p);
            // Another release may stop at a precision after more trials.
            again.forEach(point, 0, StoppingRule.trials(storedPlan, p, stored), now -> {
                List<Block> before = stored.read(
                        storedPlan.points().get(index),
                        now.get(0).first(),
                        now.get(0).trials());
                for (int allocator = 0; allocator < now.size(); allocator++) {
                    result.add(index, allocator, before.get(allocator), now.get(allocator));
                }
            });
        }
        return result;
    }

    private void add(int point, int allocator, Block stored, Block again) {
        for (Quantity quantity : quantities) {
            Column before = quantity.column().apply(stored);
            Column now = quantity.column().apply(again);
            for (int offset = 0; offset < again.trials(); offset++) {
                if (!again.isMissing(offset) && !agree(before, now, offset, quantity.leastSize())) {
                    String what = quantity.name() + " of " + study.allocators().get(allocator);
                    Mismatch earlier = mismatches.get(what);
                    String first = earlier != null
                            ? earlier.first()
                            : "trial " + (again.first() + offset)
                                    + study.at(point) + ": now "
                                    + words(now, offset) + ", stored " + words(before, offset);
                    mismatches.put(what, new Mismatch(earlier == null ? 1 : earlier.count() + 1, first));
                }
            }
        }
    }

    /** Returns whether two results agree, and counts how well. */
    private boolean agree(Column stored, Column again, int offset, double leastSize) {
        Column.State state = again.state(offset);
        if (stored.state(offset) != state) {
            return false;
        }
        if (state != Column.State.VALUE) {
            failedAgain += state == Column.State.FAILED ? 1 : 0;
            return true;
        }
        double before = stored.value(offset);
        double now = again.value(offset);
        if (before == now) {
            identical++;
            return true;
        }
        double error = Math.abs(now - before) / Math.max(leastSize, Math.abs(before));
        if (error <= ROUNDING) {
            rounded++;
            largestRounding = Math.max(largestRounding, error);
            return true;
        }
        return false;
    }

    private static String words(Column column, int offset) {
        return switch (column.state(offset)) {
            case VALUE -> Digits.full(column.value(offset));
            case FAILED -> "a failure";
            case NO_VALUE, MISSING -> "no value";
        };
    }

    /** Returns whether no value differs by more than rounding. */
    public boolean succeeded() {
        return mismatches.isEmpty();
    }

    /** Returns the verdict, with the counts and the first trial of each difference. */
    public String describe() {
        List<String> lines = new ArrayList<>();
        lines.add(succeeded() ? "The study is reproduced." : "The study is NOT reproduced.");
        lines.add("  identical: " + Digits.count(identical, "value"));
        if (rounded > 0) {
            lines.add("  equal but for rounding: " + Digits.count(rounded, "value")
                    + ", with a relative error of up to " + Digits.rounded(largestRounding, 2));
        }
        if (failedAgain > 0) {
            lines.add("  failed in both runs: " + Digits.count(failedAgain, "value"));
        }
        Collection<Mismatch> all = mismatches.values();
        if (!succeeded()) {
            lines.add("  different: "
                    + Digits.count(all.stream().mapToLong(Mismatch::count).sum(), "value"));
        }
        mismatches.entrySet().stream()
                .limit(MOST_LINES)
                .forEach(each -> lines.add("    " + each.getKey() + ", in "
                        + Digits.count(each.getValue().count(), "trial") + ". The first is "
                        + each.getValue().first() + "."));
        if (all.size() > MOST_LINES) {
            lines.add("    and " + Digits.count(all.size() - (long) MOST_LINES, "more line"));
        }
        study.metrics().stream()
                .filter(metric -> !metric.reproducible())
                .forEach(metric -> lines.add("  not compared: " + metric.label()));
        return String.join("\n", lines) + "\n";
    }
}
