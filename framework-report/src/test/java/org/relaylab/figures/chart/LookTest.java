package org.relaylab.figures.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.relaylab.report.Sample;

class LookTest {
    @Test
    void twelveAllocatorsDifferInColourAndInMarkerAndInDash() {
        List<String> withSomeOfThePapers = new ArrayList<>(Sample.numbered("mine-", 10));
        withSomeOfThePapers.addAll(List.of("equal-power", "joint"));
        for (List<String> labels : List.of(Sample.numbered("mine-", 12), withSomeOfThePapers)) {
            List<Look> looks = looksOf(labels);
            assertThat(looks).hasSize(12).extracting(Look::colour).doesNotHaveDuplicates();
            assertThat(looks).extracting(Look::marker).doesNotHaveDuplicates();
            assertThat(looks)
                    .extracting(Look::dashes)
                    .doesNotHaveDuplicates()
                    .doesNotContain(Look.onlyBound().dashes());
        }
    }

    @Test
    void moreAllocatorsStillDifferInGreyscale() {
        assertThat(looksOf(Sample.numbered("mine-", 36)))
                .extracting(look -> List.of(look.marker(), look.dashes()))
                .doesNotHaveDuplicates();
    }

    @Test
    void thePapersAllocatorsLookTheSameInEveryExperiment() {
        List<Look> papers = looksOf(Sample.PAPERS);
        List<Look> other = looksOf(List.of("mine", "symbol-based", "joint"));

        assertThat(other.subList(1, 3)).containsExactly(papers.get(3), papers.get(0));
        assertThat(papers).doesNotContain(other.get(0));
    }

    @Test
    void anAllocatorKeepsItsLookUnderAnotherLabel() {
        List<String> types = List.of("mine", "joint", "joint", "equal-power", "equal-power");

        assertThat(Look.of(List.of("New", "Optimal", "Second", "Other", "equal-power"), types))
                .isEqualTo(looksOf(List.of("mine", "joint", "x", "y", "equal-power")));
    }

    private static List<Look> looksOf(List<String> labels) {
        return Look.of(labels, labels);
    }
}
