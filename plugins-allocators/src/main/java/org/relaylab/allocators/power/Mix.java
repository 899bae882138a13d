package org.relaylab.allocators.power;

import java.util.Arrays;
import java.util.List;
import org.relaylab.allocators.bundle.Blend;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.RelayPath;
import org.relaylab.search.Coordinates;
import org.relaylab.search.SearchTuning;
import org.relaylab.search.UserPath;

/**
 * The searched replies between which each transmission shares its time.
 *
 * @param scale what the mean powers are multiplied by, to keep the budgets
 */
record Mix(Blend blend, double scale) {
    /** Returns the mean of a transmission's coordinate. */
    double mean(int t, int d) {
        return blend.mean(point -> point.reply(t).get(d));
    }

    double meanRate(int t) {
        return blend.mean(point -> point.reply(t).rate());
    }

    /** Returns the share of the time for which a coordinate is above its mean. */
    double timeAbove(int t, int d) {
        double mean = mean(t, d);
        return blend.mean(point -> point.reply(t).get(d) > mean ? 1 : 0);
    }

    /** Returns how far a coordinate is from its mean, as a share of that. */
    double spread(int t, int d) {
        double mean = mean(t, d);
        return mean > 0 ? blend.mean(point -> Math.abs(point.reply(t).get(d) - mean)) / mean : 0;
    }

    /** Returns a transmission's mean further powers, with the mean shares or else the best ones for those powers. */
    double[] variables(PricedProblem problem, Transmissions transmissions, int t) {
        Coordinates coordinates = problem.coordinates();
        double[] point = new double[coordinates.size()];
        Arrays.setAll(point, d -> coordinates.isShare(d) ? Math.min(1, mean(t, d)) : scale * mean(t, d));
        double[] means = Arrays.copyOfRange(point, Coordinates.POWERS, point.length);
        List<ArrayColumn> all = coordinates.variables();
        List<ArrayColumn> powers =
                all.stream().filter(variable -> !variable.isShare()).toList();
        double rate = problem.rate(transmissions, t, point[0], point[1], means);
        if (powers.size() == all.size() || rate >= (1 - SearchTuning.FINEST) * meanRate(t)) {
            return means;
        }
        UserPath route = problem.route(transmissions, t);
        RelayPath path = RelayPath.of(route.network(), route.i(), route.j(), route.relay(), 0, 0)
                .at(all, point);
        double[] best = path.at(powers, path.point(powers))
                .withBestShares(problem.problem().protocol())
                .point(all);
        double[] others = Arrays.copyOfRange(best, Coordinates.POWERS, best.length);
        return problem.rate(transmissions, t, point[0], point[1], others) > rate ? others : means;
    }
}
