package org.relaylab.results.folder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.function.UnaryOperator;
import org.relaylab.results.study.Plan;

/**
 * What a result folder says of its experiment.
 *
 * @param experiment the effective experiment, as YAML
 * @param shards into how many shards its trials were split; 1 if they were not
 */
public record Description(String experiment, Manifest manifest, Plan plan, int shards) {
    /** Returns it with a change to every text in it. */
    public Description withText(UnaryOperator<String> change) {
        ObjectMapper json = new ObjectMapper();
        return json.convertValue(changed(json.valueToTree(this), change), Description.class);
    }

    private static JsonNode changed(JsonNode node, UnaryOperator<String> change) {
        if (node instanceof ObjectNode object) {
            object.properties().forEach(entry -> entry.setValue(changed(entry.getValue(), change)));
        } else if (node instanceof ArrayNode array) {
            for (int index = 0; index < array.size(); index++) {
                array.set(index, changed(array.get(index), change));
            }
        }
        return node.isTextual() ? TextNode.valueOf(change.apply(node.asText())) : node;
    }
}
