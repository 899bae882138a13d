package org.relaylab.allocators.joint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.relaylab.allocators.tuning.LocalTuning;

/**
 * Cycles that gain together where each loses alone. One that moves a path from one user to another upsets both their rates,
 * so it is combined with those that hand a path on from there: back to the first user, or to a third.
 */
final class Trades {
    private static final int NOBODY = -1;

    /** A cycle, the reduced cost that it adds, and the user who gains a path by it. */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared.
    private record Trade(Candidate[] cycle, double cost, int receiver) {}

    private final WorkingAssignment assignment;

    /** The cheapest trades first, by the user who loses a path and then by the one who gains it. */
    private final List<Map<Integer, List<Trade>>> byGiver = new ArrayList<>();

    /** The same for the cycles that leave each user as many paths. */
    private final List<Trade> even = new ArrayList<>();

    /** Scratch: how many paths a cycle adds to each user's. */
    private final int[] gained;

    private final int mostEven;
    private final int mostBetweenTwo;

    /** @param breadth how many times the usual number to keep, where there are several users */
    Trades(WorkingAssignment assignment, int users, int breadth) {
        mostEven = users > 1 ? breadth * LocalTuning.EVEN_TRADES / 2 : LocalTuning.EVEN_TRADES;
        mostBetweenTwo = breadth * LocalTuning.TRADES;
        this.assignment = assignment;
        gained = new int[users];
        Arrays.stream(gained).forEach(user -> byGiver.add(new TreeMap<>()));
    }

    void clear() {
        byGiver.forEach(Map::clear);
        even.clear();
    }

    /** Keeps the first paths of an array, if they are among the cheapest cycles of their kind. */
    void offer(Candidate[] cycle, int length, double cost) {
        for (int at = 0; at < length; at++) {
            gained[cycle[at].path().user()]++;
            gained[assignment.path(cycle[at].i()).path().user()]--;
        }
        int giver = NOBODY;
        int receiver = NOBODY;
        int changes = 0;
        for (int at = 0; at < 2 * length; at++) {
            int user = (at < length ? cycle[at] : assignment.path(cycle[at - length].i()))
                    .path()
                    .user();
            giver = gained[user] < 0 ? user : giver;
            receiver = gained[user] > 0 ? user : receiver;
            changes += Math.abs(gained[user]);
            gained[user] = 0;
        }
        if (changes > 2) {
            return;
        }
        List<Trade> kind = changes == 0 ? even : byGiver.get(giver).computeIfAbsent(receiver, key -> new ArrayList<>());
        int most = changes == 0 ? mostEven : mostBetweenTwo;
        int rank = kind.size();
        while (rank > 0 && kind.get(rank - 1).cost() > cost) {
            rank--;
        }
        if (rank < most) {
            kind.add(rank, new Trade(Arrays.copyOf(cycle, length), cost, receiver));
            if (kind.size() > most) {
                kind.remove(most);
            }
        }
    }

    /** Passes on the combinations that add less than some reduced cost. */
    void combine(double mostCost, Consumer<Candidate[]> action) {
        for (int a = 0; a < even.size(); a++) {
            for (int b = 0; b < a; b++) {
                join(even.get(a), even.get(b), mostCost).ifPresent(both -> action.accept(both.cycle()));
            }
        }
        for (int giver = 0; giver < gained.length; giver++) {
            for (List<Trade> firsts : byGiver.get(giver).values()) {
                int middle = firsts.get(0).receiver();
                for (List<Trade> seconds : byGiver.get(middle).values()) {
                    int last = seconds.get(0).receiver();
                    if (last != giver) {
                        List<Trade> back = giver < Math.min(middle, last)
                                ? byGiver.get(last).getOrDefault(giver, List.of())
                                : List.of();
                        join(firsts.get(0), seconds.get(0), mostCost).ifPresent(chain -> {
                            action.accept(chain.cycle());
                            joinAll(List.of(chain), back, mostCost, action);
                        });
                    } else if (giver < middle) {
                        joinAll(firsts, seconds, mostCost, action);
                    }
                }
            }
        }
    }

    private static void joinAll(
            List<Trade> firsts, List<Trade> seconds, double mostCost, Consumer<Candidate[]> action) {
        for (Trade first : firsts) {
            for (Trade second : seconds) {
                join(first, second, mostCost).ifPresent(both -> action.accept(both.cycle()));
            }
        }
    }

    /** Returns one trade after another, unless they cost too much or share a subcarrier. */
    private static Optional<Trade> join(Trade first, Trade second, double mostCost) {
        if (first.cost() + second.cost() >= mostCost) {
            return Optional.empty();
        }
        for (Candidate one : first.cycle()) {
            for (Candidate other : second.cycle()) {
                if (one.i() == other.i()) {
                    return Optional.empty();
                }
            }
        }
        Candidate[] both = Arrays.copyOf(first.cycle(), first.cycle().length + second.cycle().length);
        System.arraycopy(second.cycle(), 0, both, first.cycle().length, second.cycle().length);
        return Optional.of(new Trade(both, first.cost() + second.cost(), second.receiver()));
    }
}
