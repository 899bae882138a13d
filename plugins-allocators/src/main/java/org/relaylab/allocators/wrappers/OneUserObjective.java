package org.relaylab.allocators.wrappers;

import java.util.Arrays;
import java.util.Collections;
import java.util.Optional;
import org.relaylab.api.Allocation;
import org.relaylab.api.Metric;
import org.relaylab.api.Network;
import org.relaylab.api.Objective;
import org.relaylab.api.PricedObjective;
import org.relaylab.api.Problem;
import org.relaylab.api.Setup;
import org.relaylab.api.Weights;
import org.relaylab.api.units.Hertz;

/** The objective of a problem with several users, as a function of what one of them gets while the others get nothing. */
final class OneUserObjective implements Objective {
    private final Problem whole;
    private final int user;

    private OneUserObjective(Problem whole, int user) {
        this.whole = whole;
        this.user = user;
    }

    /** Returns the objective for one user's own problem. */
    static Objective of(Problem whole, int user) {
        return becomesRate(whole.objective(), whole.network().users(), whole.bandwidth())
                ? Objective.sumRate()
                : new OneUserObjective(whole, user);
    }

    /** Returns an objective with the unit, the direction and the pricing of that for any one user. */
    static Objective of(Setup whole) {
        return becomesRate(whole.objective(), whole.users(), whole.bandwidth())
                ? Objective.sumRate()
                : whole.objective();
    }

    /** An objective that balances the users may be 0 whatever one of them gets, so that user's rate takes its place. */
    private static boolean becomesRate(Objective objective, int users, Hertz bandwidth) {
        double[] ones = new double[users];
        Arrays.fill(ones, 1);
        return objective.equals(Objective.sumRate())
                || objective
                        .priced(users, bandwidth)
                        .flatMap(priced -> priced.bestRates(ones))
                        .isPresent();
    }

    @Override
    public double value(Problem problem, Allocation allocation) {
        // The allocator may ask about an inner problem of its own, such as one with estimated gains.
        Network network = whole.network();
        if (!problem.network().equals(network.user(user))) {
            network = Network.ofUsers(Collections.nCopies(network.users(), problem.network()));
        }
        Problem asked = whole.with(network).with(problem.budget()).with(problem.protocol());
        return whole.objective().value(asked, allocation.givenTo(user));
    }

    @Override
    public String unit() {
        return whole.objective().unit();
    }

    @Override
    public Metric.Better better() {
        return whole.objective().better();
    }

    @Override
    public Optional<PricedObjective> priced(int users, Hertz bandwidth) {
        int all = whole.network().users();
        return whole.objective().priced(all, bandwidth).map(priced -> new Priced(priced, all, user));
    }

    private record Priced(PricedObjective whole, int users, int user) implements PricedObjective {
        @Override
        public double value(double[] rates, double power) {
            return whole.value(ofAll(rates), power);
        }

        @Override
        public Weights weights(double[] rates, double power) {
            Weights weights = whole.weights(ofAll(rates), power);
            return Weights.of(new double[] {weights.rate(user)}, weights.power());
        }

        /** The others' rates are 0, so their weights do not change Σ w·R. They keep those that they have at no power. */
        @Override
        public double bound(Weights weights, double most) {
            Weights atRest = whole.weights(new double[users], 0);
            double[] all = new double[users];
            Arrays.setAll(all, each -> each == user ? weights.rate(0) : atRest.rate(each));
            return whole.bound(Weights.of(all, weights.power()), most);
        }

        @Override
        public boolean isWeightedSum() {
            return whole.isWeightedSum();
        }

        private double[] ofAll(double[] rates) {
            double[] all = new double[users];
            all[user] = rates[0];
            return all;
        }
    }
}
