package org.relaylab.allocators.branching;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoublePredicate;
import org.relaylab.allocators.dual.Ceiling;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.pricing.Transmissions;

/**
 * What counting says about a node, where the dual would need many more nodes. Each user needs so many transmissions, even at
 * the top level. That leaves only so many for each other user, and a user who has few cannot do with a low level.
 */
final class UserNeeds {
    private UserNeeds() {}

    /**
     * Returns the node without the levels that are too low, or nothing if it cannot meet the users' needs.
     *
     * @param isOpen says whether a bound leaves anything to search for
     */
    static Optional<TreeNode> narrow(PricedProblem problem, TreeNode node, DoublePredicate isOpen) {
        Ceiling ceiling = new Ceiling(problem);
        int users = problem.users();
        int[] least = new int[users];
        int[] most = new int[users];
        Arrays.fill(most, ceiling.transmissions());
        for (PathCount.AtMostOrLeast each : node.counts()) {
            int user = each.count().index();
            if (each.count().ofUser() && each.sign() > 0) {
                most[user] = Math.min(most[user], each.value());
            } else if (each.count().ofUser()) {
                least[user] = Math.max(least[user], each.value());
            }
        }
        for (int user = 0; user < users; user++) {
            while (least[user] <= most[user] && !isOpen.test(ceiling.with(user, least[user] * ceiling.top()))) {
                least[user]++;
            }
        }
        int spare = ceiling.transmissions() - Arrays.stream(least).sum();
        int[] lowest = new int[users];
        Arrays.fill(lowest, Transmissions.OFF);
        for (int user = 0; user < users; user++) {
            if (spare < 0 || least[user] > most[user]) {
                return Optional.empty();
            }
            double others = Math.max(0, Math.min(most[user], least[user] + spare) - 1) * ceiling.top();
            while (lowest[user] < problem.levels().size() - 1
                    && !isOpen.test(ceiling.with(user, others + problem.rateOf(lowest[user])))) {
                lowest[user]++;
            }
        }
        return Optional.of(problem.levels().isEmpty() ? node : node.without(option -> option.isUnder(lowest)));
    }
}
