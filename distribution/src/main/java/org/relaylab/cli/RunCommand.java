package org.relaylab.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.run.Host;
import org.relaylab.core.run.Run;
import org.relaylab.core.run.StoreModule;
import org.relaylab.documents.text.Digits;
import org.relaylab.report.Publication;
import org.relaylab.results.study.Sampling;
import org.relaylab.results.study.Shard;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "run", description = "Run an experiment, and write its tables, figures and report.")
@SuppressWarnings("NullAway.Init") // picocli fills in the mixins.
final class RunCommand extends Subcommand {
    private static final int LONGEST_NAME = 60;

    @Mixin
    ExperimentOptions source;

    @Option(names = "--out", paramLabel = "DIR", description = "The result folder. Default: results/NAME.")
    @Nullable
    Path out;

    @Option(names = "--fresh", description = "Compute every trial again, in place of those stored.")
    boolean fresh;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Compute only part I of N, counted from 0, for `merge` to join.")
    String shardText = Shard.WHOLE.toString();

    @Mixin
    EngineOptions engines;

    @Override
    public Integer call() {
        Publication.warmUp();
        Shard shard = Arguments.shard(shardText);
        Host host = source.host(console);
        Experiment experiment = host.get(Experiment.class);
        Run.requireShardable(experiment, shard);
        Host parts = host.with(
                engines.module(console, debug.getAsBoolean()),
                new StoreModule(
                        out != null ? out : defaultFolder(experiment.study().name(), shard), shard),
                new PublisherModule(console));
        return ShownRun.of(parts, fresh, done -> {
            sayWhatWasDone(done.run(), shard, experiment.study().sampling());
            return Status.of(done.publish());
        });
    }

    private void sayWhatWasDone(Run run, Shard shard, Sampling sampling) {
        console.say("Computed "
                + Digits.count(
                        run.computed(), sampling.episodes() ? "episode" : sampling.splits() ? "estimate" : "allocation")
                + "; reused " + Digits.count(run.reused(), "stored one") + ".");
        if (run.isCancelled()) {
            console.say("Interrupted: this summary is partial. The same command goes on from here"
                    + (fresh ? ", without --fresh." : "."));
        } else if (shard.count() > 1) {
            console.say("This is shard " + shard + ". `relaylab merge` joins it with the others.");
        }
        console.say("");
    }

    /** The name is the user's text, so only its letters and digits become part of a path. */
    static Path defaultFolder(String name, Shard shard) {
        String safe = name.substring(0, Math.min(LONGEST_NAME, name.length()))
                .replaceAll("[^\\p{L}\\p{N}._ +=-]|^[.\\- ]|[. ]$", "_");
        return Path.of("results", shard.count() > 1 ? safe + "-shard-" + shard.index() + "-of-" + shard.count() : safe);
    }
}
