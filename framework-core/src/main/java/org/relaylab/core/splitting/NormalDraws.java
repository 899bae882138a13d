package org.relaylab.core.splitting;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import org.relaylab.api.Draws;

/** Makes draws from standard normals, so that a small change of those changes the draws little. */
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
        // No list is as long as the largest int, so that index is a name or a seed.
        if (count > 1 && count < Integer.MAX_VALUE) {
            throw new Splitting.ListPickException();
        }
        return Math.min(count - 1, (int) (uniform() * count));
    }

    @Override
    public int[] permutation(int count) {
        if (count > 1) {
            throw new Splitting.ListPickException();
        }
        // An order of one item still takes its place in the stream.
        return IntStream.range(0, count).map(item -> index(1)).toArray();
    }
}
