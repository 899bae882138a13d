package org.relaylab.core.folder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.relaylab.core.study.Measure;

/**
 * A folder's description as JSON. A point of the plain sum rate is stored without its {@code objective}, and one with no least rate
 * without {@code hasMinRate}, as the first
 * release stored every point. So each release reads the other's folders of the paper's problem.
 */
final class DescriptionJson {
    private static final String OBJECTIVE = "objective";
    private static final String HAS_MIN_RATE = "hasMinRate";

    private DescriptionJson() {}

    static byte[] write(Description description, ObjectMapper json) throws IOException {
        JsonNode tree = json.valueToTree(description);
        JsonNode sumRate = json.valueToTree(Measure.SUM_RATE);
        for (JsonNode point : points(tree)) {
            if (sumRate.equals(point.get(OBJECTIVE))) {
                ((ObjectNode) point).remove(OBJECTIVE);
            }
            if (!point.path(HAS_MIN_RATE).asBoolean()) {
                ((ObjectNode) point).remove(HAS_MIN_RATE);
            }
        }
        return json.writeValueAsBytes(tree);
    }

    static Description read(byte[] bytes, ObjectMapper json) throws IOException {
        ObjectNode tree = json.readValue(bytes, ObjectNode.class);
        JsonNode sumRate = json.valueToTree(Measure.SUM_RATE);
        for (JsonNode point : points(tree)) {
            if (point instanceof ObjectNode keys) {
                keys.putIfAbsent(OBJECTIVE, sumRate);
                keys.putIfAbsent(HAS_MIN_RATE, BooleanNode.FALSE);
            }
        }
        return json.treeToValue(tree, Description.class);
    }

    private static JsonNode points(JsonNode description) {
        return description.path("plan").path("points");
    }
}
