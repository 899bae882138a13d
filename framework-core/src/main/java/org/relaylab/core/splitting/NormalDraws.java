package org.relaylab.core.splitting;

import java.util.Comparator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.relaylab.api.Draws;

/** Makes every kind of draw from standard normals, so that a small change of those changes the draws little. */
final class NormalDraws implements Draws {
    private static final double LARGEST_UNIFORM = Math.nextDown(1.0);

    private final IntToDoubleFunction normals;
    private int position;

    /** Reads the normals in order, from number 0. */
    NormalDraws(IntToDoubleFunction normals) {
        this.normals = normals;
    }

    @Override
    public double gaussian() {
        return normals.applyAsDouble(position++);
    }

    /** The normal distribution function Φ, which would round to 1 beyond 8.3. */
    @Override
    public double uniform() {
        return Math.min(LARGEST_UNIFORM, Erf.erfc(-gaussian() / Math.sqrt(2)) / 2);
    }

    @Override
    public int index(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("an index needs a count of at least 1, but it is " + count);
        }
        return Math.min(count - 1, (int) (uniform() * count));
    }

    /** Sorts by a normal for each item, so a small move swaps only neighbours. */
    @Override
    public int[] permutation(int count) {
        double[] keys = new double[count];
        for (int item = 0; item < count; item++) {
            keys[item] = gaussian();
        }
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(item -> keys[item]))
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
