package org.relaylab.allocators.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * A part of all allocations. Its arrays are never changed.
 *
 * @param options what each first-slot subcarrier may still do
 * @param multipliers where its dual's search starts: those of the problem's constraints, then one for each count
 * @param upperBound a score that none of its allocations passes
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record TreeNode(PathOption[][] options, List<PathCount.AtMostOrLeast> counts, double[] multipliers, double upperBound) {
    /** Returns the part that also keeps a constraint on a count. */
    TreeNode with(PathCount.AtMostOrLeast count) {
        List<PathCount.AtMostOrLeast> more = new ArrayList<>(counts);
        more.add(count);
        return new TreeNode(options, more, Arrays.copyOf(multipliers, multipliers.length + 1), upperBound);
    }

    /** Returns the part that takes none of some options. */
    TreeNode without(Predicate<PathOption> forbidden) {
        PathOption[][] fewer = new PathOption[options.length][];
        Arrays.setAll(
                fewer, i -> Arrays.stream(options[i]).filter(forbidden.negate()).toArray(PathOption[]::new));
        return new TreeNode(fewer, counts, multipliers, upperBound);
    }

    /** Returns the number of options. */
    int size() {
        return Arrays.stream(options).mapToInt(own -> own.length).sum();
    }

    boolean isOneAssignment() {
        return Arrays.stream(options).allMatch(own -> own.length == 1);
    }

    boolean has(Predicate<PathOption> kind) {
        return Arrays.stream(options).flatMap(Arrays::stream).anyMatch(kind);
    }
}
