package org.relaylab.contracts;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Constraint;
import org.relaylab.api.Draws;
import org.relaylab.api.Feature;
import org.relaylab.api.Network;
import org.relaylab.api.Protocol;
import org.relaylab.documents.text.Digits;

/**
 * What a set of problems has beyond the paper's problem, apart from its protocol.
 *
 * @param limit the most that each of two limits allows, if there are limits
 * @param objective as an experiment writes it
 * @param minRate each user's, in bit/s/Hz; 0 for none
 * @param secondSlot whether the protocol is to be wrapped in {@code improved}
 */
record Variant(int users, OptionalDouble limit, String objective, double minRate, boolean secondSlot) {
    private static final String SUM_RATE = "sum-rate";
    private static final String EFFICIENCY = "{type: energy-efficiency, circuitPower: 10 mW}";

    /** An ordinary network passes this limit at full power. */
    private static final double TIGHT = 3;

    /** An ordinary network reaches this rate with ease. */
    private static final double MODEST = 0.2;

    static final Variant PLAIN = new Variant(1, OptionalDouble.empty(), SUM_RATE, 0, false);

    /** Returns each feature alone, then the mixes in which one changes how another is handled, and then all of them. */
    static List<Variant> wider() {
        return List.of(
                PLAIN.withUsers(3),
                PLAIN.withLimit(TIGHT),
                PLAIN.withLimit(0),
                PLAIN.withObjective(EFFICIENCY),
                PLAIN.withObjective("min-power").withMinRate(MODEST),
                PLAIN.withMinRate(100),
                PLAIN.withSecondSlot(),
                PLAIN.withUsers(2).withObjective("{type: sum-rate, weights: [1, 3]}"),
                PLAIN.withUsers(2).withObjective("max-min"),
                PLAIN.withUsers(2).withObjective("proportional-fair"),
                PLAIN.withUsers(2).withSecondSlot(),
                PLAIN.withLimit(TIGHT).withSecondSlot(),
                PLAIN.withUsers(2)
                        .withLimit(TIGHT)
                        .withObjective(EFFICIENCY)
                        .withMinRate(MODEST)
                        .withSecondSlot());
    }

    /** Returns what an objective or a limit is tried in. It may refuse some, as weights do other numbers of users. */
    static List<Variant> ofUsersAndLeastRates() {
        return List.of(
                PLAIN,
                PLAIN.withMinRate(MODEST),
                PLAIN.withUsers(2).withMinRate(MODEST).withSecondSlot(),
                PLAIN.withUsers(3),
                PLAIN.withUsers(4));
    }

    Variant withUsers(int count) {
        return new Variant(count, limit, objective, minRate, secondSlot);
    }

    private Variant withLimit(double most) {
        return new Variant(users, OptionalDouble.of(most), objective, minRate, secondSlot);
    }

    private Variant withObjective(String other) {
        return new Variant(users, limit, other, minRate, secondSlot);
    }

    private Variant withMinRate(double rate) {
        return new Variant(users, limit, objective, rate, secondSlot);
    }

    private Variant withSecondSlot() {
        return new Variant(users, limit, objective, minRate, true);
    }

    Variant forSumRate() {
        return withObjective(SUM_RATE).withMinRate(0);
    }

    boolean hasOwnObjective() {
        return !objective.equals(SUM_RATE);
    }

    Set<Feature> features() {
        return Stream.of(Feature.values())
                .filter(feature -> switch (feature) {
                    case USERS -> users > 1;
                    case LIMITS -> limit.isPresent();
                    case OBJECTIVE -> hasOwnObjective() || minRate > 0;
                    case SECOND_SLOT -> secondSlot;
                })
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Returns the bundled protocol that must wrap this one, if any. */
    Optional<String> wrapperOf(Protocol protocol) {
        return secondSlot && !protocol.sourceSendsInSecondSlot() ? Optional.of("improved") : Optional.empty();
    }

    /** Returns a limit for each slot. Their coefficients are like gains, so that a limit is about an SNR. */
    List<Constraint> drawLimits(Networks networks, Network network, int trial) {
        Draws draws = Networks.streams(trial).open("limits");
        double[] source = networks.link(Allocation.NO_RELAY, draws);
        double most = limit.orElseThrow();
        return List.of(
                Constraint.of("slot 1", network, most).withSource(source),
                Constraint.of("slot 2", network, most)
                        .withRelays(networks.hop(draws))
                        .withSecondSource(source));
    }

    /** Returns the words to add to a network's description. Slot 2 shows in the protocol's name. */
    String describe() {
        return (users > 1 ? ", " + users + " users" : "")
                + (limit.isPresent() ? ", limits of " + Digits.full(limit.getAsDouble()) : "")
                + (hasOwnObjective() ? ", the objective " + objective : "")
                + (minRate > 0 ? ", a least rate of " + Digits.full(minRate) + " bit/s/Hz" : "");
    }
}
