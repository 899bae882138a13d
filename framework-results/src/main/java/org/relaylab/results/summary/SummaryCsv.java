package org.relaylab.results.summary;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.relaylab.results.statistics.Difference;
import org.relaylab.results.statistics.Estimate;
import org.relaylab.results.study.Study;

/** Writes {@code summary.csv} and {@code comparison.csv}. */
public final class SummaryCsv {
    private SummaryCsv() {}

    /** Writes each mean with its interval. */
    public static void writeMeans(Summary summary, Writer out) throws IOException {
        Study study = summary.study();
        boolean hasMinRate = summary.goal().hasMinRate();
        boolean lacksValues = summary.results().stream()
                .flatMap(List::stream)
                .flatMap(result -> result.metrics().stream())
                .anyMatch(estimate -> estimate.hasMean() && estimate.noValue() > 0);
        out.write(Csv.sweepHeaders(study) + "allocator,metric,mean,ciLow,ciHigh,trials,failed"
                + (hasMinRate ? ",unmet" : "") + (lacksValues ? ",noValue" : "") + Csv.lastHeader(study));
        for (int point = 0; point < study.points().size(); point++) {
            for (int a = 0; a < study.allocators().size(); a++) {
                for (int m = 0; m < study.metrics().size(); m++) {
                    Estimate estimate = summary.at(point, a).metrics().get(m);
                    out.write(Csv.sweepCells(study, point)
                            + String.join(
                                    ",",
                                    Csv.text(study.allocators().get(a)),
                                    Csv.text(study.metrics().get(m).label()),
                                    Csv.interval(estimate),
                                    estimate.trials() + "," + estimate.failed())
                            + (hasMinRate ? "," + estimate.unmet() : "")
                            + (lacksValues ? "," + estimate.noValue() : "")
                            + Csv.lastCell(study, estimate));
                }
            }
        }
    }

    /** Writes each allocator's paired differences from the baseline. */
    public static void writeComparison(Summary summary, Writer out) throws IOException {
        Study study = summary.study();
        String baseline = Csv.text(study.allocators().get(study.baseline()));
        out.write(Csv.sweepHeaders(study)
                + "allocator,baseline,metric,difference,ciLow,ciHigh,relative,trials,relativeLow,relativeHigh,"
                + "failed,unmet,noValue,allocatorUnmet,baselineUnmet" + Csv.lastHeader(study));
        for (int point = 0; point < study.points().size(); point++) {
            for (int a = 0; a < study.allocators().size(); a++) {
                for (int m = 0; a != study.baseline() && m < study.metrics().size(); m++) {
                    Difference difference =
                            summary.at(point, a).metricsVersusBaseline().get(m);
                    out.write(Csv.sweepCells(study, point)
                            + String.join(
                                    ",",
                                    Csv.text(study.allocators().get(a)),
                                    baseline,
                                    Csv.text(study.metrics().get(m).label()),
                                    Csv.interval(difference.estimate()),
                                    Csv.number(difference.relative().mean()),
                                    Long.toString(difference.estimate().trials()),
                                    Csv.number(difference.relative().low()),
                                    Csv.number(difference.relative().high()),
                                    Csv.leftOut(difference.estimate()),
                                    Long.toString(summary.at(point, a).unmet()),
                                    Long.toString(
                                            summary.at(point, study.baseline()).unmet()))
                            + Csv.lastCell(study, difference.estimate()));
                }
            }
        }
    }
}
