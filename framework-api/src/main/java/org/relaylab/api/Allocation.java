package org.relaylab.api;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An allocator's answer: for each first-slot subcarrier, its partner in slot 2, its relay and its two powers.
 *
 * <p>It holds no rate. The host checks it against the budget, to one part in 10⁹, and computes the rate itself.
 */
public final class Allocation {
    /** The relay of a path that uses the direct link alone. */
    public static final int NO_RELAY = -1;

    /** Each path's second-slot subcarrier. */
    public static final ArrayColumn PAIRING = indices("pairing");

    /** Each path's relay, or {@link #NO_RELAY}. */
    public static final ArrayColumn RELAY = indices("relay");

    /** Whose data each path carries. */
    public static final ArrayColumn USER = indices("user").orElse(0).onlyWith(Feature.USERS);

    /** The source's watts on each path, in slot 1. */
    public static final ArrayColumn SOURCE_POWER = watts("sourcePower", Payer.SOURCE);

    static final ArrayColumn RELAY_POWER = watts("relayPower", Payer.RELAY);
    static final ArrayColumn SECOND_POWER =
            watts("secondPower", Payer.SOURCE).orElse(0).onlyWith(Feature.SECOND_SLOT);
    static final ArrayColumn SECOND_USER = indices("secondUser").orElse(0).onlyWith(Feature.SECOND_SLOT);

    /**
     * The table of an allocation's lists, each [N] by first-slot subcarrier. A protocol may add {@linkplain
     * Protocol#variables() variables}. A new list has a default and comes last, since result folders rely on this order.
     */
    public static final List<ArrayColumn> LISTS =
            List.of(PAIRING, RELAY, SOURCE_POWER, RELAY_POWER, USER, SECOND_POWER, SECOND_USER);

    /** Each of the source's powers, with the list that says whose data it carries. */
    static final List<Data> DATA = List.of(new Data(SOURCE_POWER, USER), new Data(SECOND_POWER, SECOND_USER));

    record Data(ArrayColumn power, ArrayColumn users) {}

    private final int[] pairing;
    private final int[] relay;
    private final double[] sourcePower;
    private final double[] relayPower;
    // Each of these is set before the allocation is handed out, and never after.
    /** The other lists, as far as they differ from their defaults. */
    private Map<ArrayColumn, double[]> further = Map.of();

    private @Nullable Proof rateProof;
    private @Nullable Proof valueProof;
    private @Nullable Problem provedInfeasible;

    private record Proof(Problem problem, double bound) {}

    private Allocation(int[] pairing, int[] relay, double[] sourcePower, double[] relayPower) {
        this.pairing = pairing;
        this.relay = relay;
        this.sourcePower = sourcePower;
        this.relayPower = relayPower;
    }

    private static ArrayColumn indices(String name) {
        return ArrayColumn.of(name, ArrayColumn.Kind.INDEX, "", ArrayAxis.SUBCARRIER);
    }

    private static ArrayColumn watts(String name, Payer payer) {
        return ArrayColumn.of(name, ArrayColumn.Kind.AMOUNT, "W", ArrayAxis.SUBCARRIER)
                .paidBy(payer);
    }

    private Allocation copy() {
        return withProofsOf(this);
    }

    Allocation withProofsOf(Allocation other) {
        Allocation copy = new Allocation(pairing, relay, sourcePower, relayPower);
        copy.further = further;
        copy.rateProof = other.rateProof;
        copy.valueProof = other.valueProof;
        copy.provedInfeasible = other.provedInfeasible;
        return copy;
    }

    /**
     * Returns an allocation. Each array is [N], indexed by first-slot subcarrier, and is copied.
     *
     * @param pairing the second-slot subcarriers: a permutation of 0 … N − 1
     * @param relay the relays, or {@link #NO_RELAY}
     * @param sourcePower watts in slot 1
     * @param relayPower watts in slot 2; 0 where there is no relay
     */
    public static Allocation of(int[] pairing, int[] relay, double[] sourcePower, double[] relayPower) {
        int n = pairing.length;
        Numbers.requireLength("relay", relay.length, n);
        Allocation allocation = new Allocation(
                pairing.clone(),
                relay.clone(),
                Numbers.nonNegativeCopy("sourcePower", sourcePower, n),
                Numbers.nonNegativeCopy("relayPower", relayPower, n));
        allocation.requirePermutation();
        allocation.requireRelays();
        return allocation;
    }

