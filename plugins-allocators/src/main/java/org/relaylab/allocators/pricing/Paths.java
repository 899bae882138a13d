package org.relaylab.allocators.pricing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Allocation;

/** An assignment: a {@link Path} for each first-slot subcarrier, whose partners are a permutation. */
public final class Paths {
    private final Path[] paths;

    /** Takes the array over. */
    public Paths(Path[] paths) {
        this.paths = paths;
    }

    public static Paths of(int subcarriers, IntFunction<Path> path) {
        Path[] paths = new Path[subcarriers];
        Arrays.setAll(paths, path);
        return new Paths(paths);
    }

    /** Returns the paths that an allocation uses. */
    public static Paths of(Allocation allocation) {
        return of(allocation.subcarriers(), i -> Path.of(allocation, i));
    }

    /** Returns how many assignments there are, if a pair has so many {@linkplain Path#uses uses}. */
    public static BigDecimal count(int subcarriers, long uses) {
        BigDecimal count = BigDecimal.ONE;
        for (int n = 1; n <= subcarriers; n++) {
            count = count.multiply(BigDecimal.valueOf(n * uses), MathContext.DECIMAL128);
        }
        return count;
    }

    public int subcarriers() {
        return paths.length;
    }

    Path[] array() {
        return paths;
    }

    public Path get(int i) {
        return paths[i];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Paths those && Arrays.equals(paths, those.paths);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(paths);
    }
}
