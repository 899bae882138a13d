package org.relaylab.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The steps of {@code composed}, which make an allocation or fill in what an {@link Answer} leaves out. As an option, it is
 * written as a map of steps, or as {@code true} for their defaults.
 */
public record Completion(
        @Option(doc = "Chooses the users, if the answer has no `user`.", orElse = "auto")
        UserSelection users,

        @Option(doc = "Chooses the relays, if the answer has no `relay`.", orElse = "best-rate")
        Selection selection,

        @Option(doc = "Pairs the subcarriers, if the answer has no `pairing`.", orElse = "best-rate")
        Pairing pairing,

        @Option(doc = "Sets the powers, if the answer has none.", orElse = "optimal")
        PowerAllocation power) {

    private record PairChoice(Choice relays, UserChoice users) implements Choice {
        @Override
        public int relay(int i, int j) {
            return relays.relay(i, j);
        }

        @Override
        public int user(int i, int j) {
            return users.user(i, j);
        }
    }

    /** Returns the allocation that the steps make by themselves. */
    public Allocation allocate(Problem problem) {
        return fillIn(problem, Answer.EMPTY);
    }

    /**
     * Returns an allocation that keeps what the answer gives, and has the rest from the steps. Given powers that pass a
     * budget or a limit by at most one part in 10⁵, as {@code float32} numbers do, are scaled back to it.
     *
     * @throws IllegalArgumentException if the answer is empty or does not fit the network
     */
    public Allocation complete(Problem problem, Answer answer) {
        answer.requireCompletable();
        answer.requireLength(problem.network().subcarriers());
        return fillIn(problem, answer);
    }

    private Allocation fillIn(Problem problem, Answer answer) {
        UserChoice userChoice = users(problem, answer);
        Choice relayChoice = relays(problem, answer, userChoice);
        int[] partner;
        if (answer.has(Allocation.PAIRING)) {
            partner = permutation(answer.indices(Allocation.PAIRING));
        } else if (answer.has(Allocation.RELAY)) {
            // A pairing step expects a relay for every pair, so a path with none is shown as one that no relay hears.
            partner = CheckedSteps.pair(
                    pairing,
                    withoutFirstHops(problem, answer.indices(Allocation.RELAY)),
                    new PairChoice((i, j) -> Math.max(0, relayChoice.relay(i, j)), userChoice));
        } else {
            partner = CheckedSteps.pair(pairing, problem, new PairChoice(relayChoice, userChoice));
        }
        int[] relay = new int[partner.length];
        int[] user = new int[partner.length];
        Arrays.setAll(relay, i -> relayChoice.relay(i, partner[i]));
        Arrays.setAll(user, i -> userChoice.user(i, partner[i]));
        if (!answer.hasPowers()) {
            return answer.withOptionalLists(CheckedSteps.power(power, problem, partner, relay, user), problem.budget());
        }
        Allocation given = answer.withPowers(partner, relay, problem.budget()).withUsers(user);
        return PowerRounding.scaledBack(problem, answer.withOptionalLists(given, problem.budget()));
    }

    private UserChoice users(Problem problem, Answer answer) {
        if (!answer.has(Allocation.USER)) {
            return CheckedSteps.users(users, problem);
        }
        int[] user = indices(answer, Allocation.USER, 0, problem.network().users());
        return (i, j) -> user[i];
    }

    private Choice relays(Problem problem, Answer answer, UserChoice userChoice) {
        if (!answer.has(Allocation.RELAY)) {
            return CheckedSteps.select(selection, problem, userChoice);
        }
        int[] relay = indices(
                answer, Allocation.RELAY, Allocation.NO_RELAY, problem.network().relays());
        return (i, j) -> relay[i];
    }

    private static int[] indices(Answer answer, ArrayColumn list, int least, int count) {
        int[] indices = answer.indices(list);
        for (int i = 0; i < indices.length; i++) {
            if (indices[i] < least || indices[i] >= count) {
                throw new IllegalArgumentException(list + "[" + i + "] is " + indices[i] + ", counted from 0, but "
                        + list + "s run from 0 to " + (count - 1));
            }
        }
        return indices;
    }

    /** Refuses what is no permutation, before a step sees it. */
    private static int[] permutation(int[] partner) {
        double[] noPower = new double[partner.length];
        var unused = Allocation.of(partner, new int[partner.length], noPower, noPower);
        return partner;
    }

    /** Returns the problem in which no relay hears the first-slot subcarriers that have no relay. */
    private static Problem withoutFirstHops(Problem problem, int[] relay) {
        if (Arrays.stream(relay).noneMatch(k -> k == Allocation.NO_RELAY)) {
            return problem;
        }
        Network network = problem.network();
        double[][] firstHop = new double[network.relays()][relay.length];
        for (int k = 0; k < firstHop.length; k++) {
            for (int i = 0; i < relay.length; i++) {
                firstHop[k][i] = relay[i] == Allocation.NO_RELAY ? 0 : network.sourceRelay(k, i);
            }
        }
        List<Network> ofUsers = IntStream.range(0, network.users())
                .mapToObj(user -> withFirstHop(network.user(user), firstHop))
                .toList();
        return problem.with(Network.ofUsers(ofUsers));
    }

    private static Network withFirstHop(Network network, double[][] firstHop) {
        int relays = network.relays();
        int subcarriers = network.subcarriers();
        double[][] secondHop = new double[relays][];
        Arrays.setAll(
                secondHop,
                k -> IntStream.range(0, subcarriers)
                        .mapToDouble(j -> network.relayDestination(k, j))
                        .toArray());
        return Network.of(
                        firstHop,
                        secondHop,
                        IntStream.range(0, subcarriers)
                                .mapToDouble(network::direct)
                                .toArray())
                .withMeans(
                        IntStream.range(0, relays)
                                .mapToDouble(network::meanSourceRelay)
                                .toArray(),
                        IntStream.range(0, relays)
                                .mapToDouble(network::meanRelayDestination)
                                .toArray(),
                        network.meanDirect());
    }
}
