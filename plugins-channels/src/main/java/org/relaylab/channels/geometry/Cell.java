package org.relaylab.channels.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.relaylab.api.Draws;
import org.relaylab.api.Geometry;
import org.relaylab.api.Layout;
import org.relaylab.api.Option;
import org.relaylab.api.Position;
import org.relaylab.api.units.Metres;

/** The source in the middle, the relays on a circle around it, and the users uniform over the area of a ring. */
final class Cell implements Geometry {
    record Options(
            @Option(doc = "From the source to each relay.", orElse = "1 km")
            Metres relayRadius,

            @Option(
                    doc = "The inner and the outer radius of the ring in which the users stand.",
                    orElse = "[1.5 km, 2.5 km]")
            List<Metres> userRadii) {
        Options {
            if (relayRadius.value() <= 0) {
                throw new IllegalArgumentException(
                        "relayRadius is " + relayRadius.value() + " m, but must be above 0. Write one such as 1 km");
            }
            if (userRadii.size() != 2) {
                throw new IllegalArgumentException("userRadii needs 2 radii, but has " + userRadii.size()
                        + ". Write [inner, outer], such as [1.5 km, 2.5 km]");
            }
            double inner = userRadii.get(0).value();
            double outer = userRadii.get(1).value();
            if (inner < 0 || outer < inner || outer == 0) {
                throw new IllegalArgumentException(
                        "userRadii are " + inner + " m and " + outer
                                + " m, which is no ring. Write the inner radius first, 0 or more, and then an outer one above 0, such as [1.5 km, 2.5 km]");
            }
        }
    }

    private final double relayRadius;
    private final double inner;
    private final double outer;

    Cell(Options options) {
        relayRadius = options.relayRadius().value();
        inner = options.userRadii().get(0).value();
        outer = options.userRadii().get(1).value();
    }

    @Override
    public Layout place(int relays, Draws draws) {
        return place(relays, 1, draws);
    }

    @Override
    public Layout place(int relays, int users, Draws draws) {
        List<Position> drawn = new ArrayList<>(users);
        for (int user = 0; user < users; user++) {
            // The area within a radius grows with its square. Counting from the outside never gives a radius of 0.
            double radius = Math.sqrt(outer * outer - draws.uniform() * (outer * outer - inner * inner));
            drawn.add(polar(radius, draws.uniform()));
        }
        List<Position> circle = IntStream.range(0, relays)
                .mapToObj(k -> polar(relayRadius, vanDerCorput(k)))
                .toList();
        return Layout.of(Position.of(0, 0), drawn.get(0), circle).withUsers(drawn);
    }

    /** Returns 0, 1/2, 1/4, 3/4, 1/8, 5/8, …: each halves one of the widest gaps, so no relay moves when more come. */
    private static double vanDerCorput(int index) {
        return Math.scalb((double) Integer.toUnsignedLong(Integer.reverse(index)), -Integer.SIZE);
    }

    private static Position polar(double radius, double turns) {
        double angle = 2 * Math.PI * turns;
        return Position.of(radius * StrictMath.cos(angle), radius * StrictMath.sin(angle));
    }
}