    /** Returns the allocation of some lists, such as another's {@link #lists()}. Those with no default must be there. */
    public static Allocation of(Map<ArrayColumn, double[]> lists) {
        Allocation allocation = of(
                Numbers.whole(PAIRING, required(lists, PAIRING)),
                Numbers.whole(RELAY, required(lists, RELAY)),
                required(lists, SOURCE_POWER),
                required(lists, RELAY_POWER));
        for (Map.Entry<ArrayColumn, double[]> list : lists.entrySet()) {
            if (list.getKey().defaultValue().isPresent()) {
                allocation = allocation.with(list.getKey(), list.getValue());
            }
        }
        return allocation;
    }

    private static double[] required(Map<ArrayColumn, double[]> lists, ArrayColumn list) {
        double[] values = lists.get(list);
        if (values == null) {
            throw new IllegalArgumentException(list + " is missing, but every allocation has it");
        }
        return values;
    }

    /** Returns the lists that an allocation of a problem has: those of its features, and its protocol's variables. */
    public static List<ArrayColumn> listsOf(Problem problem) {
        Set<Feature> features = problem.features();
        return Stream.concat(LISTS.stream(), problem.protocol().variables().stream())
                .filter(list -> list.feature().map(features::contains).orElse(true))
                .toList();
    }

    private void requirePermutation() {
        boolean[] taken = new boolean[pairing.length];
        for (int i = 0; i < pairing.length; i++) {
            int j = pairing[i];
            if (j < 0 || j >= pairing.length) {
                throw new IllegalArgumentException(
                        "pairing[" + i + "] is " + j + ", but subcarriers run from 0 to " + (pairing.length - 1));
            }
            if (taken[j]) {
                throw new IllegalArgumentException(
                        "the pairing repeats subcarrier " + j + "; use each second-slot subcarrier exactly once");
            }
            taken[j] = true;
        }
    }

    private void requireRelays() {
        for (int i = 0; i < relay.length; i++) {
            if (relay[i] < NO_RELAY) {
                throw new IllegalArgumentException(
                        "relay[" + i + "] is " + relay[i] + ", but relays count from 0, and -1 is none");
            }
            if (relay[i] == NO_RELAY && relayPower[i] > 0) {
                throw new IllegalArgumentException(
                        "path " + i + " has no relay, but a relayPower of " + relayPower[i] + " W; make it 0");
            }
        }
    }

    /**
     * Returns this allocation with a proven upper bound on the rate of <i>every</i> feasible allocation of a problem.
     * The bound is tied to that problem: one proved for {@linkplain Problem#with an estimate} is never reported for the
     * true network.
     *
     * @param bound bit/s/Hz
     */
    public Allocation withBound(Problem problem, double bound) {
        Numbers.requireNonNegative("the bound", bound);
        Allocation copy = copy();
        copy.rateProof = new Proof(problem, bound);
        return copy;
    }

    /**
     * Returns this allocation with a proven bound on the objective: no allocation within the problem's limits and least
     * rates has a better value. Where lower is better, it is a bound from below.
     */
    public Allocation withValueBound(Problem problem, double bound) {
        if (!Double.isFinite(bound)) {
            throw new IllegalArgumentException("the bound is " + bound + ", but must be finite");
        }
        Allocation copy = copy();
        copy.valueProof = new Proof(problem, bound);
        return copy;
    }

    /**
     * Returns this allocation with a proof that no allocation within a problem's budgets and limits meets its least rates.
     * The host treats that as a bound, which any answer that meets them shows to be false.
     */
    public Allocation withProofOfInfeasibility(Problem problem) {
        Allocation copy = copy();
        copy.provedInfeasible = problem;
        return copy;
    }

    /** Returns whether it was proved that this very problem's least rates cannot be met. Its objective does not matter. */
    public boolean provesInfeasible(Problem problem) {
        return provedInfeasible != null
                && provedInfeasible.with(problem.objective()).isSameAs(problem);
    }

    /**
     * Returns this allocation with a user for each path. Without this, all serve user 0.
     *
     * @param user [N], by first-slot subcarrier, from 0
     */
    public Allocation withUsers(int[] user) {
        return with(USER, Numbers.real(user));
    }

    /** Returns this allocation with all its data, in both slots, for one user. */
    public Allocation givenTo(int user) {
        int[] users = new int[pairing.length];
        Arrays.fill(users, user);
        return withUsers(users).with(SECOND_USER, Numbers.real(users));
    }

