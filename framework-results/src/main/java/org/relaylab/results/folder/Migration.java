package org.relaylab.results.folder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Sampling;

/**
 * Brings a stored description up to date. A key that an earlier release did not write gets the value that it meant, and a
 * bundled plugin that has moved to another JAR gets its new qualified name.
 */
final class Migration {
    private static final Map<String, Object> POINT =
            Map.of("objective", Measure.SUM_RATE, "hasMinRate", false, "addedForms", Map.of());
    private static final Map<String, Object> MEASURE = Map.of("sampling", Sampling.PLAIN);
    private static final Map<String, Object> SAMPLING = Map.of("episodes", false);

    private Migration() {}

    static JsonNode upgrade(ObjectNode description, ObjectMapper json) {
        for (JsonNode point : description.at("/plan/points")) {
            complete(point, POINT, json);
            completeMeasure(point.path("objective"), json);
        }
        description.at("/plan/study/metrics").forEach(metric -> completeMeasure(metric, json));
        if (description.path("experiment").isTextual()) {
            description.put(
                    "experiment",
                    description
                            .path("experiment")
                            .asText()
                            .replaceAll(
                                    "\\bplugins-channels/(af|af-high-snr|df|improved|modulated)\\b",
                                    "plugins-protocols/$1")
                            .replaceAll("\\bplugins-allocators/(external|stored)\\b", "plugins-external/$1"));
        }
        return description;
    }

    private static void completeMeasure(JsonNode stored, ObjectMapper json) {
        complete(stored, MEASURE, json);
        complete(stored.path("sampling"), SAMPLING, json);
    }

    private static void complete(JsonNode stored, Map<String, Object> meant, ObjectMapper json) {
        if (stored instanceof ObjectNode keys) {
            meant.forEach((key, value) -> keys.putIfAbsent(key, json.valueToTree(value)));
        }
    }
}
