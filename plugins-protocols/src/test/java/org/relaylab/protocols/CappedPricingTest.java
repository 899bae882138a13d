package org.relaylab.protocols;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.PricedForm;
import org.relaylab.api.PricedPairs;
import org.relaylab.api.RelayPath;
import org.relaylab.api.Response;

class CappedPricingTest {
    private static final AmplifyAndForward AF =
            new AmplifyAndForward(new AmplifyAndForward.Options(AmplifyAndForward.Pricing.EXACT));

    /** Shares of a budget: evenly spread, and crowded at both ends. */
    private static final double[] SHARES = DoubleStream.iterate(0, x -> x <= 1, x -> x + 1.0 / 16)
            .flatMap(x -> DoubleStream.of(x, Math.pow(x, 8), 1 - Math.pow(x, 8)))
            .toArray();

    private final SplittableRandom random = new SplittableRandom(1);

    private double[] decades(int count, double from, double to) {
        return random.doubles(count, from, to).map(x -> Math.pow(10, x)).toArray();
    }

    private static Budget budget(boolean total) {
        return total ? Budget.total(2) : Budget.perNode(2, new double[] {0.5, 3});
    }

    private Network network(int n, double range) {
        return Network.of(
                new double[][] {decades(n, -range, range), decades(n, -range, range)},
                new double[][] {decades(n, -range, range), decades(n, -range, range)},
                decades(n, -range - 2, range - 2));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aResponseKeepsTheBudgetsAndNoPowersWithinThemEarnMore(boolean total) {
        Budget budget = budget(total);
        PricedForm form = new ExactPricing().within(budget);
        for (int draw = 0; draw < 2000; draw++) {
            double range = draw % 4 == 0 ? 20 : 2;
            Network network = network(1, range);
            double[] prices = decades(2, -2 * range, 0);
            Response response = form.respond(network, 0, 0, 0, prices[0], prices[1]);
            double rate = AF.rate(RelayPath.of(network, 0, 0, 0, response.sourcePower(), response.relayPower()));
            double most = 0;
            for (double x : SHARES) {
                for (double y : SHARES) {
                    double p1 = x * budget.source();
                    double p2 = y * (total ? budget.source() - p1 : budget.relay(0));
                    most = Math.max(
                            most, AF.rate(RelayPath.of(network, 0, 0, 0, p1, p2)) - prices[0] * p1 - prices[1] * p2);
                }
            }

            assertThat(response.sourcePower() + (total ? response.relayPower() : 0))
                    .isLessThanOrEqualTo(budget.source() * (1 + 1e-15));
            assertThat(response.relayPower()).isLessThanOrEqualTo(budget.relay(0));
            assertThat(response.profit())
                    .as("draw %d", draw)
                    .isCloseTo(
                            rate - prices[0] * response.sourcePower() - prices[1] * response.relayPower(),
                            within(1e-9 * rate))
                    .isGreaterThanOrEqualTo(most * (1 - 1e-11));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void skippingRelaysLosesNoProfitWherePricesDifferBySubcarrier(boolean total) {
        PricedForm form = new ExactPricing().within(budget(total));
        int n = 12;
        double[] profits = new double[n];
        for (int draw = 0; draw < 100; draw++) {
            Network network = network(n, 1);
            double[] sourcePrices = decades(n, -2, 0);
            double[][] relayPrices = {decades(n, -4, 0), decades(n, -4, 0)};
            PricedPairs pairs = form.pairs(network, sourcePrices, relayPrices);
            for (int i = 0; i < n; i++) {
                pairs.profits(i, profits);
                for (int j = 0; j < n; j++) {
                    double most = Math.max(
                            form.respond(network, i, j, 0, sourcePrices[i], relayPrices[0][j])
                                    .profit(),
                            form.respond(network, i, j, 1, sourcePrices[i], relayPrices[1][j])
                                    .profit());
                    assertThat(profits[j]).isCloseTo(most, within(1e-12 * most));
                }
            }
        }
    }
}
