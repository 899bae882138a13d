package org.relaylab.core.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.trial.Place;
import org.relaylab.core.trial.StoredScores;
import org.relaylab.core.trial.StoredTrial;
import org.relaylab.model.trial.KeptOutcome;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.Column;
import org.relaylab.results.store.TrialStore;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Plan;

/** Finds the trials of a job that lack only metrics, and can be measured without their allocator. */
final class Reuse {
    /** Allocations are smaller than their networks, so this keeps those of a job to some megabytes. */
    private static final long MOST_GAINS = 1 << 21;

    private final Experiment experiment;
    private final TrialStore store;
    private final boolean keepsAllocations;

    Reuse(Experiment experiment, TrialStore store) {
        this.experiment = experiment;
        this.store = store;
        this.keepsAllocations = experiment.scenario(0).keepsAllocations();
    }

    /** Returns how many trials may be held in memory together. */
    int mostTrials() {
        long gains = experiment.mostGains() * experiment.study().allocators().size();
        return keepsAllocations ? (int) Math.max(1, MOST_GAINS / Math.max(1, gains)) : Integer.MAX_VALUE;
    }

    /**
     * Returns what is stored of the wanted trials that need no allocator.
     *
     * @param window each allocator's stored values of these trials, and perhaps of others
     */
    Map<Place, StoredTrial> find(Job job, List<Block> window) {

        Map<Place, StoredTrial> found = new HashMap<>();
        for (int a = 0; a < window.size(); a++) {
            Block values = window.get(a);
            int shift = (int) (job.first() - values.first());
            Column rates = values.rate();
            int[] solved = job.wanted().get(a).stream()
                    // A trial with no rate of its own says nothing of another metric.
                    .filter(offset -> rates.state(shift + offset) == Column.State.VALUE)
                    .toArray();
            if (solved.length == 0) {
                continue;
            }
            Block kept = new Block(job.first(), job.trials(), List.of());
            if (keepsAllocations) {
                store.readInto(
                        experiment.plan().points().get(job.point()).logs().get(a), kept);
            }
            for (int offset : solved) {
                Place place = Place.solving(job.point(), job.first() + offset, a);
                stored(values, shift + offset, kept.outcome(offset)).ifPresent(trial -> found.put(place, trial));
            }
        }
        return found;
    }

    private Optional<StoredTrial> stored(Block block, int offset, Optional<KeptOutcome> kept) {
        List<Measure> metrics = experiment.study().metrics();
        Map<Integer, Double> values = new HashMap<>();
        boolean needsOutcome = false;
        boolean needsTime = false;
        for (int m = 0; m < metrics.size(); m++) {
            if (block.metric(m).isSettled(offset)) {
                values.put(m, block.metric(m).value(offset));
            } else {
                needsOutcome |= experiment.needsOutcome(m);
                needsTime |= !metrics.get(m).reproducible();
            }
        }
        StoredScores scores = StoredScores.readFrom(block, offset);
        if (!needsOutcome) {
            return Optional.of(new StoredTrial(scores, values, null));
        }
        // A time that was taken without a warm-up may be many times too long.
        return (needsTime ? kept.filter(KeptOutcome::isWarm) : kept)
                .map(outcome -> new StoredTrial(scores, values, outcome));
    }

    /** Returns whether allocations are to be kept, but some stored trial has none. */
    boolean lacksAllocations() {
        AtomicBoolean lacks = new AtomicBoolean();
        if (keepsAllocations) {
            for (Plan.Point each : experiment.plan().points()) {
                store.forEach(each, 0, each.trials().max(), blocks -> {
                    if (blocks.stream().anyMatch(Block::lacksAllocations)) {
                        lacks.set(true);
                    }
                });
            }
        }
        return lacks.get();
    }
}
