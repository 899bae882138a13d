package org.relaylab.channels.fading;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.relaylab.channels.fading.Measurements.Columns;

/**
 * Finds columns that are unlikely to hold a channel. Receivers write 0 on null subcarriers, or, as Nexmon does, huge
 * values, which take nearly all of the power once the block is scaled.
 */
final class OddColumns {
    /** One value of Rayleigh fading is 10 dB over the upper quartile with a probability of 4⁻¹⁰. */
    private static final double OVER_UPPER_QUARTILE = 10;
    /** For so many spikes that the upper quartile is one of them. */
    private static final double OVER_MEDIAN = 100;
    /** Among a few values, fading alone can put one far over the others. */
    private static final double OVER_MEDIAN_OF_FEW = 1000;

    private static final int FEW_VALUES = 32;

    private final int[] columns;
    private final double[] powers;
    private final double ceiling;

    /**
     * Takes the chosen block.
     *
     * @param columns the file's column for each subcarrier
     * @param gains the block's values, row after row
     */
    OddColumns(int[] columns, double[] gains) {
        this.columns = columns;
        powers = new double[columns.length];
        for (int i = 0; i < gains.length; i++) {
            powers[i % columns.length] += gains[i];
        }
        ceiling = ceiling(powers, gains.length);
    }

    /** Describes the columns that are far too strong, in words that follow the file's name. */
    Optional<String> spikes() {
        double rest = Arrays.stream(powers).filter(power -> power <= ceiling).sum()
                / Arrays.stream(powers).sum();
        return names(power -> power > ceiling)
                .map(names -> "is far stronger in " + names + " than elsewhere, which leaves the other columns "
                        + new BigDecimal(100 * rest, new MathContext(2)).toPlainString() + "% of the power" + advice());
    }

    /** The same for the columns that are always 0. */
    Optional<String> zeros() {
        return names(power -> power == 0).map(names -> "is always 0 in " + names + advice());
    }

    private String advice() {
        return ". Null subcarriers and guard bands hold no channel. If these are such, choose from the rest, subcarriers: "
                + ranges(power -> power > 0 && power <= ceiling).stream()
                        .map(range -> "{from: " + range.from() + ", to: " + range.to() + "}")
                        .collect(Collectors.joining(", ", "[", "]"));
    }

    /** Returns the power above which a column is a spike. */
    private static double ceiling(double[] powers, int values) {
        double[] sorted =
                Arrays.stream(powers).filter(power -> power > 0).sorted().toArray();
        int last = sorted.length - 1;
        if (values < FEW_VALUES) {
            return OVER_MEDIAN_OF_FEW * sorted[last / 2];
        }
        double overQuartile = OVER_UPPER_QUARTILE * sorted[3 * last / 4];
        return sorted[last] > overQuartile ? overQuartile : OVER_MEDIAN * sorted[last / 2];
    }

    /** Returns the runs of neighbouring columns whose power passes a test. */
    private List<Columns> ranges(DoublePredicate test) {
        List<Columns> ranges = new ArrayList<>();
        for (int column : IntStream.range(0, columns.length)
                .filter(i -> test.test(powers[i]))
                .map(i -> columns[i])
                .toArray()) {
            int last = ranges.size() - 1;
            if (last >= 0 && ranges.get(last).to() == column - 1) {
                ranges.set(last, new Columns(ranges.get(last).from(), column));
            } else {
                ranges.add(new Columns(column, column));
            }
        }
        return ranges;
    }

    private Optional<String> names(DoublePredicate test) {
        List<Columns> ranges = ranges(test);
        boolean isOne =
                ranges.size() == 1 && ranges.get(0).from() == ranges.get(0).to();
        String names = ranges.stream()
                .map(range -> range.from() + (range.to() == range.from() ? "" : " to " + range.to()))
                .collect(Collectors.joining(", ", isOne ? "column " : "columns ", " (from 0)"));
        return ranges.isEmpty() ? Optional.empty() : Optional.of(names);
    }
}