    /**
     * Returns this allocation with fresh data that the source sends in slot 2, where the {@linkplain
     * Protocol#sourceSendsInSecondSlot() protocol allows it}. Each array is [N], by first-slot subcarrier.
     *
     * @param secondPower the source's watts on the subcarrier's partner; 0 where the path has a relay
     * @param secondUser whose data that is
     */
    public Allocation withSecondSlot(double[] secondPower, int[] secondUser) {
        return with(SECOND_POWER, secondPower).with(SECOND_USER, Numbers.real(secondUser));
    }

    /**
     * Returns this allocation with a list that has a default, such as a {@linkplain Protocol#variables() variable}.
     *
     * @param values [N], by first-slot subcarrier
     */
    public Allocation with(ArrayColumn list, double[] values) {
        double orElse = list.defaultValue()
                .orElseThrow(() -> new IllegalArgumentException(list + " has no default. Give it to Allocation.of"));
        Numbers.requireLength(list.name(), values.length, pairing.length);
        Allocation copy = copy();
        copy.further = new LinkedHashMap<>(further);
        copy.further.remove(list);
        if (!Numbers.areAll(values, orElse)) {
            copy.further.put(list, Numbers.checkedCopy(list, values));
            copy.requireOneSenderInSecondSlot();
            copy.requireInRange(list);
        }
        return copy;
    }

    private void requireInRange(ArrayColumn list) {
        for (int i = 0; list.isVariable() && i < relay.length; i++) {
            if (list.isShare() && get(list, i) > 1) {
                throw new IllegalArgumentException(
                        list + "[" + i + "] is " + get(list, i) + ", but a share runs from 0 to 1");
            }
            if (get(list, i) > 0 && !canSpend(list, i)) {
                throw new IllegalArgumentException(
                        "path " + i + " has no relay to pay for a " + list + " of " + get(list, i) + " W; make it 0");
            }
        }
    }

    boolean canSpend(ArrayColumn power, int i) {
        return relay[i] != NO_RELAY || !power.payer().equals(Optional.of(Payer.RELAY));
    }

    /** Returns whether a list that has a default, such as a variable, was given other values. */
    public boolean has(ArrayColumn list) {
        return further.containsKey(list);
    }

    /**
     * Returns this allocation with a problem's variables set, as it is scored. An unset power takes an even part of its
     * pool, and the pool's other powers are turned down if they leave no room. An unset share takes its best value.
     */
    public Allocation filled(Problem problem) {
        return UnsetVariables.filled(problem, this);
    }

    /** Returns the variables that are set. */
    public List<ArrayColumn> variables() {
        return further.isEmpty()
                ? List.of()
                : further.keySet().stream().filter(ArrayColumn::isVariable).toList();
    }

    private void requireOneSenderInSecondSlot() {
        for (int i = 0; i < relay.length; i++) {
            if (secondPower(i) > 0 && relay[i] != NO_RELAY) {
                throw new IllegalArgumentException(
                        "path " + i + " has relay " + relay[i] + " and a secondPower of " + secondPower(i)
                                + " W, but only one of them may send in slot 2. Make its relay -1, or its secondPower 0");
            }
        }
    }

    /**
     * Returns its paths, without any proof, with each power times a factor.
     *
     * @param factor takes a list of watts and a first-slot subcarrier
     */
    public Allocation scaled(ToDoubleBiFunction<ArrayColumn, Integer> factor) {
        Map<ArrayColumn, double[]> lists = lists();
        lists.forEach((list, values) -> {
            if (list.unit().equals("W")) {
                Arrays.setAll(values, i -> factor.applyAsDouble(list, i) * values[i]);
            }
        });
        return of(lists);
    }

    /** Returns its paths, without any proof, with each power times the factor of its pool. */
    Allocation scaled(Budget budget, IntToDoubleFunction factorOfPool) {
        return scaled((power, i) -> {
            int pool = budget.pool(power.payer().orElse(Payer.SOURCE), relay[i]);
            return pool == Budget.NO_POOL ? 1 : factorOfPool.applyAsDouble(pool);
        });
    }

    /** Returns copies of its lists, without those that hold only their default. */
    public Map<ArrayColumn, double[]> lists() {
        Map<ArrayColumn, double[]> lists = new LinkedHashMap<>();
        lists.put(PAIRING, Numbers.real(pairing));
        lists.put(RELAY, Numbers.real(relay));
        lists.put(SOURCE_POWER, sourcePower.clone());
        lists.put(RELAY_POWER, relayPower.clone());
        further.forEach((list, values) -> lists.put(list, values.clone()));
        return lists;
    }

