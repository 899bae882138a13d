package org.relaylab.allocators.power;

import java.util.Arrays;
import org.relaylab.allocators.pricing.Prices;
import org.relaylab.allocators.pricing.Transmissions;
import org.relaylab.api.Response;

/** A number for each transmission at each level, from the cheapest powers that reach it at some prices. */
final class LevelTable {
    interface Entry {
        /** Returns the number, from a response and the price of its powers. */
        double of(int t, int level, Response response, double cost);
    }

    /** [transmission][level + 1]: 0 for {@link Transmissions#OFF}, and infinite for a level that cannot be reached. */
    private final double[][] entries;

    private LevelTable(double[][] entries) {
        this.entries = entries;
    }

    static LevelTable of(Prices prices, Transmissions transmissions, Entry entry) {
        int count = prices.problem().levels().size();
        double[][] entries = new double[transmissions.size()][count + 1];
        for (int level = 0; level < count; level++) {
            int[] all = new int[transmissions.size()];
            Arrays.fill(all, level);
            Transmissions fixed = transmissions.atLevels(all);
            for (int t = 0; t < all.length; t++) {
                double sourcePrice = prices.ofSource(fixed, t);
                double relayPrice = prices.ofRelay(fixed, t);
                Response response = prices.problem().respond(fixed, t, sourcePrice, relayPrice);
                entries[t][level + 1] = response.sourcePower() > 0
                        ? entry.of(t, level, response, Prices.cost(response, sourcePrice, relayPrice))
                        : Double.POSITIVE_INFINITY;
            }
        }
        return new LevelTable(entries);
    }

    double at(int t, int level) {
        return entries[t][level + 1];
    }

    double sum(int[] levels) {
        double sum = 0;
        for (int t = 0; t < levels.length; t++) {
            sum += at(t, levels[t]);
        }
        return sum;
    }
}
