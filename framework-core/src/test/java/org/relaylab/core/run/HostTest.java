package org.relaylab.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.api.Allocator;
import org.relaylab.core.experiment.Experiment;
import org.relaylab.core.experiment.ExperimentReader;
import org.relaylab.documents.Documents;
import org.relaylab.documents.Location;
import org.relaylab.host.options.Binder;
import org.relaylab.host.options.PluginInstances;
import org.relaylab.host.options.Spec;
import org.relaylab.host.plugins.Catalog;
import org.relaylab.host.plugins.Kind;
import org.relaylab.results.folder.ResultFolder;
import org.relaylab.results.study.Shard;

class HostTest {
    private final Host host = Host.of(new Catalog(List.of(), notice -> {}).with(new Toys()), false, warning -> {});

    @Test
    void eachWorkerKeepsInstancesOfItsOwn() {
        Spec spec = host.get(Binder.class).plugin("dice", Kind.ALLOCATOR, "allocator");

        try (PluginInstances one = new PluginInstances();
                PluginInstances other = new PluginInstances()) {
            assertThat(one.get(spec, Allocator.class))
                    .isSameAs(one.get(spec, Allocator.class))
                    .isNotSameAs(other.get(spec, Allocator.class));
        }
    }

    @Test
    void aPartThatCannotBeMadeGivesItsOwnMessage(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("taken"), "");
        Experiment experiment = host.get(ExperimentReader.class)
                .read(
                        Documents.yaml("{power: {perNode: 1 W}, allocators: [even]}", Location.of("toy.yaml")),
                        "toy",
                        List.of());
        Host run = host.with(
                new ExperimentModule(experiment),
                new LocalEngineModule(1),
                new StoreModule(file, Shard.WHOLE),
                new QuietModule());

        assertThatThrownBy(() -> run.get(ResultFolder.class))
                .hasMessageContaining("taken")
                .hasMessageNotContaining("Guice");
    }
}
