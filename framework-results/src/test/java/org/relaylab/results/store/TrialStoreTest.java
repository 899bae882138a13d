package org.relaylab.results.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.relaylab.documents.BadInputException;

class TrialStoreTest {
    private static final String KEY = "abc123";
    private static final List<Long> METRICS = List.of(77L);
    private static final int RECORDS = 3;
    private static final int TRIALS_A_RECORD = 4;

    @TempDir
    Path folder;

    private static double valueOf(long trial) {
        return Math.sqrt(trial + 0.5);
    }

    private static Block block(long first, int trials) {
        Block block = new Block(first, trials, METRICS);
        IntStream.range(0, trials).forEach(offset -> block.metric(0).set(offset, valueOf(first + offset)));
        return block;
    }

    private Path log() {
        return folder.resolve(KEY + ".trials");
    }

    private Column read(String key, long first, int trials) {
        Block block = new Block(first, trials, METRICS);
        new TrialStore(folder).readInto(key, block);
        return block.metric(0);
    }

    /** Stores the records, and returns where each ends. */
    private long[] storeRecords() throws IOException {
        long[] ends = new long[RECORDS];
        for (int record = 0; record < RECORDS; record++) {
            new TrialStore(folder).append(KEY, block((long) record * TRIALS_A_RECORD, TRIALS_A_RECORD));
            ends[record] = Files.size(log());
        }
        return ends;
    }

    private void assertOnlyTheseAreRead(IntPredicate record) {
        Column found = read(KEY, 0, RECORDS * TRIALS_A_RECORD);
        for (int trial = 0; trial < RECORDS * TRIALS_A_RECORD; trial++) {
            if (record.test(trial / TRIALS_A_RECORD)) {
                assertThat(found.value(trial)).isEqualTo(valueOf(trial));
            } else {
                assertThat(found.state(trial)).isEqualTo(Column.State.MISSING);
            }
        }
    }

    @Test
    void everyStateComesBackAsItWasStored() {
        Block block = new Block(999_999_990L, 6, METRICS);
        block.metric(0).set(0, Double.MIN_VALUE);
        block.metric(0).set(1, Double.NaN);
        block.fail(2, "Müller's\nplugin");
        block.fail(3, "another");
        block.fail(4, "Müller's\nplugin");
        new TrialStore(folder).append(KEY, block);

        Column found = read(KEY, 999_999_990L, 6);

        assertThat(found.value(0)).isEqualTo(Double.MIN_VALUE);
        assertThat(found.state(1)).isEqualTo(Column.State.NO_VALUE);
        assertThat(IntStream.of(2, 3, 4).mapToObj(found::failure))
                .containsExactly("Müller's\nplugin", "another", "Müller's\nplugin");
        assertThat(found.state(5)).isEqualTo(Column.State.MISSING);
    }

    @Test
    void aFileCutAtAnyByteKeepsItsWholeRecords() throws IOException {
        long[] ends = storeRecords();
        byte[] whole = Files.readAllBytes(log());

        for (int length = 0; length <= whole.length; length++) {
            int kept = length;
            Files.write(log(), Arrays.copyOf(whole, kept));
            assertOnlyTheseAreRead(record -> ends[record] <= kept);
        }
    }

    @Test
    void anyFlippedBitCostsItsRecordAndNoOther() throws IOException {
        long[] ends = storeRecords();
        byte[] whole = Files.readAllBytes(log());

        for (int bit = 0; bit < 8 * whole.length; bit++) {
            int at = bit / 8;
            byte[] damaged = whole.clone();
            damaged[at] ^= (byte) (1 << (bit % 8));
            Files.write(log(), damaged);
            long hit = Arrays.stream(ends).filter(end -> end <= at).count();
            assertOnlyTheseAreRead(record -> record != hit);
        }
    }

    @Test
    void repairDropsTheDamageOnce() throws IOException {
        long[] ends = storeRecords();
        byte[] damaged = Files.readAllBytes(log());
        Arrays.fill(damaged, (int) ends[0] + 5, (int) ends[1] - 5, (byte) 0);
        Files.write(log(), damaged);
        TrialStore store = new TrialStore(folder);

        assertThat(store.repair(KEY)).isTrue();
        assertThat(store.repair(KEY)).isFalse();
        assertThat(log()).hasSize(ends[2] - (ends[1] - ends[0]));
        assertOnlyTheseAreRead(record -> record != 1);
    }

    @Test
    void recordsInAnotherKeysFileAreNotData() throws IOException {
        storeRecords();
        Files.copy(log(), folder.resolve("def456.trials"));

        assertThat(read("def456", 0, 1).state(0)).isEqualTo(Column.State.MISSING);
    }

    @Test
    void aValueReplacesAFailureButNoOtherValue() {
        TrialStore store = new TrialStore(folder);
        Block earlier = new Block(0, 2, METRICS);
        earlier.fail(0, "timed out");
        earlier.metric(0).set(1, -1);
        store.append(KEY, earlier);
        store.append(KEY, block(0, 2));

        assertThat(read(KEY, 0, 2).value(0)).isEqualTo(valueOf(0));
        assertThat(read(KEY, 0, 2).value(1)).isEqualTo(-1);
    }

    @Test
    void aValueTakesLittleMoreThanItsEightBytes() {
        new TrialStore(folder).append(KEY, block(0, Block.MOST_TRIALS));

        assertThat(log().toFile().length()).isLessThan(9L * Block.MOST_TRIALS);
    }

    @Test
    void aKeyNeverBecomesAnotherPath() {
        assertThatThrownBy(() -> read("../x", 0, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("damaged");
    }
}
