package org.relaylab.core.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.ExperimentReader;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.study.Shard;
import org.relaylab.results.summary.Export;
import org.relaylab.results.summary.Summary;

/** Runs one small experiment on the {@link Toys}, in folders under a root. */
final class Lab {
    private static final String EXPERIMENT = """
            trials: 200
            network: {relays: 1, subcarriers: 2}
            power: {perNode: 10 dBm}
            allocators: [dice, even]
            """;

    final Toys toys = new Toys();
    final List<String> notices = new ArrayList<>();
    int threads = 2;
    Shard shard = Shard.WHOLE;
    boolean fresh;
    /** The run that is going on, or was last. */
    volatile Run run;

    private final Path root;
    private final Catalog catalog = new Catalog(List.of(), notices::add).with(toys);

    Lab(Path root) {
        this.root = root;
    }

    Summary run(String folder, String... settings) {
        toys.calls.clear();
        Host host = Host.of(catalog, false, notices::add);
        Experiment experiment = host.get(ExperimentReader.class)
                .read(Documents.yaml(EXPERIMENT, Location.of("toy.yaml")), "toy", List.of(settings));
        try (Engine engine = host.with(new ExperimentModule(experiment), new LocalEngineModule(threads))
                        .get(Engine.class);
                ResultFolder results = ResultFolder.write(root.resolve(folder))) {
            run = new Run(experiment, shard, engine, Progress.noticesTo(notices::add));
            return run.into(results, fresh);
        }
    }

    /** Runs until the allocators were called so often. */
    Summary interrupt(int calls, String folder, String... settings) {
        AtomicInteger left = new AtomicInteger(calls);
        toys.onCall = () -> {
            if (left.decrementAndGet() == 0) {
                run.cancel();
            }
        };
        return run(folder, settings);
    }

    String export(String folder) throws IOException {
        Path file = root.resolve("export.csv");
        try (ResultFolder results = ResultFolder.read(root.resolve(folder))) {
            new Export(results.description().plan(), results.store(), notices::add).write(file);
        }
        return Files.readString(file);
    }

    String read(String file) throws IOException {
        return Files.readString(root.resolve(file));
    }

    static Estimate first(Summary summary, int point, int allocator) {
        return summary.at(point, allocator).metrics().get(0);
    }
}
