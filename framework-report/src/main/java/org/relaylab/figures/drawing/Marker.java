package org.relaylab.figures.drawing;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;

/** A symbol on a curve. Most are open, so that two in one place both show. */
public enum Marker {
    CIRCLE(Build.OPEN, 0, 0, 2.2),
    SQUARE(Build.OPEN, 4, 45, 2.8),
    TRIANGLE(Build.OPEN, 3, 0, 2.7),
    DIAMOND(Build.OPEN, 4, 0, 2.7),
    FULL_NABLA(Build.FULL, 3, 180, 2.3),
    CROSS(Build.SPOKES, 4, 45, 2.9),
    DISC(Build.FULL, 0, 0, 1.7),
    PLUS(Build.SPOKES, 4, 0, 2.9),
    FULL_SQUARE(Build.FULL, 4, 45, 2.1),
    NABLA(Build.OPEN, 3, 180, 2.7),
    STAR(Build.SPOKES, 5, 0, 2.8),
    FULL_TRIANGLE(Build.FULL, 3, 0, 2.3),
    /** An upright stroke: a bound, where it has no curve. */
    BAR(Build.SPOKES, 2, 0, 3),
    NONE(Build.OPEN, 0, 0, 0);

    private enum Build {
        OPEN,
        FULL,
        SPOKES
    }

    private final Build build;
    private final int corners;
    private final double degrees;
    private final double radius;

    Marker(Build build, int corners, double degrees, double radius) {
        this.build = build;
        this.corners = corners;
        this.degrees = degrees;
        this.radius = radius;
    }

    /** Returns whether it is filled as well as outlined. */
    public boolean isFull() {
        return build == Build.FULL;
    }

    /** Returns how far it reaches from its centre, in points. */
    public double radius() {
        return radius;
    }

    /** Returns its shape around a place on the page. */
    public Shape at(double x, double y) {
        if (corners == 0) {
            return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
        }
        Path2D path = new Path2D.Double();
        for (int corner = 0; corner < corners; corner++) {
            double angle = StrictMath.toRadians(degrees + 360.0 * corner / corners);
            double cornerX = x + radius * StrictMath.sin(angle);
            double cornerY = y - radius * StrictMath.cos(angle);
            if (build == Build.SPOKES) {
                path.moveTo(x, y);
                path.lineTo(cornerX, cornerY);
            } else if (corner == 0) {
                path.moveTo(cornerX, cornerY);
            } else {
                path.lineTo(cornerX, cornerY);
            }
        }
        if (build != Build.SPOKES) {
            path.closePath();
        }
        return path;
    }
}
