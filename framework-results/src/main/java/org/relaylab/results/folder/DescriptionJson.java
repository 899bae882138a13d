package org.relaylab.results.folder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.stream.Stream;
import org.relaylab.results.study.Measure;
import org.relaylab.results.study.Sampling;

/**
 * A folder's description as JSON. A point of the plain sum rate is stored without its {@code objective}, and one with no least rate
 * without {@code hasMinRate}, as the first
 * release stored every point. A metric of plain trials is stored without its {@code sampling}. So each release reads the other's
 * folders of the paper's problem.
 */
final class DescriptionJson {
    private static final String OBJECTIVE = "objective";
    private static final String HAS_MIN_RATE = "hasMinRate";

    private static final String SAMPLING = "sampling";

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
        JsonNode plain = json.valueToTree(Sampling.PLAIN);
        measures(tree)
                .filter(measure -> plain.equals(measure.get(SAMPLING)))
                .forEach(measure -> measure.remove(SAMPLING));
        return json.writeValueAsBytes(tree);
    }

    static Description read(byte[] bytes, ObjectMapper json) throws IOException {
        ObjectNode tree = json.readValue(bytes, ObjectNode.class);
        JsonNode sumRate = json.valueToTree(Measure.SUM_RATE);
        for (JsonNode point : points(tree)) {
            if (point instanceof ObjectNode keys) {
                keys.putIfAbsent(OBJECTIVE, sumRate);
                keys.putIfAbsent(HAS_MIN_RATE, BooleanNode.FALSE);
                keys.putIfAbsent("addedForms", json.createObjectNode());
            }
        }
        JsonNode plain = json.valueToTree(Sampling.PLAIN);
        measures(tree).forEach(measure -> measure.putIfAbsent(SAMPLING, plain));
        return json.treeToValue(tree, Description.class);
    }

    /** Returns the study's metrics and the points' objectives. */
    private static Stream<ObjectNode> measures(JsonNode description) {
        return Stream.concat(
                        description.path("plan").path("study").path("metrics").valueStream(),
                        points(description).valueStream().map(point -> point.path(OBJECTIVE)))
                .filter(JsonNode::isObject)
                .map(ObjectNode.class::cast);
    }

    private static JsonNode points(JsonNode description) {
        return description.path("plan").path("points");
    }
}
