package org.relaylab.allocators.bundle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The programme is convex, so the Karush-Kuhn-Tucker conditions prove a solution. */
class ProximalStepTest {
    /** The step may leave out a row that is violated by this share of t. */
    private static final double ALLOWED_VIOLATION = 1e-2;

    private static final double ROUNDING = 1e-7;

    @Test
    void onePlaneGivesAGradientStep() {
        ProximalStep step = new ProximalStep(
                new double[][] {{-1, 0}, {0, -1}, {3, -4}}, new double[] {10, 10, 0}, 2, true, new double[] {0, 0, 1});

        assertThat(step.solve()).containsExactly(new double[] {-3, 4}, within(1e-12));
        assertThat(step.level()).isCloseTo(-25, within(1e-12));
    }

    @Test
    void aBoundConstraintStopsOnlyItsOwnCoordinate() {
        ProximalStep step = new ProximalStep(
                new double[][] {{-1, 0}, {0, -1}, {3, -4}}, new double[] {1, 10, 0}, 2, true, new double[] {0, 0, 1});

        assertThat(step.solve()).containsExactly(new double[] {-1, 4}, within(1e-12));
        assertThat(step.level()).isCloseTo(-19, within(1e-12));
    }

    @Test
    void theStepEndsWhereAnOpposingPlaneTakesOver() {
        // max(2y, −y − 3) has its kink at y = −1, short of the gradient step to −2.
        ProximalStep step = new ProximalStep(
                new double[][] {{-1}, {2}, {-1}}, new double[] {10, 0, 3}, 1, true, new double[] {0, 1, 0});

        assertThat(step.solve()).containsExactly(new double[] {-1}, within(1e-12));
        assertThat(step.level()).isCloseTo(-2, within(1e-12));
    }

    /** Slopes with few distinct values give planes that are parallel, equal or otherwise dependent. */
    @ParameterizedTest(name = "dependent planes: {0}")
    @ValueSource(booleans = {false, true})
    void randomProgrammesMeetTheOptimalityConditions(boolean dependent) {
        for (int seed = 0; seed < 300; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            int bounds = 1 + random.nextInt(8);
            int rows = bounds + 1 + random.nextInt(20);
            double[][] slopes = new double[rows][bounds];
            for (int row = 0; row < rows; row++) {
                if (row < bounds) {
                    slopes[row][row] = -random.nextDouble(0.1, 2);
                } else {
                    Arrays.setAll(slopes[row], d -> dependent ? random.nextInt(-1, 2) : random.nextGaussian());
                }
            }
            double[] slack = random.doubles(rows, 0, 1).toArray();
            slack[bounds] = 0; // The plane of the point that the step starts from.
            double[] weights = new double[rows];
            weights[random.nextInt(bounds, rows)] = 1;

            assertOptimal("seed " + seed, slopes, slack, bounds, weights);
        }
    }

    private static void assertOptimal(String name, double[][] slopes, double[] slack, int bounds, double[] weights) {
        ProximalStep step = new ProximalStep(slopes, slack, bounds, true, weights);
        double[] y = step.solve();
        double t = step.level();

        assertThat(Arrays.stream(weights, bounds, weights.length).sum())
                .as(name)
                .isCloseTo(1, within(ROUNDING));
        double[] gradient = y.clone();
        for (int row = 0; row < weights.length; row++) {
            double[] slope = slopes[row];
            double violation = IntStream.range(0, y.length)
                            .mapToDouble(d -> slope[d] * y[d])
                            .sum()
                    - slack[row]
                    - (row < bounds ? 0 : t);
            assertThat(weights[row]).as("%s: sign of weight %d", name, row).isNotNegative();
            assertThat(violation)
                    .as("%s: feasibility of row %d", name, row)
                    .isLessThan(ALLOWED_VIOLATION * Math.abs(t) + ROUNDING);
            assertThat(weights[row] * violation)
                    .as("%s: complementary slackness of row %d", name, row)
                    .isCloseTo(0, within(ROUNDING));
            for (int d = 0; d < y.length; d++) {
                gradient[d] += weights[row] * slope[d];
            }
        }
        assertThat(gradient).as("%s: stationarity", name).containsExactly(new double[y.length], within(ROUNDING));
    }
}
