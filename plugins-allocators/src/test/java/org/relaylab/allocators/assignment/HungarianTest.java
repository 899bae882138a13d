package org.relaylab.allocators.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class HungarianTest {
    private final SplittableRandom random = new SplittableRandom(1);

    private double[][] weights(int n) {
        DoubleSupplier weight = switch (random.nextInt(3)) {
            case 0 -> () -> random.nextInt(3);
            case 1 -> () -> Math.pow(10, random.nextDouble(-12, 2));
            default -> random::nextGaussian;
        };
        return Stream.generate(() -> DoubleStream.generate(weight).limit(n).toArray())
                .limit(n)
                .toArray(double[][]::new);
    }

    private static double enumerated(double[][] weights, int row, int taken) {
        double best = row == weights.length ? 0 : Double.NEGATIVE_INFINITY;
        for (int column = 0; row < weights.length && column < weights.length; column++) {
            if ((taken >> column & 1) == 0) {
                best = Math.max(best, weights[row][column] + enumerated(weights, row + 1, taken | 1 << column));
            }
        }
        return best;
    }

    private static double total(double[][] weights, int[] columns) {
        assertThat(Arrays.stream(columns).sorted().toArray())
                .isEqualTo(IntStream.range(0, weights.length).toArray());
        return IntStream.range(0, columns.length)
                .mapToDouble(row -> weights[row][columns[row]])
                .sum();
    }

    @Test
    void agreesWithEnumerationFromAnyStartingPrices() {
        for (int trial = 0; trial < 1000; trial++) {
            double[][] weights = weights(1 + random.nextInt(7));
            double[] prices = random.doubles(weights.length, -5, 5).toArray();
            double best = enumerated(weights, 0, 0);

            assertThat(total(weights, new Hungarian().maximise(weights))).isCloseTo(best, within(1e-12));
            assertThat(total(weights, Hungarian.maximise(weights, prices, Double.POSITIVE_INFINITY, () -> {})))
                    .isCloseTo(best, within(1e-12));
        }
    }

    @Test
    void itsPricesProveALargeAssignment() {
        for (int trial = 0; trial < 20; trial++) {
            assertProved(weights(50 + random.nextInt(250)));
        }
    }

    @Test
    void itStaysExactWhereAnAuctionStartsIt() {
        double[] a = random.doubles(300, 0.1, 10).toArray();
        double[] b = random.doubles(300, 0.1, 10).toArray();
        for (DoubleBinaryOperator profit : List.<DoubleBinaryOperator>of(
                (x, y) -> Math.log1p(x * y / (x + y)), (x, y) -> x * y, Math::min, (x, y) -> x, (x, y) -> 0)) {
            assertProved(Arrays.stream(a)
                    .mapToObj(x -> Arrays.stream(b)
                            .map(y -> profit.applyAsDouble(x, y))
                            .toArray())
                    .toArray(double[][]::new));
        }
    }

    /** No assignment passes the sum of the prices and of each row's best net of them. */
    private static void assertProved(double[][] weights) {
        double[] prices = Hungarian.firstPrices(weights);
        double total = total(weights, Hungarian.maximise(weights, prices, Double.POSITIVE_INFINITY, () -> {}));

        double dual = Arrays.stream(prices).sum();
        for (double[] row : weights) {
            dual += IntStream.range(0, row.length)
                    .mapToDouble(column -> row[column] - prices[column])
                    .max()
                    .orElseThrow();
        }
        assertThat(total).isCloseTo(dual, within(1e-9));
    }

    @Test
    void refusesWeightsThatAreNotSquareOrNotFinite() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Hungarian().maximise(new double[][] {{1, 2}}))
                .withMessageContaining("square");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Hungarian().maximise(new double[][] {{Double.NaN}}))
                .withMessageContaining("finite");
    }
}
