package org.relaylab.allocators.pricing;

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
