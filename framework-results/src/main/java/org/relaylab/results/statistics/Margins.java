package org.relaylab.results.statistics;

/** How far a 95% interval reaches below and above its estimate. */
record Margins(double below, double above) {
    /**
     * Returns Student's margins, widened on the side of the longer tail.
     *
     * <p>Hall's (1992) transformation removes the skewness from the t statistic, which moves one end outwards and the
     * other inwards. Only the first is moved here: a sample's skewness is noisy, and must never narrow an interval.
     */
    static Margins of(double studentsHalfWidth, double skewness, long trials) {
        if (trials < 3) {
            // Two values have no skewness.
            return new Margins(studentsHalfWidth, studentsHalfWidth);
        }
        double t = Quantiles.student(trials - 1);
        double a = Math.abs(skewness) / (3 * Math.sqrt((double) trials));
        // Solves x + a·x² + a²·x³/3 + a/2 = −t for −x, in a form that does not divide by a.
        double root = StrictMath.cbrt(1 - 3 * a * (t + a / 2));
        double reach = 3 * (t + a / 2) / (root * root + root + 1);
        double wide = studentsHalfWidth * Math.max(1, reach / t);
        return new Margins(skewness < 0 ? wide : studentsHalfWidth, skewness > 0 ? wide : studentsHalfWidth);
    }

    Estimate around(Estimate estimate) {
        return estimate.with(estimate.mean(), estimate.mean() - below, estimate.mean() + above);
    }
}
