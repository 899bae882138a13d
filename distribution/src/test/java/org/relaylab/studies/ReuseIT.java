package org.relaylab.studies;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.testing.Shell;

class ReuseIT {
    /** It has several users, a limit, unmet trials and a source that sends in slot 2. */
    private static final String EXPERIMENT = """
            trials: 12
            network: {relays: 2, subcarriers: 4, users: 2}
            channel: iid-rayleigh
            protocol: {type: improved, protocol: df}
            power: {perNode: 10 dBm}
            listeners: {primary: [900 m, 1.2 km]}
            limits: [{type: interference, listener: primary, most: 30 dB}]
            minRate: 0.5 bit/s/Hz
            allocators: [joint, equal-power]
            metrics: [power]
            """;

    private static final String OF_SCORES = "rate, {type: outage, target: 2 bit/s/Hz}, bound, objective, unmet";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void setUp() throws IOException {
        shell = Shell.in(folder);
        Files.writeString(folder.resolve("study.yaml"), EXPERIMENT);
    }

    private String run(String arguments) {
        return shell.sh("relaylab run study.yaml --out " + arguments).expect(0).err();
    }

    @Test
    void outageComesFromTheStoredRates() {
        String metrics = " --set 'metrics=[" + OF_SCORES + "]'";
        run("a");

        assertThat(run("a" + metrics)).contains("Computed 0 allocations; reused 24");
        run("b" + metrics);
        assertThat(Studies.export(shell, "a")).isEqualTo(Studies.export(shell, "b"));
        assertThat(shell.sh("relaylab export a --allocations paths.csv")
                        .expect(2)
                        .err())
                .contains("no allocations", "keep: allocations");
    }

    @Test
    void keptAllocationsGiveEveryMetricAndAreExportedAsReplayShowsThem() throws IOException {
        String metrics = " --set 'metrics=[" + OF_SCORES + ", gap, worst-user-rate, relay-fairness,"
                + " {type: interference, listener: primary}, {type: recorded, name: iterations}]'";
        run("a --set keep=allocations");

        assertThat(run("a --set keep=allocations" + metrics)).contains("Computed 0 allocations; reused 24");
        run("b" + metrics);
        assertThat(Studies.export(shell, "a")).isEqualTo(Studies.export(shell, "b"));

        shell.sh("relaylab export a --allocations paths.csv").expect(0);
        List<String> rows = Files.readAllLines(folder.resolve("paths.csv"));
        List<String> header = List.of(rows.get(0).split(",", -1));
        JsonNode replayed = new ObjectMapper()
                .readTree(shell.sh("relaylab replay a --trial 3 --allocator joint --json")
                        .expect(0)
                        .out());
        assertThat(rows.stream().filter(row -> row.startsWith("3,joint,")))
                .hasSize(4)
                .allSatisfy(row -> {
                    String[] cells = row.split(",", -1);
                    for (int column = 3; column < cells.length; column++) {
                        JsonNode shown = replayed.get(header.get(column)).get(Integer.parseInt(cells[2]));
                        assertThat(Double.parseDouble(cells[column])).isEqualTo(shown.asDouble());
                    }
                });
    }
}
