package org.relaylab.core.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.relaylab.core.trial.Place;
import org.relaylab.core.trial.StepFailure;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.Column;

/** The steps that have cost a worker, because they hung, ended its process or filled its heap. */
final class Losses {
    /** Each loss takes seconds or the whole time limit, so a step that never works is tried only so often. */
    private static final int MOST_IN_VAIN = 8;

    private final boolean leaveThreads;
    private final Map<Place, StepFailure> failures = new HashMap<>();
    private final Set<Place> suspected = new HashSet<>();
    private final Map<Place, Integer> counts = new HashMap<>();
    private final Set<Place> working = new HashSet<>();

    /** Makes an empty record. Where each loss leaves a thread behind, it also limits steps that sometimes work. */
    Losses(boolean leaveThreads) {
        this.leaveThreads = leaveThreads;
    }

    /**
     * Notes that a worker was lost at a step.
     *
     * @param certain false if another plugin may be the cause; the step then fails only if a new worker is lost there too
     */
    synchronized void add(Place place, StepFailure failure, boolean certain) {
        if (certain || !suspected.add(place)) {
            failures.put(place, failure);
            Place step = place.inEveryTrial();
            if (counts.merge(step, 1, Integer::sum) >= MOST_IN_VAIN && !working.contains(step)) {
                failures.putIfAbsent(
                        step,
                        new StepFailure(
                                "not tried, since this happened " + MOST_IN_VAIN + " times: " + failure.message()));
            }
        }
    }

    /** Notes which steps have given a value. */
    synchronized void noteResults(int point, List<Block> blocks, int metrics) {
        if (leaveThreads || counts.isEmpty()) {
            return;
        }
        for (int a = 0; a < blocks.size(); a++) {
            Block block = blocks.get(a);
            for (int m = Place.NONE; m < metrics; m++) {
                Column column = m == Place.NONE ? block.rate() : block.metric(m);
                if (IntStream.range(0, block.trials()).anyMatch(column::isSettled)) {
                    working.add(new Place(point, Place.NONE, a, m));
                    working.add(Place.drawing(point, Place.NONE));
                }
            }
        }
    }

    /** Returns the steps of a point that must not be taken, each with its failure. */
    synchronized Map<Place, StepFailure> at(int point) {
        Map<Place, StepFailure> lost = new HashMap<>(failures);
        lost.keySet().removeIf(place -> place.point() != point);
        return lost;
    }
}
