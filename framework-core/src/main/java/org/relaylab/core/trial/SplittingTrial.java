package org.relaylab.core.trial;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.relaylab.core.experiment.SamplingKey;
import org.relaylab.core.experiment.Scenario;
import org.relaylab.core.splitting.Splitting;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.trial.Randomness;

/** A trial that is one estimate of each outage, by multilevel splitting. It has no rate, since it meets many networks. */
final class SplittingTrial implements TrialKind {
    /** A step that fails ends the trial: to skip its network would bias the estimate. */
    @Override
    public TrialResult.Finished compute(Trial trial, int allocator) {
        Scenario scenario = trial.scenario();
        List<TrialResult.Value> values = new ArrayList<>();
        StringJoiner estimates = new StringJoiner("; ", "by splitting: ", ". This network is in outage:");
        NavigableMap<Double, Randomness> examples = new TreeMap<>();
        // Each outage is estimated on its own, so that its digits do not depend on the other metrics.
        for (Scenario.LabelledMetric outage : scenario.metrics()) {
            trial.advance((double) values.size() / scenario.metrics().size());
            try {
                Splitting.Result found = Splitting.estimate(
                        scenario.sampling(),
                        trial.streams(),
                        SamplingKey.outageTarget(outage),
                        streams -> trial.solve(allocator, trial.draw(streams), streams)
                                .rate());
                values.add(new TrialResult.Value(found.probability(), null));
                estimates.add(outage.label() + " " + found.describe());
                examples.putIfAbsent(SamplingKey.outageTarget(outage), found.example());
            } catch (Splitting.UnreachableException e) {
                values.add(new TrialResult.Value(Double.NaN, new StepFailure(String.valueOf(e.getMessage()))));
            }
        }
        TrialResult.Shown shown = null;
        if (trial.isShown() && !examples.isEmpty()) {
            Randomness worst = examples.firstEntry().getValue();
            NamedNetwork network = trial.draw(worst);
            shown = new TrialResult.Shown(network, trial.solve(allocator, network, worst), estimates.toString());
        }
        return new TrialResult.Finished(StoredScores.NONE, values, null, null, shown);
    }
}
