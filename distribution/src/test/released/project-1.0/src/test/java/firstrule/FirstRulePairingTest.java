package firstrule;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.Relaylab;
import org.relaylab.Results;
import org.relaylab.testkit.PluginContract;

/** Inherits the contract tests, which try the plugin on awkward input. */
class FirstRulePairingTest extends PluginContract {
    /** Runs in this process, so a breakpoint in the plugin stops here. */
    @Test
    void runsTheExperiment(@TempDir Path folder) {
        Path experiment = Path.of(System.getProperty("basedir", "."), "experiment.yaml");
        Results results = Relaylab.onClassPath()
                .with("plugins", "[]") // the classes stand in for the JAR, which is not built yet
                .with("trials", "5")
                .withThreads(1)
                .run(experiment, folder);

        assertEquals(List.of(), results.failures());
    }
}
