package org.relaylab.allocators.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Budget;
import org.relaylab.api.Feature;
import org.relaylab.api.Level;
import org.relaylab.api.Network;
import org.relaylab.api.Objective;
import org.relaylab.api.Payer;
import org.relaylab.api.PricedForm;
import org.relaylab.api.PricedObjective;
import org.relaylab.api.Problem;
import org.relaylab.api.Protocol;
import org.relaylab.api.RelayPath;
import org.relaylab.api.Response;
import org.relaylab.api.Setup;
import org.relaylab.search.Coordinates;
import org.relaylab.search.PathSearch;
import org.relaylab.search.Reply;
import org.relaylab.search.SearchTuning;
import org.relaylab.search.Tariff;
import org.relaylab.search.UserPath;

/** A problem with a priced form of its protocol, and weights for its objective. It is immutable. */
public final class PricedProblem {
    /** What the solvers that work with prices understand. */
    public static final Set<Feature> FEATURES =
            Set.of(Feature.USERS, Feature.LIMITS, Feature.OBJECTIVE, Feature.SECOND_SLOT);

    private static final Coordinates POWERS_ALONE = new Coordinates(List.of());

    private static final Response SILENT = Response.of(0, 0, 0);

    private static final String NO_PRICED_OBJECTIVE = "needs to know how the objective is priced, but it gives only its"
            + " value. Implement Objective.priced(), or let this allocator aim at another objective, as in"
            + " {type: joint, objective: sum-rate}";

    private final Problem problem;
    private final Network network;
    private final Budget budget;
    /** The form as the protocol gives it, and with its powers capped at the budget. */
    private final PricedForm offered;

    private final PricedForm form;
    private final List<Level> levels;
    private final Valuation valuation;
    private final Constraints constraints;
    private final SolverPlan plan;
    private final double scoreStep;

    private PricedProblem(Problem problem, PricedForm form, Valuation valuation) {
        this.problem = problem;
        this.network = problem.network();
        this.budget = problem.budget();
        this.offered = form;
        this.form = form.within(budget);
        this.levels = form.levels();
        this.valuation = valuation;
        double lowestLevel = levels.isEmpty() ? 0 : levels.get(0).rate();
        this.constraints = new Constraints(problem, natsPerBit(problem), lowestLevel, valuation.balancesUsers());
        this.plan = new SolverPlan(problem, form, valuation, constraints);
        this.scoreStep = findScoreStep();
    }

    /** Other weights change neither the constraints nor the plan. */
    private PricedProblem(PricedProblem same, Valuation valuation) {
        this.problem = same.problem;
        this.network = same.network;
        this.budget = same.budget;
        this.offered = same.offered;
        this.form = same.form;
        this.levels = same.levels;
        this.valuation = valuation;
        this.constraints = same.constraints;
        this.plan = same.plan;
        this.scoreStep = same.scoreStep;
    }

    /** Returns a problem with its protocol's priced form, or one by search. It must not {@linkplain #reachesNobody reach nobody}. */
    public static PricedProblem of(Problem problem) {
        Objective objective = problem.objective();
        PricedObjective priced = objective
                .priced(problem.network().users(), problem.bandwidth())
                .orElseThrow(() -> refusal("this solver", NO_PRICED_OBJECTIVE));
        PricedForm form = isSearched(problem.protocol())
                ? new PathSearch(problem)
                : problem.protocol().pricedForm().orElseThrow();
        return new PricedProblem(problem, form, Valuation.of(problem, priced, objective.better(), natsPerBit(problem)));
    }

    /** Returns whether a protocol's responses must be searched for. A priced form knows no further power. */
    public static boolean isSearched(Protocol protocol) {
        return protocol.pricedForm().isEmpty() || !protocol.variables().stream().allMatch(ArrayColumn::isShare);
    }

