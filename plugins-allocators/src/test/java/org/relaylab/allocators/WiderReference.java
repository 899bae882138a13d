package org.relaylab.allocators;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.relaylab.api.Metric;
import org.relaylab.api.Problem;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.model.networks.NetworkFile;

/** A problem of {@code reference/wider}, with the independent solver's values. */
record WiderReference(String name, Problem problem, JsonNode values) {
    static List<WiderReference> read(String set) throws IOException {
        Path folder = Path.of("..", "reference", "wider");
        List<String> lines = Files.readAllLines(folder.resolve(set + ".expected.jsonl"));
        List<WiderReference> all = new ArrayList<>();
        for (NamedNetwork named : NetworkFile.read(folder.resolve(set + ".jsonl"), Optional.empty())) {
            JsonNode values = new ObjectMapper().readTree(lines.get(all.size()));
            JsonNode flags = values.required("flags");
            double[] minRates = new double[named.network().users()];
            Arrays.fill(
                    minRates,
                    flags.has(5) ? Double.parseDouble(flags.get(5).asText().replace(" bit/s/Hz", "")) : 0);
            Problem problem = new SeededProblem(
                            named.network(),
                            named.budget(),
                            Plugins.protocol(flags.get(1).asText()),
                            0)
                    .with(Plugins.objective(flags.get(3).asText()))
                    .withLimits(named.limits())
                    .withMinRates(minRates);
            all.add(new WiderReference(named.name(), problem, values));
        }
        return all;
    }

    boolean canBeMet() {
        return !values.required("bestKnown").isNull();
    }

    /** Returns by how many percent a value is better than one of the reference's. */
    double percentBetter(double value, String key) {
        double sign = problem.objective().better() == Metric.Better.HIGHER ? 1 : -1;
        return 100 * sign * (value / values.required(key).doubleValue() - 1);
    }
}
