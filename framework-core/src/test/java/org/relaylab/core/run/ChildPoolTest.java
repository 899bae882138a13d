package org.relaylab.core.run;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChildPoolTest {
    private static final long MB = 1 << 20;

    @ParameterizedTest(name = "a heap of {0} MB with {1} MB used, and {2} of {3} threads")
    @CsvSource({
        "3000,   40,  2,  2,  2, 1416",
        "3000,   40, 64, 64, 10,  232",
        "512,    32,  4,  4,  1,  416",
        "8000, 8000,  4,  4,  1, 1936",
        "4032,   32,  1,  4,  1,  936"
    })
    void childrenTogetherTakeWhatIsLeftOfTheHeapOrAQuarter(
            long heap, long used, int threads, int allThreads, int children, long each) {
        ChildPool.Shares shares = ChildPool.Shares.of(heap * MB, used * MB, 30 * MB, threads, allThreads);

        assertThat(shares).isEqualTo(new ChildPool.Shares(children, each * MB));
        assertThat(children * each * allThreads / threads).isLessThan(Math.max(heap - used, heap / 4));
    }
}
