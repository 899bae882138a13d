package org.relaylab.contracts;

import static org.relaylab.model.trial.ProfitSearch.isAbove;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.relaylab.api.Allocation;
import org.relaylab.api.Network;
import org.relaylab.api.PricedForm;
import org.relaylab.api.PricedPairs;
import org.relaylab.api.Protocol;
import org.relaylab.api.Response;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.PathPrices;
import org.relaylab.model.trial.ProfitSearch;
import org.relaylab.model.trial.Route;

/** Bounds are proved from a priced form, so it is checked against a numerical search of the protocol's own rate. */
final class PricedFormContract {
    private static final List<PathPrices> PRICES = List.of(
            new PathPrices(100, 100),
            new PathPrices(130, 80),
            new PathPrices(1, 1000),
            new PathPrices(1000, 1),
            new PathPrices(3000, 3000));

    private final Protocol protocol;
    private final PricedForm form;
    private final boolean isExact;
    private final LevelsContract levels;
    private final ProfitSearch search;

    PricedFormContract(Protocol protocol, PricedForm form, boolean isExact) {
        this.protocol = protocol;
        this.form = form;
        this.isExact = isExact;
        this.search = new ProfitSearch(protocol);
        this.levels = new LevelsContract(protocol, form.levels());
    }

    String answers(Network network) {
        StringBuilder answers = new StringBuilder();
        for (PathPrices prices : PRICES) {
            for (Route route : Route.allOf(network)) {
                Response response = respond(route, prices);
                search.refute(response, route, prices).ifPresent(why -> {
                    throw violation(route, prices, response, why);
                });
                requirePowersThatEarnIt(route, prices, response);
                if (isExact) {
                    requireExactProfit(route, prices, response);
                }
                answers.append(response).append(levels.answers(route, prices));
            }
            requirePairsAgree(network, prices, Allocation.NO_RELAY);
            requirePairsAgree(network, prices, 0);
        }
        return answers.toString();
    }

    private Response respond(Route route, PathPrices prices) {
        Response response = route.response(form, prices);
        if (Objects.isNull(response) || (route.isDirect() && response.relayPower() > 0)) {
            throw violation(
                    route, prices, response, "Return Response.of(...), with no relay power where there is no relay");
        }
        return response;
    }

    /**
     * A form may price a simpler rate, which is not known here. But whatever that rate is, the response at other prices
     * must earn at least what these powers would earn there.
     */
    private void requirePowersThatEarnIt(Route route, PathPrices prices, Response response) {
        double rate = response.profit() + prices.of(response);
        for (PathPrices other : PRICES) {
            Response there = respond(route, other);
            if (isAbove(rate - other.of(response), there.profit())) {
                throw violation(
                        route,
                        prices,
                        response,
                        "Those powers would earn more " + other + " than the " + there
                                + " given there. Return the most profitable powers, and as the profit their rate less their price");
            }
        }
    }

    /** An exact form has no simpler rate to price, so its profit is known. */
    private void requireExactProfit(Route route, PathPrices prices, Response response) {
        double earned = protocol.rate(route.at(response.sourcePower(), response.relayPower())) - prices.of(response);
        if (isAbove(response.profit(), earned)) {
            throw violation(
                    route,
                    prices,
                    response,
                    "Under the protocol's own rate, those powers earn only " + earned
                            + ". Price that rate itself, or remove exactPricedForm()");
        }
    }

    /** Tries one price for each node, and then prices that differ between subcarriers, as limits make them. */
    private void requirePairsAgree(Network network, PathPrices prices, int leftOut) {
        int n = network.subcarriers();
        double[] byRelay = IntStream.range(0, network.relays())
                .mapToDouble(relay -> relay == leftOut ? Double.POSITIVE_INFINITY : prices.relay() * (relay + 1))
                .toArray();
        PricedPairs byNode = form.pairs(network, prices.source(), byRelay.clone());
        requireAgree("pairs()", byNode, network, i -> prices.source(), (relay, j) -> byRelay[relay]);

        IntToDoubleFunction source = i -> prices.source() * (1 + i);
        RelayPrices relays = (relay, j) -> j % 2 == 0 ? byRelay[relay] * (1 + j) : prices.relay() / (1 + relay + j);
        double[][] table = new double[network.relays()][n];
        Arrays.setAll(
                table,
                relay -> IntStream.range(0, n)
                        .mapToDouble(j -> relays.of(relay, j))
                        .toArray());
        PricedPairs bySubcarrier =
                form.pairs(network, IntStream.range(0, n).mapToDouble(source).toArray(), table);
        requireAgree("pairs() with prices for each subcarrier", bySubcarrier, network, source, relays);
    }

    private interface RelayPrices {
        double of(int relay, int subcarrier);
    }

    private void requireAgree(
            String method, PricedPairs pairs, Network network, IntToDoubleFunction source, RelayPrices relays) {
        double[] profits = new double[network.subcarriers()];
        for (int i = 0; i < profits.length; i++) {
            pairs.profits(i, profits);
            for (int j = 0; j < profits.length; j++) {
                Map<Integer, Double> byRelay = new TreeMap<>();
                double sourcePrice = source.applyAsDouble(i);
                for (int k = Allocation.NO_RELAY; k < network.relays(); k++) {
                    PathPrices prices =
                            new PathPrices(sourcePrice, k == Allocation.NO_RELAY ? sourcePrice : relays.of(k, j));
                    if (Double.isFinite(prices.relay())) {
                        byRelay.put(
                                k, respond(new Route(network, i, j, k), prices).profit());
                    }
                }
                double best = Collections.max(byRelay.values());
                int chosen = pairs.relay(i, j);
                if (isAbove(best, profits[j])
                        || isAbove(profits[j], best)
                        || isAbove(best, byRelay.getOrDefault(chosen, Double.NaN))) {
                    throw new ContractViolationException(method + " gives (" + i + ", " + j + ") relay " + chosen
                            + " and a profit of " + profits[j]
                            + " at a source price of " + sourcePrice + ", but respond() gives the relays " + byRelay
                            + ". Make them agree, or remove pairs()");
                }
            }
        }
    }

    private ContractViolationException violation(
            Route route, PathPrices prices, @Nullable Response response, String why) {
        return new ContractViolationException("its " + (isExact ? "exact " : "") + "priced form gives " + response
                + " to " + route + ", " + prices + ". " + why);
    }
}
