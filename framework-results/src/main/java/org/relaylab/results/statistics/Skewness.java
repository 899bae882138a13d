package org.relaylab.results.statistics;

/** The running central moments of pairs (x, y), up to the third. They give the skewness of x − c·y for any c. */
final class Skewness {
    private long count;
    /** The size of the first pair that is not 0. Values are divided by it, so that their cubes fit in a double. */
    private double unit;

    private double meanX;
    private double meanY;

    // The sums of products of deviations from the means.
    private double xx;
    private double xy;
    private double yy;
    private double xxx;
    private double xxy;
    private double xyy;
    private double yyy;

    void add(double x, double y) {
        count++;
        if (unit == 0) {
            unit = Math.max(Math.abs(x), Math.abs(y));
            if (unit == 0) {
                return;
            }
        }
        // How far each mean moves.
        double dx = (x / unit - meanX) / count;
        double dy = (y / unit - meanY) / count;
        double second = count * (count - 1.0);
        double third = second * (count - 2.0);
        xxx += third * dx * dx * dx - 3 * dx * xx;
        xxy += third * dx * dx * dy - 2 * dx * xy - dy * xx;
        xyy += third * dx * dy * dy - 2 * dy * xy - dx * yy;
        yyy += third * dy * dy * dy - 3 * dy * yy;
        xx += second * dx * dx;
        xy += second * dx * dy;
        yy += second * dy * dy;
        meanX += dx;
        meanY += dy;
    }

    /** Returns the sample skewness of x − c·y, or 0 if it has none. */
    double of(double c) {
        double squares = xx - c * (2 * xy - c * yy);
        double cubes = xxx - c * (3 * xxy - c * (3 * xyy - c * yyy));
        double share = cubes / squares / Math.sqrt(squares);
        // Only rounding can take it past 1, where x − c·y is constant.
        return Math.abs(share) <= 1 ? share * Math.sqrt((double) count) : 0;
    }
}
