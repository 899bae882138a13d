package org.relaylab.core.run;

import java.io.Serializable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.relaylab.core.trial.Place;
import org.relaylab.core.trial.StoredTrial;

/**
 * A run of trials at one sweep point.
 *
 * @param trials at most {@link org.relaylab.results.store.Block#MOST_TRIALS}
 * @param wanted for each allocator, which of these trials it must do, counted from {@code first}
 * @param stored those of the wanted trials that are only to be measured, by the step that they save
 */
public record Job(int point, long first, int trials, List<BitSet> wanted, Map<Place, StoredTrial> stored)
        implements Serializable {
    /** Makes a job of which nothing is stored. */
    public Job(int point, long first, int trials, List<BitSet> wanted) {
        this(point, first, trials, wanted, Map.of());
    }

    /** Returns the job of one trial, for one of so many allocators. */
    static Job single(int point, long trial, int allocator, int allocators) {
        List<BitSet> wanted = Stream.generate(BitSet::new).limit(allocators).toList();
        wanted.get(allocator).set(0);
        return new Job(point, trial, 1, wanted);
    }

    /** Returns the job that wants no result, and has the allocators confirm those that they gave up to this one. */
    Job closing() {
        return new Job(
                point,
                first + trials - 1,
                1,
                wanted.stream().map(each -> new BitSet()).toList());
    }

    boolean isClosing() {
        return wanted.stream().allMatch(BitSet::isEmpty);
    }

    /** Returns the job of some of its trials, counted from {@code first}. */
    public Job slice(int from, int to) {
        Map<Place, StoredTrial> within = new HashMap<>(stored);
        within.keySet().removeIf(place -> place.trial() < first + from || place.trial() >= first + to);
        return new Job(
                point,
                first + from,
                to - from,
                wanted.stream().map(each -> each.get(from, to)).toList(),
                within);
    }
}
