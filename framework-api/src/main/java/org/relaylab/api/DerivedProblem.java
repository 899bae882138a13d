package org.relaylab.api;

import java.util.List;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Watts;

/** A problem with some parts replaced. It shares the streams and the clock of the one that was posed. */
final class DerivedProblem implements Problem {
    private final Problem posed;
    // Each is set before the problem is handed out, and never after.
    private Network network;
    private Budget budget;
    private Protocol protocol;
    private List<Constraint> limits;
    private Objective objective;
    private double[] minRates;
    private Optional<Frame> frame;
    private ObjDoubleConsumer<String> records;

    private DerivedProblem(Problem from) {
        posed = from instanceof DerivedProblem derived ? derived.posed : from;
        records = from instanceof DerivedProblem derived ? derived.records : from::record;
        network = from.network();
        budget = from.budget();
        protocol = from.protocol();
        limits = from.limits();
        objective = from.objective();
        frame = from.frame();
        minRates =
                IntStream.range(0, network.users()).mapToDouble(from::minRate).toArray();
    }

    static Problem with(Problem from, Network other) {
        Network network = from.network();
        if (other.relays() != network.relays()
                || other.subcarriers() != network.subcarriers()
                || other.users() != network.users()) {
            throw new IllegalArgumentException(other + " cannot stand in for " + network + ": the sizes must be equal");
        }
        DerivedProblem problem = new DerivedProblem(from);
        boolean lacksNoise = network.noise().isPresent() && other.noise().isEmpty();
        problem.network = lacksNoise ? other.withNoise(network.noise().getAsDouble()) : other;
        for (String name : network.listeners()) {
            if (!other.listeners().contains(name)) {
                problem.network = problem.network.withListener(name, network.listener(name));
            }
        }
        network.arrays().forEach((column, values) -> {
            if (!other.arrays().containsKey(column)) {
                problem.network = problem.network.with(column, values);
            }
        });
        return problem;
    }

    static Problem with(Problem from, Budget budget) {
        int relays = from.network().relays();
        if (!budget.isTotal() && budget.relays() != relays) {
            throw new IllegalArgumentException(
                    "the budget is for " + budget.relays() + " relays, but the network has " + relays);
        }
        DerivedProblem problem = new DerivedProblem(from);
        problem.budget = budget;
        return problem;
    }

    static Problem with(Problem from, Protocol protocol) {
        DerivedProblem problem = new DerivedProblem(from);
        problem.protocol = protocol;
        return problem;
    }

    static Problem with(Problem from, Objective objective) {
        DerivedProblem problem = new DerivedProblem(from);
        problem.objective = objective;
        return problem;
    }

    static Problem recordingTo(Problem from, ObjDoubleConsumer<String> receiver) {
        DerivedProblem problem = new DerivedProblem(from);
        problem.records = receiver;
        return problem;
    }

    static Problem withLimits(Problem from, List<Constraint> limits) {
        for (Constraint limit : limits) {
            if (!limit.fits(from.network())) {
                throw new IllegalArgumentException(
                        "the constraint '" + limit.name()
                                + "' was made for a network of another size. Make it with Constraint.of(name, problem.network(), most)");
            }
        }
        DerivedProblem problem = new DerivedProblem(from);
        problem.limits = List.copyOf(limits);
        return problem;
    }

    static Problem withMinRates(Problem from, double[] minRates) {
        DerivedProblem problem = new DerivedProblem(from);
        problem.minRates =
                Numbers.nonNegativeCopy("minRates", minRates, from.network().users());
        return problem;
    }

    static Problem ofUser(Problem from, int user, Objective objective) {
        DerivedProblem problem = new DerivedProblem(from);
        problem.network = from.network().user(user);
        problem.minRates = new double[] {from.minRate(user)};
        problem.frame = from.frame()
                .map(whole -> new UserFrame(whole, user, from.network().users()));
        problem.objective = objective;
        return problem;
    }

    @Override
    public Network network() {
        return network;
    }

    @Override
    public Budget budget() {
        return budget;
    }

    @Override
    public Protocol protocol() {
        return protocol;
    }

    @Override
    public List<Constraint> limits() {
        return limits;
    }

    @Override
    public Objective objective() {
        return objective;
    }

    @Override
    public double minRate(int user) {
        return minRates[user];
    }

    @Override
    public Optional<Frame> frame() {
        return frame;
    }

    @Override
    public Hertz bandwidth() {
        return posed.bandwidth();
    }

    @Override
    public Optional<Watts> noisePower() {
        return posed.noisePower();
    }

    @Override
    public Draws draws(String purpose) {
        return posed.draws(purpose);
    }

    @Override
    public void checkpoint() {
        posed.checkpoint();
    }

    @Override
    public boolean wantsBound() {
        return posed.wantsBound();
    }

    @Override
    public void record(String name, double value) {
        records.accept(name, value);
    }

    @Override
    public Optional<String> describe(Component component) {
        return posed.describe(component);
    }
}
