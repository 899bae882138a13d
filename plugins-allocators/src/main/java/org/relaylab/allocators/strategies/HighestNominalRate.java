package org.relaylab.allocators.strategies;

import java.util.Arrays;
import java.util.Set;
import org.relaylab.allocators.power.EqualPower;
import org.relaylab.allocators.tuning.Precision;
import org.relaylab.api.Budget;
import org.relaylab.api.Choice;
import org.relaylab.api.Feature;
import org.relaylab.api.Logarithm;
import org.relaylab.api.Network;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;
import org.relaylab.api.Selection;
import org.relaylab.api.UserChoice;

/**
 * Gives each pair the relay with the highest nominal rate, the lowest index if tied.
 *
 * <p>Most of that work is logarithms, N²·K of them. So it first tries the relay with the highest SNR. If that relay carries
 * Shannon's ln(1 + SNR), no other can carry more. Under any other rate, it asks about every relay.
 */
public final class HighestNominalRate implements Selection {
    private static final PairSelection ASKING_ALL = new PairSelection(Problem::nominalRate);

    @Override
    public Set<Feature> understands() {
        return Set.of(Feature.USERS);
    }

    @Override
    public Choice select(Problem problem) {
        return select(problem, (i, j) -> 0);
    }

    @Override
    public Choice select(Problem problem, UserChoice users) {
        Choice askingAll = ASKING_ALL.select(problem, users);
        Network network = problem.network();
        Protocol protocol = problem.protocol();
        if (!protocol.variables().isEmpty()) {
            return askingAll;
        }
        Budget budget = problem.budget();
        int n = network.subcarriers();
        double sourcePower = EqualPower.each(budget, budget.sourcePool(), n, n);
        double[] relayPower = new double[network.relays()];
        Arrays.setAll(relayPower, k -> budget.isTotal() ? sourcePower : network.relays() * budget.relay(k) / n);
        return (i, j) -> {
            int user = users.user(i, j);
            Network own = network.user(user);
            int best = 0;
            double highest = 0;
            double second = 0;
            for (int k = 0; k < relayPower.length; k++) {
                double snr = protocol.snr(RelayPath.of(own, i, j, k, sourcePower, relayPower[k]));
                best = snr > highest ? k : best;
                second = Math.max(second, Math.min(snr, highest));
                highest = Math.max(highest, snr);
            }
            boolean isClear = second < highest * (1 - Precision.RATE_ROUNDING);
            double rate = protocol.rate(RelayPath.of(own, i, j, best, sourcePower, relayPower[best]));
            return isClear && isShannons(rate, highest) ? best : askingAll.relay(i, j);
        };
    }

    private static boolean isShannons(double rate, double snr) {
        return Math.abs(rate - Logarithm.ofOnePlus(snr)) <= Precision.RATE_ROUNDING * rate;
    }
}
