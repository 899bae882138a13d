package org.relaylab.results.summary;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.relaylab.results.store.Block;
import org.relaylab.results.study.Study;

class WorstTallyTest {
    private static final Study STUDY =
            new Study("study", List.of(), List.of(List.of()), List.of("one", "base", "other"), 1, List.of());

    @Test
    void theBaselineIsComparedWithTheBestOtherAllocatorOfEachTrial() {
        assertThat(worst(1))
                .containsExactly(new WorstTrial(1, 2, 2, 7), new WorstTrial(0, 2, 0, 5), new WorstTrial(2, 2, 2, 1));
    }

    @Test
    void theOthersAreComparedWithTheBaselineAlone() {
        assertThat(worst(0)).extracting(WorstTrial::rival).containsExactly(1, 1, 1, 1);
    }

    /** In the last trial, only the baseline has a value. */
    private static List<WorstTrial> worst(int allocator) {
        List<Block> blocks = Stream.of(
                        new double[] {5, 3, NaN, NaN}, new double[] {2, 2, 2, 2}, new double[] {4, 7, 1, NaN})
                .map(WorstTallyTest::block)
                .toList();
        WorstTally tally = new WorstTally(STUDY, Goal.RATE, allocator);
        tally.add(blocks.get(allocator), blocks.stream().map(Block::rate).toList());
        return tally.trials();
    }

    private static Block block(double[] rates) {
        Block block = new Block(0, rates.length, List.of());
        IntStream.range(0, rates.length).forEach(trial -> block.rate().set(trial, rates[trial]));
        return block;
    }
}