    /** Returns whether the source has no power or no gain to any node. Then silence is best, and all assignments tie. */
    public static boolean reachesNobody(Problem problem) {
        if (isSearched(problem.protocol())) {
            // Other nodes may have data of their own, and the rate may depend on any gain.
            return IntStream.range(0, problem.budget().pools())
                    .allMatch(pool -> problem.budget().watts(pool) == 0);
        }
        Network network = problem.network();
        for (int i = 0; i < network.subcarriers() && problem.budget().source() > 0; i++) {
            for (int k = 0; k < network.relays(); k++) {
                if (network.sourceRelay(k, i) > 0) {
                    return false;
                }
            }
            for (int user = 0; user < network.users(); user++) {
                if (network.user(user).direct(i) > 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns whether prices can prove a bound under a protocol. */
    public static boolean canBound(Protocol protocol) {
        return !isSearched(protocol) || protocol.upperRate().isPresent();
    }

    /** Returns whether they can under a problem's protocol and objective. */
    public static boolean canBound(Problem problem) {
        return canBound(problem.protocol())
                && problem.objective()
                        .priced(problem.network().users(), problem.bandwidth())
                        .isPresent();
    }

    /** Refuses a set-up that cannot be priced, in the name of whoever needs that. */
    public static void requirePriced(Setup setup, String who) {
        if (setup.objective().priced(setup.users(), setup.bandwidth()).isEmpty()) {
            throw refusal(who, NO_PRICED_OBJECTIVE);
        }
    }

    /** Refuses a set-up whose paths are too many to search them all. */
    public static void requireSearchable(Setup setup, String who) {
        long paths = (long) setup.subcarriers() * setup.subcarriers() * setup.relays() * setup.users();
        if (isSearched(setup.protocol()) && paths > SearchTuning.MOST_PATHS) {
            throw refusal(
                    who,
                    String.format(
                            Locale.ROOT,
                            "would have to search %,d paths (N^2 * K * users), and stops at %,d. Use fewer subcarriers, or composed, or give the protocol a pricedForm() in Java",
                            paths,
                            SearchTuning.MOST_PATHS));
        }
    }

    private static IllegalArgumentException refusal(String who, String why) {
        return new IllegalArgumentException(who + " " + why);
    }

    /** Returns the nats over all paths that make 1 bit/s/Hz. */
    private static double natsPerBit(Problem problem) {
        return 2 * problem.network().subcarriers() * StrictMath.log(2);
    }

    /** Returns the same problem, priced otherwise. */
    public PricedProblem with(PricedForm other) {
        return new PricedProblem(problem, other, valuation);
    }

    /** Returns this problem with other least rates, and with its objective's first weights. */
    public PricedProblem withMinRates(double[] minRates) {
        return of(problem.withMinRates(minRates)).with(offered);
    }

    /** Returns the same problem with other weights. */
    public PricedProblem with(Valuation other) {
        return other.equals(valuation) ? this : new PricedProblem(this, other);
    }

    /** Returns the same problem priced by the protocol's own rate, if that is on offer and not yet in use. */
    public Optional<PricedProblem> exact() {
        return problem.protocol()
                .exactPricedForm()
                .filter(exact -> !exact.equals(offered) && !isSearched())
                .map(this::with);
    }

    /** Returns the exact problem, if there is one and the priced form overstates a rate by too large a share. */
    public Optional<PricedProblem> exactIfNeeded(double approximationError) {
        return approximationError > plan.largestError() ? exact() : Optional.empty();
    }

    public SolverPlan plan() {
        return plan;
    }

    public Problem problem() {
        return problem;
    }

    public Network network() {
        return network;
    }

    public Budget budget() {
        return budget;
    }

    public PricedForm form() {
        return form;
    }

    /** Returns whether profits come from a search. The dual is then an estimate, which steers the solver and proves nothing. */
    public boolean isSearched() {
        return form instanceof PathSearch;
    }

    /** Returns what the solver sets on each path. Under a priced form, it leaves the shares to the host. */
    public Coordinates coordinates() {
        return form instanceof PathSearch search ? search.coordinates() : POWERS_ALONE;
    }

    /** Returns the steps of the rate; none if it is smooth. */
    public List<Level> levels() {
        return levels;
    }

    /** Returns the nats of a level, which may be {@link Transmissions#OFF}. */
    public double rateOf(int level) {
        return level == Transmissions.OFF ? 0 : levels.get(level).rate();
    }

    /**
     * Returns the least by which two different scores differ, or 0 if that is not known. It is known for the plain sum, or
     * the least, of rates whose levels all carry whole bits.
     */
    public double scoreStep() {
        return scoreStep;
    }

    private double findScoreStep() {
        double bit = StrictMath.log(2);
        if (levels.isEmpty()
                || levels.stream().anyMatch(level -> level.rate() != Math.rint(level.rate() / bit) * bit)) {
            return 0;
        }
        if (problem.objective().equals(Objective.sumRate())) {
            return bit;
        }
        double[] rates = new double[users()];
        Arrays.fill(rates, bit);
        double step = valuation.score(rates, 0);
        // A score that doubles with the rates is their least, if one bit for any user holds it down whatever the others
        // get.
        for (int user = 0; user < rates.length; user++) {
            Arrays.fill(rates, Path.mostTransmissions(problem.protocol()) * subcarriers() * rateOf(levels.size() - 1));
            rates[user] = bit;
            if (!valuation.balancesUsers() || valuation.score(rates, 0) != step) {
                return 0;
            }
        }
        return step;
    }

    /** Returns the score of an allocation, or negative infinity if it misses a least rate. */
    public double score(Allocation allocation) {
        double[] nats = Arrays.stream(problem.userRates(allocation))
                .map(rate -> rate * natsPerBit(problem))
                .toArray();
        return problem.isMet(allocation) ? valuation.score(nats, allocation.totalPower()) : Double.NEGATIVE_INFINITY;
    }

    public Valuation valuation() {
        return valuation;
    }

    public Constraints constraints() {
        return constraints;
    }

    public int subcarriers() {
        return network.subcarriers();
    }

    public int users() {
        return network.users();
    }

    public boolean hasSecondSlot() {
        return problem.protocol().sourceSendsInSecondSlot();
    }

    /** Returns whether this is a relay, and has watts of its own. One that has none may still be of use. */
    public boolean hasBudget(int relay) {
        return relay != Allocation.NO_RELAY && budget.relay(relay) > 0;
    }

    /** Returns the pool that pays for a path's second slot; the source's, if no relay can spend in it. */
    public int pool(int relay) {
        return hasBudget(relay) ? budget.relayPool(relay) : budget.sourcePool();
    }

    /**
     * Returns whether a pair's path with no relay is a choice of its own. Under most protocols, a path whose relay is
     * silent is the same.
     */
    public boolean needsDirectPath(int i, int j, int user) {
        double direct = silentRate(i, j, Allocation.NO_RELAY, user);
        return IntStream.range(0, network.relays()).noneMatch(k -> silentRate(i, j, k, user) == direct);
    }

    /**
     * Returns the paths on which a pair can serve a user.
     *
     * @param direct whether to list the plain path with no relay. If the source may send in slot 2, those paths replace it.
     */
    public List<Path> uses(int i, int j, int user, boolean direct) {
        List<Path> uses = new ArrayList<>();
        for (int k = direct && !hasSecondSlot() ? Allocation.NO_RELAY : 0; k < network.relays(); k++) {
            uses.add(Path.of(i, j, k, user));
        }
        for (int second = 0; hasSecondSlot() && second < users(); second++) {
            uses.add(new Path(i, j, Allocation.NO_RELAY, user, second));
        }
        return uses;
    }

    private double silentRate(int i, int j, int relay, int user) {
        return problem.protocol().rate(RelayPath.of(network.user(user), i, j, relay, budget.source(), 0));
    }

    /** Returns a transmission's most profitable powers and variables, for an unweighted rate. */
    public Reply reply(Transmissions transmissions, int t, Tariff tariff) {
        if (form instanceof PathSearch search) {
            return search.reply(route(transmissions, t), tariff, transmissions.range(t));
        }
        Response response = respond(transmissions, t, tariff.source(), tariff.relay());
        return new Reply(
                response.profit(),
                Prices.cost(response, tariff.source(), tariff.relay()),
                response.sourcePower(),
                response.relayPower(),
                Reply.NO_VARIABLES);
    }

    /** The same at prices next to those of its last reply. */
    Reply replyNearby(Transmissions transmissions, int t, Tariff tariff) {
        return form instanceof PathSearch search
                ? search.replyNearby(route(transmissions, t), tariff, transmissions.range(t))
                : reply(transmissions, t, tariff);
    }

    public UserPath route(Transmissions transmissions, int t) {
        return new UserPath(
                network.user(transmissions.user(t)),
                transmissions.sourceSubcarrier(t),
                transmissions.relaySubcarrier(t),
                transmissions.relay(t));
    }

    /**
     * Returns what a protocol's own priced form gives: the most profitable powers of a transmission, with the profit of an unweighted rate at these prices. An
     * infinite price forbids its power. A transmission whose level is fixed gets the cheapest powers that reach it, or
     * none if it cannot be reached.
     */
    public Response respond(Transmissions transmissions, int t, double sourcePrice, double relayPrice) {
        int level = transmissions.level(t);
        if (level == Transmissions.OFF || sourcePrice == Double.POSITIVE_INFINITY) {
            return SILENT;
        }
        Network own = network.user(transmissions.user(t));
        int i = transmissions.sourceSubcarrier(t);
        int j = transmissions.relaySubcarrier(t);
        int relay = transmissions.relay(t);
        boolean spends = hasBudget(relay) && relayPrice < Double.POSITIVE_INFINITY;
        double price = spends ? relayPrice : relay == Allocation.NO_RELAY ? sourcePrice : Tariff.PROHIBITIVE;
        if (level == Transmissions.ANY_LEVEL) {
            Response response = form.respond(own, i, j, relay, sourcePrice, price);
            return spends || response.relayPower() == 0
                    ? response
                    : Response.of(response.profit(), response.sourcePower(), 0);
        }
        return levels.get(level)
                .cheapest(own, i, j, relay, sourcePrice, price)
                .filter(response -> spends || response.relayPower() == 0)
                .orElse(SILENT);
    }

    /** Returns the nats that the host would score for a transmission at these powers, with its relay only if that helps. */
    public double rate(Transmissions transmissions, int t, double sourcePower, double relayPower) {
        return rate(transmissions, t, sourcePower, relayPower, Reply.NO_VARIABLES);
    }

    /** The same with the variables of the {@link #coordinates()}. */
    public double rate(Transmissions transmissions, int t, double sourcePower, double relayPower, double[] variables) {
        int relay = usesRelay(transmissions, t, sourcePower, relayPower, variables)
                ? transmissions.relay(t)
                : Allocation.NO_RELAY;
        return rate(transmissions, t, relay, sourcePower, relayPower, variables);
    }

    /** Returns whether a transmission's relay spends power, or adds to the rate without any. */
    public boolean usesRelay(
            Transmissions transmissions, int t, double sourcePower, double relayPower, double[] variables) {
        int relay = transmissions.relay(t);
        if (relayPower > 0 || coordinates().furtherWatts(Payer.RELAY, variables) > 0) {
            return true;
        }
        return relay != Allocation.NO_RELAY
                && sourcePower + coordinates().furtherWatts(variables) > 0
                && rate(transmissions, t, relay, sourcePower, 0, variables)
                        > rate(transmissions, t, Allocation.NO_RELAY, sourcePower, 0, variables);
    }

    private double rate(
            Transmissions transmissions, int t, int relay, double sourcePower, double relayPower, double[] variables) {
        RelayPath path = RelayPath.of(
                network.user(transmissions.user(t)),
                transmissions.sourceSubcarrier(t),
                transmissions.relaySubcarrier(t),
                relay,
                sourcePower,
                relayPower);
        return problem.protocol()
                .rate(
                        variables.length == 0
                                ? path.withBestShares(problem.protocol())
                                : path.at(
                                        coordinates().variables(),
                                        Coordinates.point(sourcePower, relayPower, variables)));
    }
}
