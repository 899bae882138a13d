package org.relaylab.api;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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
        if (Answer.LISTS.stream().noneMatch(answer::has)) {
            throw new IllegalArgumentException(
                    "the answer is empty. Give at least one of pairing, relay, user, or sourcePower with relayPower");
        }
        if (hasPowers(answer) && !(answer.has("sourcePower") && answer.has("relayPower"))) {
            throw new IllegalArgumentException(
                    "the answer has only some of the powers. Give both sourcePower and relayPower, or no power at all");
        }
        if (answer.has("secondUser") && !hasPowers(answer)) {
            throw new IllegalArgumentException("the answer has secondUser, but no powers. Give both, or neither");
        }
        answer.requireLength(problem.network().subcarriers());
        return fillIn(problem, answer);
    }

    private static boolean hasPowers(Answer answer) {
        return Stream.of("sourcePower", "relayPower", "secondPower").anyMatch(answer::has);
    }

    private Allocation fillIn(Problem problem, Answer answer) {
        Network network = problem.network();
        UserChoice userChoice = users(problem, answer);
        Choice relayChoice = relays(problem, answer, userChoice);
        int[] partner;
        if (answer.has("pairing")) {
            partner = permutation(answer.indices("pairing"));
        } else if (answer.has("relay")) {
            // A pairing step expects a relay for every pair, so a path with none is shown as one that no relay hears.
            partner = CheckedSteps.pair(
                    pairing,
                    withoutFirstHops(problem, answer.indices("relay")),
                    new PairChoice((i, j) -> Math.max(0, relayChoice.relay(i, j)), userChoice));
        } else {
            partner = CheckedSteps.pair(pairing, problem, new PairChoice(relayChoice, userChoice));
        }
        int[] relay = new int[partner.length];
        int[] user = new int[partner.length];
        Arrays.setAll(relay, i -> relayChoice.relay(i, partner[i]));
        Arrays.setAll(user, i -> userChoice.user(i, partner[i]));
        if (!hasPowers(answer)) {
            return CheckedSteps.power(power, problem, partner, relay, user);
        }
        Allocation given = SolverOutput.allocation(
                partner, relay, answer.list("sourcePower"), answer.list("relayPower"), problem.budget());
        return PowerRounding.scaledBack(
                problem, answer.withSecondSlot(network.users() > 1 ? given.withUsers(user) : given, problem.budget()));
    }

    private UserChoice users(Problem problem, Answer answer) {
        if (!answer.has("user")) {
            return CheckedSteps.users(users, problem);
        }
        int[] user = indices(answer, "user", 0, problem.network().users());
        return (i, j) -> user[i];
    }

    private Choice relays(Problem problem, Answer answer, UserChoice userChoice) {
        if (!answer.has("relay")) {
            return CheckedSteps.select(selection, problem, userChoice);
        }
        int[] relay =
                indices(answer, "relay", Allocation.NO_RELAY, problem.network().relays());
        return (i, j) -> relay[i];
    }

    private static int[] indices(Answer answer, String name, int least, int count) {
        int[] indices = answer.indices(name);
        for (int i = 0; i < indices.length; i++) {
            if (indices[i] < least || indices[i] >= count) {
                throw new IllegalArgumentException(name + "[" + i + "] is " + indices[i] + ", counted from 0, but "
                        + name + "s run from 0 to " + (count - 1));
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
