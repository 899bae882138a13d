package org.relaylab.contracts;

import static org.relaylab.model.trial.ContractViolationException.requireAnswer;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Level;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;
import org.relaylab.api.Response;
import org.relaylab.model.trial.ContractViolationException;
import org.relaylab.model.trial.PathPrices;
import org.relaylab.model.trial.Route;

/** Solvers choose among a priced form's levels, so each level's cheapest powers are checked against the protocol's own rate. */
final class LevelsContract {
    private static final double TOLERANCE = 1e-9;

    /** Powers that cost this share of the cheapest must miss the level. */
    private static final double CHEAPER = 0.999;

    /** The ways in which a sum of money is split between the source and the relay. */
    private static final int SPLITS = 32;

    /** What is spent, in nats, to see whether a level really is out of reach. */
    private static final double AMPLE = 1e6;

    private final Protocol protocol;
    private final List<Level> levels;

    LevelsContract(Protocol protocol, List<Level> levels) {
        double below = 0;
        for (Level level : requireAnswer(levels, "levels", "List.of()")) {
            if (!(level.rate() > below && Double.isFinite(level.rate()))) {
                throw new ContractViolationException("its levels() have the rates "
                        + levels.stream().map(Level::rate).toList() + ". Give finite rates above 0, the lowest first");
            }
            below = level.rate();
        }
        this.protocol = protocol;
        this.levels = levels;
    }

    String answers(Route route, PathPrices prices) {
        StringBuilder answers = new StringBuilder();
        for (Level level : levels) {
            Optional<Response> cheapest = requireAnswer(
                    level.cheapest(
                            route.network(), route.i(), route.j(), route.relay(), prices.source(), prices.relay()),
                    "cheapest",
                    "Optional.empty()");
            Function<String, ContractViolationException> violation =
                    why -> new ContractViolationException("its level of " + level.rate() + " nats gives "
                            + cheapest.map(Response::toString).orElse("nothing") + " to " + route + ", " + prices + ". "
                            + why);
            if (route.isDirect()
                    && cheapest.filter(each -> each.relayPower() > 0).isPresent()) {
                throw violation.apply(
                        "Return the cheapest powers, with no relay power where there is no relay, or Optional.empty()");
            }
            if (cheapest.isPresent()) {
                Response response = cheapest.get();
                if (!reaches(level, route.at(response.sourcePower(), response.relayPower()))) {
                    throw violation.apply(
                            "Those powers do not reach it under the protocol's own rate. Allow for rounding in rate()");
                }
                if (Math.abs(response.profit() - Math.max(0, level.rate() - prices.of(response)))
                        > TOLERANCE * level.rate()) {
                    throw violation.apply(
                            "Give as the profit the level's rate less the price of the powers, or 0 if that is negative");
                }
            }
            double money =
                    cheapest.map(response -> CHEAPER * prices.of(response)).orElse(AMPLE);
            Optional<RelayPath> cheaper = splits(route, prices, money)
                    .filter(path -> reaches(level, path))
                    .findFirst();
            if (cheaper.isPresent()) {
                throw violation.apply("But " + cheaper.get().sourcePower() + " W and "
                        + cheaper.get().relayPower()
                        + " W reach it under the protocol's own rate. Return the cheapest powers that do");
            }
            answers.append(cheapest);
        }
        return answers.toString();
    }

    private static Stream<RelayPath> splits(Route route, PathPrices prices, double money) {
        return IntStream.range(0, route.isDirect() ? 1 : SPLITS).mapToObj(split -> {
            double forRelay = money * split / SPLITS;
            return route.at((money - forRelay) / prices.source(), forRelay / prices.relay());
        });
    }

    private boolean reaches(Level level, RelayPath path) {
        return protocol.rate(path) >= level.rate() * (1 - TOLERANCE);
    }
}
