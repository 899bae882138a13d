package org.relaylab.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.relaylab.documents.text.Digits;
import org.relaylab.model.networks.NamedNetwork;
import org.relaylab.results.summary.FailureCount;

/** The networks that failed in one command. Each cause is shown once, with a count. */
final class NetworkFailures {
    private final Map<String, List<String>> namesByCause = new LinkedHashMap<>();
    private final Map<String, String> firstMessage = new HashMap<>();

    void add(NamedNetwork network, String message) {
        String cause = FailureCount.causeOf(message);
        firstMessage.putIfAbsent(cause, message);
        namesByCause.computeIfAbsent(cause, unused -> new ArrayList<>()).add(network.name());
    }

    /** Shows the causes, and returns the command's status. */
    int report(Console console) {
        namesByCause.forEach((cause, names) -> console.say(
                names.get(0) + (names.size() > 1 ? " and " + Digits.count(names.size() - 1L, "other network") : "")
                        + " failed: " + firstMessage.get(cause)));
        return Status.of(namesByCause.isEmpty());
    }
}
