package org.relaylab.studies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.testing.Interpreters;
import org.relaylab.testing.Shell;

class BaselineIT {
    @Test
    void theBenchmarkGivesBothSolversTheSameNetworks(@TempDir Path folder) {
        String table = Interpreters.withPython(Shell.in(folder))
                .sh("python3 -B \"$RELAYLAB_CHECKOUT/benchmarks/compare.py\" --only solver --quick --relaylab relaylab")
                .expect(0)
                .out();

        assertThat(table.lines().filter(row -> row.startsWith("| `k")))
                .hasSize(2)
                .allSatisfy(row -> {
                    String[] cells = row.split("\\|", -1);
                    assertThat(Double.parseDouble(cells[5]))
                            .isCloseTo(Double.parseDouble(cells[6]), withinPercentage(0.2));
                });
    }
}
