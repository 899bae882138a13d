package org.relaylab.core.networks;

import java.util.Optional;
import org.relaylab.api.Allocation;
import org.relaylab.api.Outcome;
import org.relaylab.core.document.Digits;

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
        String head = "{\"name\": " + JsonRecords.quote(network.name());
        String who =
                ", \"allocator\": " + JsonRecords.quote(allocator) + ", \"protocol\": " + JsonRecords.quote(protocol);
        if (outcome.isEmpty()) {
            return head + ", \"error\": " + JsonRecords.quote(error) + "}";
        }
        Outcome solved = outcome.get();
        Allocation allocation = solved.allocation();
        int paths = allocation.subcarriers();
        return head + who
                + ", \"pairing\": " + JsonRecords.numbers(paths, allocation::pairing)
                + ", \"relay\": " + JsonRecords.numbers(paths, allocation::relay)
                + ", \"sourcePower\": " + JsonRecords.numbers(paths, allocation::sourcePower)
                + ", \"relayPower\": " + JsonRecords.numbers(paths, allocation::relayPower)
                + ", \"rate\": " + Digits.full(solved.rate())
                + (solved.bound().isPresent()
                        ? ", \"bound\": " + Digits.full(solved.bound().getAsDouble())
                        : "")
                + ", \"seconds\": " + Digits.full(solved.time().value()) + "}";
    }
}
