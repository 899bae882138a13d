package org.relaylab.results.summary;

import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relaylab.documents.text.Digits;
import org.relaylab.results.statistics.Estimate;

/** The words that stand beside a mean which does not cover all trials. */
public final class LeftOut {
    /** Explains the word "unmet" to a reader who meets it in a table or a figure. */
    public static final String UNMET = "Unmet trials miss a least rate, and are left out.";

    /** Explains the word "unstable". */
    public static final String UNSTABLE =
            "In an unstable episode a queue keeps growing. Where there is one, delay and backlog have no mean.";

    /** Explains why a point whose trials are estimates has no mean, although only some of its trials may have failed. */
    public static final String FAILED_ESTIMATES =
            "Where a trial failed there is no mean, since the others alone would be biased.";

    private LeftOut() {}

    /** Returns words such as "2 failed, 30 unmet", or nothing if no trial is left out. */
    public static String of(Estimate estimate) {
        return of(List.of(estimate));
    }

    /** Returns the words for several estimates together. Where no trial has a value, that needs no count. */
    public static String of(List<Estimate> estimates) {
        return Stream.of(
                        count(estimates.stream(), Estimate::failed, "failed"),
                        count(estimates.stream(), Estimate::unmet, "unmet"),
                        count(estimates.stream(), Estimate::unstable, "unstable"),
                        count(estimates.stream().filter(Estimate::hasMean), Estimate::noValue, "with no value"))
                .flatMap(Optional::stream)
                .collect(Collectors.joining(", "));
    }

    private static Optional<String> count(Stream<Estimate> estimates, ToLongFunction<Estimate> trials, String why) {
        long count = estimates.mapToLong(trials).sum();
        return count == 0 ? Optional.empty() : Optional.of(Digits.count(count) + " " + why);
    }
}
