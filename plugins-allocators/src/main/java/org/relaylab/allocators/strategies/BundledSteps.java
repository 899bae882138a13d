package org.relaylab.allocators.strategies;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.relaylab.allocators.assignment.Hungarian;
import org.relaylab.allocators.dual.AllowedPairings;
import org.relaylab.allocators.pricing.Path;
import org.relaylab.allocators.pricing.Paths;
import org.relaylab.api.Choice;
import org.relaylab.api.Pairing;
import org.relaylab.api.Problem;
import org.relaylab.api.Selection;
import org.relaylab.api.UserChoice;

/** The assignments that {@code composed} and {@code symbol-based} can make from the bundled steps, without the random ones. */
public final class BundledSteps {
    private static final List<Selection> SELECTIONS =
            List.of(new HighestNominalRate(), PairSelection.maxMin(), PairSelection.harmonicMean());

    private BundledSteps() {}

    /**
     * Returns each assignment once.
     *
     * @param bulk whether to include those that use a single relay
     */
    public static Set<Paths> assignments(Problem problem, AllowedPairings allowed, boolean bulk) {
        List<Pairing> pairings = allowed == AllowedPairings.IDENTITY
                ? List.of(new IdentityPairing())
                : List.of(
                        new BestRatePairing(new BestRatePairing.Options(new Hungarian())),
                        new SortedPairing(),
                        new IdentityPairing());
        Set<Paths> assignments = new LinkedHashSet<>();
        for (Choice choice : choices(problem, bulk)) {
            for (Pairing pairing : pairings) {
                int[] partner = pairing.pair(problem, choice);
                assignments.add(Paths.of(
                        partner.length,
                        i -> Path.of(i, partner[i], choice.relay(i, partner[i]), choice.user(i, partner[i]))));
            }
        }
        return assignments;
    }

    private static List<Choice> choices(Problem problem, boolean bulk) {
        List<Choice> choices = new ArrayList<>();
        for (UserChoice users : userChoices(problem)) {
            SELECTIONS.forEach(selection -> choices.add(new RelaysAndUsers(selection.select(problem, users), users)));
            if (bulk) {
                choices.add(inBulk(problem, users));
            }
        }
        if (bulk && problem.network().users() > 1) {
            choices.add(inBulk(problem, BulkSelection.users(problem)));
        }
        return choices;
    }

    private static Choice inBulk(Problem problem, UserChoice users) {
        return new RelaysAndUsers(new BulkSelection().select(problem, users), users);
    }

    private static List<UserChoice> userChoices(Problem problem) {
        if (problem.network().users() == 1) {
            return List.of((i, j) -> 0);
        }
        // The rule fair asks once for each rate, U·N² of them. The best user of each pair is noted on the way.
        int n = problem.network().subcarriers();
        PairRates rates = PairRates.overBestRelay(problem);
        UserPriorities priorities = new UserPriorities(problem);
        int[][] bestUser = new int[n][n];
        double[][] highest = new double[n][n];
        UserChoice fair = FairUsers.choose(problem, (i, j, user) -> {
            double rate = rates.of(i, j, user);
            if (priorities.weight(user) * rate > highest[i][j]) {
                highest[i][j] = priorities.weight(user) * rate;
                bestUser[i][j] = user;
            }
            return rate;
        });
        return List.of(fair, new RoundRobinUsers().select(problem), (i, j) -> bestUser[i][j]);
    }
}
