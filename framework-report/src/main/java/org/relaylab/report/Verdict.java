package org.relaylab.report;

import java.util.List;
import org.relaylab.results.study.Study;
import org.relaylab.results.summary.Summary;

/** The report's findings as plain text, for the terminal. */
public final class Verdict {
    private Verdict() {}

    /** Returns a line for each allocator against the baseline, and then who is best. One allocator alone gets nothing. */
    public static String of(Summary summary) {
        Study study = summary.study();
        if (study.allocators().size() == 1) {
            return "";
        }
        Headline headline = new Headline(summary);
        StringBuilder text = new StringBuilder("\n" + headline.quantity()
                + (study.sampling().hasRates() ? ", on the same networks" : ", trial by trial")
                + ", with 95% intervals\n");
        for (int allocator = 0; allocator < study.allocators().size(); allocator++) {
            if (allocator != study.baseline()) {
                Comparison comparison = Comparison.deciding(summary, allocator);
                List<String> extremes = comparison.extremes();
                text.append("  " + study.allocators().get(allocator) + ": "
                        + comparison.verdict(study.allocators().get(study.baseline())) + "\n"
                        + (extremes.isEmpty() ? "" : "    " + String.join(" ", extremes) + "\n"));
            }
        }
        return text + "\n" + headline.text() + "\n";
    }
}
