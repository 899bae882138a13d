package org.relaylab.results.summary;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.relaylab.results.statistics.PairedTally;
import org.relaylab.results.statistics.Tally;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.Column;

/** Reads the objective from stored trials. Where the problem is the paper's, that is the rate, and nothing is unmet. */
final class Blocks {
    private Blocks() {}

    /** Returns whether the trials have values of their own. If all have failed, the rates say the same. */
    static boolean hasObjective(Block block) {
        return IntStream.range(0, block.trials()).anyMatch(block.unmet()::isSettled);
    }

    static Column value(Block block) {
        return hasObjective(block) ? block.value() : block.rate();
    }

    static Column valueBound(Block block) {
        return hasObjective(block) ? block.valueBound() : block.bound();
    }

    static boolean isUnmet(Block block, int offset) {
        return block.unmet().value(offset) == 1;
    }

    /**
     * Prepares trials for averaging. An unmet one loses its rate and its bound, so that all means of an allocator cover the
     * same networks. The failure of a trial, which is stored with its rate, is also one of its value.
     *
     * @param byRate whether the rate and its bound take the place of the objective's
     */
    static void prepare(Block block, boolean byRate) {
        if (!hasObjective(block)) {
            return;
        }
        Column rates = block.rate();
        for (int offset = 0; offset < block.trials(); offset++) {
            if (isUnmet(block, offset)) {
                rates.set(offset, Double.NaN);
                block.valueBound().set(offset, Double.NaN);
            } else if (rates.state(offset) == Column.State.FAILED) {
                block.value().fail(offset, rates.failure(offset));
                block.valueBound().fail(offset, rates.failure(offset));
            } else if (byRate && rates.isSettled(offset)) {
                block.value().set(offset, rates.value(offset));
                block.valueBound().set(offset, block.bound().value(offset));
            }
        }
    }

    /** Adds one of a block's columns to a tally. */
    static void add(Block block, Column column, Tally tally) {
        for (int offset = 0; offset < block.trials(); offset++) {
            if (column.isUnstable(offset)) {
                tally.countUnstable();
            } else if (column.state(offset) == Column.State.VALUE) {
                tally.add(column.value(offset));
            } else if (column.state(offset) == Column.State.FAILED) {
                tally.fail();
            } else if (isLeftOut(block, column, offset)) {
                tally.countUnmet();
            } else if (column.isSettled(offset)) {
                tally.countNoValue();
            }
        }
    }

    /** Adds the same column of two blocks to a tally, trial by trial. */
    static void add(Block block, Block other, Function<Block, Column> quantity, PairedTally tally) {
        add(block, quantity.apply(block), other, quantity.apply(other), tally);
    }

    /** Adds a column of each of two blocks to a tally, trial by trial. */
    static void add(Block block, Column own, Block other, Column others, PairedTally tally) {
        for (int offset = 0; offset < block.trials(); offset++) {
            boolean ownIsUnmet = isLeftOut(block, own, offset);
            boolean otherIsUnmet = isLeftOut(other, others, offset);
            if (own.state(offset) == Column.State.FAILED || others.state(offset) == Column.State.FAILED) {
                tally.fail();
            } else if (own.isUnstable(offset) || others.isUnstable(offset)) {
                tally.countUnstable();
            } else if (ownIsUnmet || otherIsUnmet) {
                tally.countUnmet(ownIsUnmet, otherIsUnmet);
            } else if (own.isSettled(offset) && others.isSettled(offset)) {
                tally.add(own.value(offset), others.value(offset));
            }
        }
    }

    private static boolean isLeftOut(Block block, Column column, int offset) {
        return Double.isNaN(column.value(offset)) && column.isSettled(offset) && isUnmet(block, offset);
    }
}
