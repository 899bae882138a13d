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
    private static final List<Selection> SELECTIONS = List.of(
            new HighestNominalRate(), PairSelection.maxMin(), PairSelection.harmonicMean(), new BulkSelection());

    private BundledSteps() {}

    /** Returns each assignment once. */
    public static Set<Paths> assignments(Problem problem, AllowedPairings allowed) {
        List<Pairing> pairings = allowed == AllowedPairings.IDENTITY
                ? List.of(new IdentityPairing())
                : List.of(
                        new BestRatePairing(new BestRatePairing.Options(new Hungarian())),
                        new SortedPairing(),
                        new IdentityPairing());
        Set<Paths> assignments = new LinkedHashSet<>();
        for (Choice choice : choices(problem)) {
            for (Pairing pairing : pairings) {
                int[] partner = pairing.pair(problem, choice);
                assignments.add(Paths.of(
                        partner.length,
                        i -> Path.of(i, partner[i], choice.relay(i, partner[i]), choice.user(i, partner[i]))));
            }
        }
        return assignments;
    }

    private static List<Choice> choices(Problem problem) {
        List<Choice> choices = new ArrayList<>();
        for (UserChoice users : userChoices(problem)) {
            SELECTIONS.forEach(selection -> choices.add(new RelaysAndUsers(selection.select(problem, users), users)));
        }
        if (problem.network().users() > 1) {
            UserChoice users = BulkSelection.users(problem);
            choices.add(new RelaysAndUsers(new BulkSelection().select(problem, users), users));
        }
        return choices;
    }

    private static List<UserChoice> userChoices(Problem problem) {
        if (problem.network().users() == 1) {
            return List.of((i, j) -> 0);
        }
        return List.of(
                new FairUsers().select(problem),
                new RoundRobinUsers().select(problem),
                remembered(
                        new BestRateUsers().select(problem), problem.network().subcarriers()));
    }

    /** Each answer of best-rate takes a rate for every user and relay, and each selection asks for them all. */
    private static UserChoice remembered(UserChoice users, int subcarriers) {
        int[][] user = new int[subcarriers][subcarriers];
        for (int i = 0; i < subcarriers; i++) {
            for (int j = 0; j < subcarriers; j++) {
                user[i][j] = users.user(i, j);
            }
        }
        return (i, j) -> user[i][j];
    }
}
