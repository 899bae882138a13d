package org.relaylab.results.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BlockTest {
    private static final List<Long> METRICS = List.of(77L);

    private static Block plain() {
        Block block = new Block(0, 2, METRICS);
        block.rate().set(0, 1.5);
        block.metric(0).set(0, 1.5);
        block.fail(1, "broken");
        return block;
    }

    @Test
    void aPlainBlockStoresNothingOfAnObjectiveEvenAfterItWasAskedForOne() {
        Block asked = plain();

        assertThat(asked.value().state(0)).isEqualTo(Column.State.MISSING);
        assertThat(asked.columns()).containsOnlyKeys(0L, 1L, 77L);
        assertThat(BlockCodec.encode(asked)).isEqualTo(BlockCodec.encode(plain()));
    }

    @Test
    void theObjectivesColumnsSurviveStoringAndCopying() {
        Block block = plain();
        block.value().set(0, Double.NaN);
        block.valueBound().set(0, 0.25);
        block.unmet().set(0, 1);

        Block copy = BlockCodec.decode(BlockCodec.encode(block), METRICS).withoutFailures();

        assertThat(copy.value().state(0)).isEqualTo(Column.State.NO_VALUE);
        assertThat(copy.valueBound().value(0)).isEqualTo(0.25);
        assertThat(copy.unmet().value(0)).isEqualTo(1);
    }
}
