package org.relaylab.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.relaylab.documents.text.Digits;
import org.relaylab.model.networks.Solution;
import org.relaylab.results.summary.FailureCount;

/** The networks that failed in one command. Each cause is shown once, with a count. */
final class NetworkFailures {
    private NetworkFailures() {}

    /** Shows the causes, and returns the command's status. */
    static int report(List<Solution> solutions, Console console) {
        Map<String, List<Solution>> byCause = solutions.stream()
                .filter(solution -> solution.outcome().isEmpty())
                .collect(Collectors.groupingBy(
                        solution -> FailureCount.causeOf(solution.error()), LinkedHashMap::new, Collectors.toList()));
        byCause.values()
                .forEach(failed -> console.say(failed.get(0).network().name()
                        + (failed.size() > 1 ? " and " + Digits.count(failed.size() - 1L, "other network") : "")
                        + " failed: " + failed.get(0).error()));
        return Status.of(byCause.isEmpty());
    }
}
