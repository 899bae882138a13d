package org.relaylab.model.trial;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoShiRo256PlusPlus;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.apache.commons.rng.sampling.distribution.NormalizedGaussianSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.relaylab.api.Draws;

/**
 * Draws from Commons RNG, whose numbers, unlike the JDK's, do not change with the Java version. Its ziggurat calls
 * {@link Math#exp} only to accept or reject a point, so the processor matters only for a point within a last bit of the
 * curve.
 */
final class SeededDraws implements Draws {
    private final UniformRandomProvider generator;
    private final NormalizedGaussianSampler normal;

    SeededDraws(long a, long b, long c, long d) {
        generator = new XoShiRo256PlusPlus(a, b, c, d);
        normal = ZigguratSampler.NormalizedGaussian.of(generator);
    }

    @Override
    public double uniform() {
        return generator.nextDouble();
    }

    @Override
    public double gaussian() {
        return normal.sample();
    }

    @Override
    public int index(int count) {
        return generator.nextInt(count);
    }

    @Override
    public int[] permutation(int count) {
        int[] order = PermutationSampler.natural(count);
        PermutationSampler.shuffle(generator, order);
        return order;
    }
}