    /** Returns what a list holds for first-slot subcarrier {@code i}, or its default if it is not set. */
    public double get(ArrayColumn list, int i) {
        double[] values = further.get(list);
        if (values != null) {
            return values[i];
        }
        return switch (list.name()) {
            case "pairing" -> pairing[i];
            case "relay" -> relay[i];
            case "sourcePower" -> sourcePower[i];
            case "relayPower" -> relayPower[i];
            default -> list.defaultValue().orElseThrow();
        };
    }

    /** Returns the bound, in bit/s/Hz, if one was proved for this very problem. */
    public OptionalDouble bound(Problem problem) {
        return rateProof != null && rateProof.problem().hasSameRatesAs(problem)
                ? OptionalDouble.of(rateProof.bound())
                : OptionalDouble.empty();
    }

    /**
     * Returns the bound on the objective, if one was proved for this very problem. For the plain sum rate with no least
     * rate, a bound on the rate is one too.
     */
    public OptionalDouble valueBound(Problem problem) {
        if (valueProof != null && valueProof.problem().isSameAs(problem)) {
            return OptionalDouble.of(valueProof.bound());
        }
        return problem.features().contains(Feature.OBJECTIVE) ? OptionalDouble.empty() : bound(problem);
    }

    /** Returns N, the number of paths. */
    public int subcarriers() {
        return pairing.length;
    }

    /** Returns the second-slot subcarrier that carries first-slot subcarrier {@code i}. */
    public int pairing(int i) {
        return pairing[i];
    }

    /** Returns the relay of first-slot subcarrier {@code i}, or {@link #NO_RELAY}. */
    public int relay(int i) {
        return relay[i];
    }

    /** Returns the source's watts on first-slot subcarrier {@code i}. */
    public double sourcePower(int i) {
        return sourcePower[i];
    }

    /** Returns the watts with which first-slot subcarrier {@code i} is forwarded. */
    public double relayPower(int i) {
        return relayPower[i];
    }

    /** Returns the user whose data first-slot subcarrier {@code i} carries. */
    public int user(int i) {
        return further.isEmpty() ? 0 : (int) get(USER, i);
    }

    /** Returns the source's watts in slot 2, on the partner of first-slot subcarrier {@code i}. */
    public double secondPower(int i) {
        return further.isEmpty() ? 0 : get(SECOND_POWER, i);
    }

    /** Returns the user whose data the source sends with {@link #secondPower}. */
    public int secondUser(int i) {
        return further.isEmpty() ? 0 : (int) get(SECOND_USER, i);
    }

    /** Returns the highest user that first-slot subcarrier {@code i} names, in either slot. */
    public int highestUser(int i) {
        return Math.max(user(i), secondUser(i));
    }

    /** Returns the sum of all watts in both slots, as a total budget counts them. */
    public double totalPower() {
        double sum = 0;
        for (int i = 0; i < pairing.length; i++) {
            sum += sourcePower[i] + relayPower[i] + secondPower(i);
        }
        for (ArrayColumn variable : variables()) {
            for (int i = 0; !variable.isShare() && i < pairing.length; i++) {
                sum += get(variable, i);
            }
        }
        return sum;
    }

    /** Returns the watts that it draws from each of a budget's pools. */
    public double[] spent(Budget budget) {
        double[] spent = new double[budget.pools()];
        for (int i = 0; i < pairing.length; i++) {
            spent[budget.sourcePool()] += sourcePower[i] + secondPower(i);
            if (relay[i] != NO_RELAY) {
                spent[budget.relayPool(relay[i])] += relayPower[i];
            }
        }
        for (ArrayColumn variable : variables()) {
            for (int i = 0; !variable.isShare() && i < pairing.length; i++) {
                int pool = budget.pool(variable.payer().orElseThrow(), relay[i]);
                if (pool != Budget.NO_POOL) {
                    spent[pool] += get(variable, i);
                }
            }
        }
        return spent;
    }

    @Override
    public String toString() {
        return lists().entrySet().stream()
                .map(list -> list.getKey() + "="
                        + (list.getKey().kind() == ArrayColumn.Kind.INDEX
                                ? Arrays.toString(Numbers.whole(list.getKey(), list.getValue()))
                                : Arrays.toString(list.getValue())))
                .collect(Collectors.joining(", ", "Allocation[", "]"));
    }
}
