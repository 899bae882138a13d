package org.relaylab.core.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TablesTest {
    @TempDir
    Path root;

    private static double mean(String export, String allocator) {
        return export.lines()
                .filter(row -> row.contains("," + allocator + ","))
                .mapToDouble(row -> Double.parseDouble(row.substring(row.lastIndexOf(',') + 1)))
                .average()
                .orElseThrow();
    }

    @Test
    void theTablesHaveTheirColumnsAndLeaveMissingValuesEmpty() throws IOException {
        Lab lab = new Lab(root);
        lab.run("a", "metrics=[nothing]", "sweep.power.perNode=[-5 dBm, 1 W]");

        assertThat(lab.read("a/summary.csv")).isEqualTo("""
                power.perNode [dBm],allocator,metric,mean,ciLow,ciHigh,trials,failed
                -5,dice,nothing,,,,0,0
                -5,even,nothing,,,,0,0
                30,dice,nothing,,,,0,0
                30,even,nothing,,,,0,0
                """);
        assertThat(lab.read("a/comparison.csv")).startsWith("""
                power.perNode [dBm],allocator,baseline,metric,difference,ciLow,ciHigh,relative,trials,relativeLow,relativeHigh,failed,unmet,noValue,allocatorUnmet,baselineUnmet
                -5,dice,even,nothing,,,,,0,,,0,0,200,0,0
                """);
        assertThat(lab.export("a")).startsWith("power.perNode [dBm],trial,allocator,nothing\n-5,0,dice,\n");
    }

    @Test
    void theComparisonFollowsFromTheExportedTrials() throws IOException {
        Lab lab = new Lab(root);
        lab.run("a");
        double dice = mean(lab.export("a"), "dice");
        double even = mean(lab.export("a"), "even");
        String[] row = lab.read("a/comparison.csv").lines().toList().get(1).split(",", -1);

        assertThat(Double.parseDouble(row[3])).isCloseTo(dice - even, within(1e-12));
        assertThat(Double.parseDouble(row[6])).isCloseTo(dice / even - 1, within(1e-12));
        assertThat(Double.parseDouble(row[6]))
                .isStrictlyBetween(Double.parseDouble(row[8]), Double.parseDouble(row[9]));
    }

    @Test
    void aLabelStaysTextInASpreadsheet() throws IOException {
        Lab lab = new Lab(root);
        lab.run("a", "allocators=[{type: dice, label: '=1+1'}, {type: even, label: 'a, \"b\"'}]");

        assertThat(lab.read("a/comparison.csv")).contains("\n'=1+1,\"a, \"\"b\"\"\",rate,");
        assertThat(lab.export("a")).contains("\n0,'=1+1,");
    }
}
