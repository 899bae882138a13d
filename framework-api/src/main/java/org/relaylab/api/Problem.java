package org.relaylab.api;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Watts;

/**
 * One network to be solved. The paper's problem is a network, a budget and a protocol, and a plugin that declares no
 * {@link Feature} needs nothing else. Only the host implements it; the {@code with} methods give inner problems.
 */
public interface Problem {
    /** Returns the gains. */
    Network network();

    /** Returns the power that may be spent. */
    Budget budget();

    /** Returns how the relays forward. */
    Protocol protocol();

    /** Returns the limits on the powers besides the budget. The paper's problem has none. */
    List<Constraint> limits();

    /** Returns what an allocation is judged by. The paper's is {@link Objective#sumRate()}. */
    Objective objective();

    /** Returns the least rate that a user must get, in bit/s/Hz. It is 0 where there is none. */
    double minRate(int user);

    /** Returns the bandwidth of all subcarriers together. It is 1 MHz where nothing says otherwise. */
    Hertz bandwidth();

    /** Returns a receiver's noise in the whole band. It is not known for a network from a file. */
    Optional<Watts> noisePower();

    /** Returns where this problem stands in its episode. Without the key {@code frames}, there is none. */
    default Optional<Frame> frame() {
        return Optional.empty();
    }

    /** Returns what this problem has beyond the paper's. */
    default Set<Feature> features() {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        if (network().users() > 1) {
            features.add(Feature.USERS);
        }
        if (!limits().isEmpty()) {
            features.add(Feature.LIMITS);
        }
        if (!objective().equals(Objective.sumRate()) || Rates.hasMinRate(this)) {
            features.add(Feature.OBJECTIVE);
        }
        if (protocol().sourceSendsInSecondSlot()) {
            features.add(Feature.SECOND_SLOT);
        }
        return features;
    }

    /**
     * Returns what the path from subcarrier {@code i} over a relay to subcarrier {@code j} would carry at equal powers,
     * in nats: the protocol's {@link Protocol#rate}. Those powers are P_source/N and K·P_relay/N, or P/2N on each hop
     * under a total budget. A further power shares its pool evenly with the others, and a share takes its best value.
     *
     * @param relay a relay, or {@link Allocation#NO_RELAY}
     */
    default double nominalRate(int i, int j, int relay) {
        return Rates.nominal(this, i, j, relay, 0);
    }

    /** Returns the {@linkplain #nominalRate(int, int, int) nominal rate} of a path to one of several users. */
    default double nominalRate(int i, int j, int relay, int user) {
        return Rates.nominal(this, i, j, relay, user);
    }

    /**
     * Returns the rate of an allocation in bit/s/Hz, as the host will score it: the plain sum over all users. It does
     * not check the budget.
     */
    default double rate(Allocation allocation) {
        return PlainSumRate.INSTANCE.value(userRates(allocation), 0);
    }

    /** Returns each user's rate in bit/s/Hz: [U]. */
    default double[] userRates(Allocation allocation) {
        return Rates.ofUsers(this, allocation);
    }

    /** Returns whether every user gets their least rate, to one part in 10⁹. */
    default boolean isMet(Allocation allocation) {
        return Rates.areMet(this, allocation);
    }

    /** Returns an allocation's value under the objective, or nothing if it misses a least rate. */
    default OptionalDouble value(Allocation allocation) {
        return isMet(allocation)
                ? OptionalDouble.of(objective().value(this, allocation.filled(this)))
                : OptionalDouble.empty();
    }

    /**
     * Returns a stream of random numbers that depends on the seed, the trial and the purpose alone. Asking again for a
     * purpose continues its stream. Every allocator gets the same numbers for the same purpose.
     *
     * @param purpose any name of your choice, such as your plugin's
     */
    Draws draws(String purpose);

    /**
     * Throws if the time limit has passed. Call it in long loops, and do not catch what it throws. A slow trial fails
     * alone either way, but an allocator that overruns without calling it must be ended with its process, which is slow.
     */
    void checkpoint();

    /**
     * Returns whether anything will read a bound on this problem. If not, an allocator may leave out a proof that takes long.
     * Its allocation must be the same either way.
     */
    default boolean wantsBound() {
        return true;
    }

    /**
     * Notes a number under a name, such as a count of iterations, or the value after each one. The metric {@code
     * recorded} gives the last one of a name. The host keeps up to 100 names a trial, and of each the first 9,999 values and the last.
     */
    void record(String name, double value);

    /**
     * Returns how the user configured a component, such as {@link #protocol()} or {@link #objective()}, so that it can be
     * named to another program. It is a JSON object with the plugin's {@code type} and all its options, as in {@code
     * {"type": "af", "pricing": "auto"}}. There is none for a component that the host did not make.
     */
    Optional<String> describe(Component component);

    /**
     * Returns this problem on another network of the same size, such as an estimate of the true one. It keeps the
     * limits, and the listeners that the other network lacks. Like every inner problem, it shares this problem's streams,
     * clock and records. The host still scores the answer on the problem that it posed.
     */
    default Problem with(Network network) {
        return DerivedProblem.with(this, network);
    }

    /** Returns this problem with another budget. */
    default Problem with(Budget budget) {
        return DerivedProblem.with(this, budget);
    }

    /** Returns this problem under another protocol. */
    default Problem with(Protocol protocol) {
        return DerivedProblem.with(this, protocol);
    }

    /** Returns this problem with another objective. The least rates stay. */
    default Problem with(Objective objective) {
        return DerivedProblem.with(this, objective);
    }

    /** Returns this problem, with all that is {@linkplain #record recorded} on it passed to a receiver and not to the host. */
    default Problem recordingTo(ObjDoubleConsumer<String> receiver) {
        return DerivedProblem.recordingTo(this, receiver);
    }

    /** Returns this problem with these limits in place of its own. */
    default Problem withLimits(List<Constraint> limits) {
        return DerivedProblem.withLimits(this, limits);
    }

    /**
     * Returns this problem with other least rates.
     *
     * @param minRates [U], in bit/s/Hz; 0 for none
     */
    default Problem withMinRates(double[] minRates) {
        return DerivedProblem.withMinRates(this, minRates);
    }

    /**
     * Returns the problem of one user alone, who is user 0 in it. It keeps the budget, the limits and that user's least
     * rate.
     *
     * @param objective an objective for one user, since this problem's may speak of the others
     */
    default Problem ofUser(int user, Objective objective) {
        return DerivedProblem.ofUser(this, user, objective);
    }

    /**
     * Returns whether another problem allows the same allocations and gives them the same rates. A bound on the rate of
     * one then holds for both. Networks and constraints compare by identity.
     */
    default boolean hasSameRatesAs(Problem other) {
        return network().equals(other.network())
                && budget().equals(other.budget())
                && protocol().equals(other.protocol())
                && limits().equals(other.limits());
    }

    /** Returns whether another problem is this one in every part. A bound on the value of one then holds for both. */
    default boolean isSameAs(Problem other) {
        return hasSameRatesAs(other)
                && objective().equals(other.objective())
                && bandwidth().equals(other.bandwidth())
                && IntStream.range(0, network().users()).allMatch(user -> minRate(user) == other.minRate(user));
    }
}
