package org.relaylab.figures.chart;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relaylab.documents.text.Digits;
import org.relaylab.figures.wording.Caption;

/** What a trace draws. */
interface Steps {
    /** Returns those of the allocators that have a curve, or says what there is in its place. */
    List<Integer> recorders(List<Integer> allocators);

    /** Returns one curve. */
    List<Datum> steps(int point, int allocator);

    /** Names the x axis. */
    Caption argument(List<Integer> recorders);

    /** Names the values with the trials that they come from. */
    Caption caption(List<Integer> recorders);

    /** Names the chosen trial, or says how many the curves are the means of. */
    static String origin(Optional<Integer> trial, IntStream counts, String noun) {
        IntSummaryStatistics range = counts.filter(count -> count > 0).summaryStatistics();
        String least = range.getMin() < range.getMax() ? range.getMin() + " to " : "";
        return trial.map(number -> noun + " " + number)
                .orElse("mean of " + least + Digits.count(Math.max(0, range.getMax()), noun));
    }
}
