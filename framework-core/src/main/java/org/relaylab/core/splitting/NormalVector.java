package org.relaylab.core.splitting;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.relaylab.api.Draws;
import org.relaylab.model.trial.Randomness;
import org.relaylab.model.trial.Streams;

/**
 * A vector z of independent standard normals, from which all draws of one network and of its solving are made.
 *
 * <p>It has a coordinate for every position in every stream, and so infinitely many. Only those that were read are
 * kept. The rate did not depend on the others, so they are still standard normal whatever the rate is, and can be drawn
 * when a move first needs them. That is why plugins may take another number of draws each time.
 */
final class NormalVector {
    /** The vector of which nothing is known yet. Any move from it gives an independent one. */
    static final NormalVector UNREAD = new NormalVector(Map.of());

    private static final double[] NONE = {};

    private record Name(String purpose, int index) {}

    private final Map<Name, double[]> streams;

    private NormalVector(Map<Name, double[]> streams) {
        this.streams = streams;
    }

    /**
     * Returns z′ = √(1 − step²)·z + step·noise, which is standard normal if z is.
     *
     * @param step from 0, which gives z again, to 1, which gives an independent vector
     */
    Move move(long trial, double step, Streams noise) {
        return new Move(trial, step, noise);
    }

    /** A moved vector, whose coordinates are computed as plugins read them. */
    final class Move implements Randomness {
        private final long trial;
        private final double step;
        private final double correlation;
        private final Streams noise;
        private final Map<Name, Coordinates> opened = new HashMap<>();

        private Move(long trial, double step, Streams noise) {
            this.trial = trial;
            this.step = step;
            this.correlation = Math.sqrt(1 - step * step);
            this.noise = noise;
        }

        @Override
        public long trial() {
            return trial;
        }

        @Override
        public Draws open(String purpose, int index) {
            Coordinates coordinates = opened.computeIfAbsent(
                    new Name(purpose, index),
                    name -> new Coordinates(streams.getOrDefault(name, NONE), noise.open(purpose, index)));
            return new NormalDraws(coordinates::get);
        }

        /** Returns what was read so far, as a vector that no longer holds on to the one before it. */
        NormalVector vector() {
            Map<Name, double[]> read = new HashMap<>();
            opened.forEach((name, stream) -> read.put(name, Arrays.copyOf(stream.values, stream.count)));
            return new NormalVector(read);
        }

        /** One stream's part of the moved vector. */
        private final class Coordinates {
            private final double[] before;
            private final Draws ownNoise;
            private double[] values;
            private int count;

            Coordinates(double[] before, Draws ownNoise) {
                this.before = before;
                this.ownNoise = ownNoise;
                this.values = new double[before.length];
            }

            /** Returns a coordinate that was read before, or the next one. */
            double get(int position) {
                if (position == count) {
                    if (count == values.length) {
                        values = Arrays.copyOf(values, 2 * count + 2);
                    }
                    double fresh = ownNoise.gaussian();
                    values[count] = count < before.length ? correlation * before[count] + step * fresh : fresh;
                    count++;
                }
                return values[position];
            }
        }
    }
}
