package org.relaylab.core.run;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;

/**
 * A run of trials at one sweep point.
 *
 * @param trials at most {@link org.relaylab.core.store.Block#MOST_TRIALS}
 * @param wanted for each allocator, which of these trials it must do, counted from {@code first}
 */
public record Job(int point, long first, int trials, List<BitSet> wanted) implements Serializable {}
