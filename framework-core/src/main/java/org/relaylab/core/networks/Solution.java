package org.relaylab.core.networks;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import org.relaylab.api.Allocation;
import org.relaylab.api.Outcome;
import org.relaylab.core.text.JsonLine;

/**
 * What one allocator made of one network.
 *
 * @param outcome empty if it failed
 * @param error the cause of a failure; empty otherwise
 */
public record Solution(
        NamedNetwork network, String allocator, String protocol, Optional<Outcome> outcome, String error) {
    /** Returns it with another name for its allocator. */
    public Solution labelled(String label) {
        return new Solution(network, label, protocol, outcome, error);
    }

    /** Returns it as one line of JSON. */
    public String json() {
        return JsonLine.of(out -> {
            out.writeStringField("name", network.name());
            if (outcome.isPresent()) {
                write(out, outcome.get());
            } else {
                out.writeStringField("error", error);
            }
        });
    }

    private void write(JsonGenerator out, Outcome solved) throws IOException {
        Allocation allocation = solved.allocation();
        int paths = allocation.subcarriers();
        out.writeStringField("allocator", allocator);
        out.writeStringField("protocol", protocol);
        JsonLine.writeNumbersField(out, "pairing", paths, allocation::pairing);
        JsonLine.writeNumbersField(out, "relay", paths, allocation::relay);
        JsonLine.writeNumbersField(out, "sourcePower", paths, allocation::sourcePower);
        JsonLine.writeNumbersField(out, "relayPower", paths, allocation::relayPower);
        JsonLine.writeNumberField(out, "rate", solved.rate());
        if (solved.bound().isPresent()) {
            JsonLine.writeNumberField(out, "bound", solved.bound().getAsDouble());
        }
        JsonLine.writeNumberField(out, "seconds", solved.time().value());
    }
}
