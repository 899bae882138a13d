package org.relaylab.allocators;

import java.util.ArrayList;
import java.util.List;
import org.relaylab.allocators.assignment.Hungarian;
import org.relaylab.allocators.dual.AllowedPairings;
import org.relaylab.allocators.dual.DualBound;
import org.relaylab.allocators.estimation.ImperfectCsi;
import org.relaylab.allocators.joint.BranchAndBound;
import org.relaylab.allocators.joint.Exhaustive;
import org.relaylab.allocators.joint.Joint;
import org.relaylab.allocators.power.EqualPower;
import org.relaylab.allocators.power.OptimalPower;
import org.relaylab.allocators.scheduling.MaxWeight;
import org.relaylab.allocators.scheduling.OutdatedCsi;
import org.relaylab.allocators.scheduling.PfScheduler;
import org.relaylab.allocators.strategies.BestRatePairing;
import org.relaylab.allocators.strategies.BestRateUsers;
import org.relaylab.allocators.strategies.BulkSelection;
import org.relaylab.allocators.strategies.Composed;
import org.relaylab.allocators.strategies.DefaultUsers;
import org.relaylab.allocators.strategies.FairUsers;
import org.relaylab.allocators.strategies.HighestNominalRate;
import org.relaylab.allocators.strategies.IdentityPairing;
import org.relaylab.allocators.strategies.PairSelection;
import org.relaylab.allocators.strategies.RandomPairing;
import org.relaylab.allocators.strategies.RandomSelection;
import org.relaylab.allocators.strategies.RandomUsers;
import org.relaylab.allocators.strategies.RoundRobinUsers;
import org.relaylab.allocators.strategies.SortedPairing;
import org.relaylab.allocators.strategies.SymbolBased;
import org.relaylab.allocators.wrappers.OneUser;
import org.relaylab.allocators.wrappers.Scaled;
import org.relaylab.api.Allocator;
import org.relaylab.api.AssignmentSolver;
import org.relaylab.api.Bound;
import org.relaylab.api.Extension;
import org.relaylab.api.Pairing;
import org.relaylab.api.Plugin;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Selection;
import org.relaylab.api.UserSelection;

/** Offers the allocators, the steps of {@code composed}, and the building blocks. */
public final class AllocatorsPlugin implements Plugin {
    @Override
    public List<Extension<?>> extensions() {
        List<Extension<?>> all = new ArrayList<>(allocators());
        all.addAll(allocatorsOfEpisodes());
        all.addAll(userSelections());
        all.addAll(selections());
        all.addAll(pairings());
        all.addAll(buildingBlocks());
        return all;
    }

    private static List<Extension<?>> allocators() {
        return List.of(
                Extension.of(
                        Allocator.class,
                        "joint",
                        "Chooses pairing, relays and powers together, and proves an upper bound.",
                        Joint.Options.class,
                        options -> new Joint(AllowedPairings.ANY, options)),
                Extension.of(
                        Allocator.class,
                        "fixed-pairing",
                        "Chooses relays and powers together, and forwards each subcarrier on itself.",
                        Joint.Options.class,
                        options -> new Joint(AllowedPairings.IDENTITY, options)),
                Extension.of(
                        Allocator.class,
                        "equal-power",
                        "Chooses pairing and relays for equal powers, and keeps the powers equal.",
                        Composed::equalPower),
                Extension.of(
                        Allocator.class,
                        "symbol-based",
                        "Gives all subcarriers to the best single relay, paired in order of gain.",
                        SymbolBased.Options.class,
                        SymbolBased::allocator),
                Extension.of(
                        Allocator.class, "exhaustive", "Tries every assignment of a small network.", Exhaustive::new),
                Extension.of(
                        Allocator.class,
                        "branch-and-bound",
                        "Finds the optimum, and proves it to a tolerance.",
                        BranchAndBound.Options.class,
                        BranchAndBound::new),
                Extension.of(
                        Allocator.class,
                        "composed",
                        "Chooses users, selects relays, pairs subcarriers and sets powers, each by a strategy of your choice.",
                        Composed.Options.class,
                        Composed::new),
                Extension.of(
                        Allocator.class,
                        "imperfect-csi",
                        "Shows another allocator a noisy estimate of the gains, and scores it on the true ones.",
                        ImperfectCsi.Options.class,
                        ImperfectCsi::new),
                Extension.of(
                        Allocator.class,
                        "one-user",
                        "Lets another allocator solve each user's problem alone, and gives the whole band to the best user.",
                        OneUser.Options.class,
                        OneUser::new),
                Extension.of(
                        Allocator.class,
                        "scaled",
                        "Lets another allocator solve without the limits, then turns each slot down until they hold.",
                        Scaled.Options.class,
                        Scaled::new));
    }

    private static List<Extension<?>> allocatorsOfEpisodes() {
        return List.of(
                Extension.of(
                        Allocator.class,
                        "max-weight",
                        "In episodes, gives another allocator each user's backlog as the weight.",
                        MaxWeight.Options.class,
                        MaxWeight::new),
                Extension.of(
                        Allocator.class,
                        "pf-scheduler",
                        "In episodes, gives another allocator 1 over each user's average rate as the weight.",
                        PfScheduler.Options.class,
                        PfScheduler::new),
                Extension.of(
                        Allocator.class,
                        "outdated-csi",
                        "In episodes, shows another allocator the gains of some frames ago, and scores it on the present ones.",
                        OutdatedCsi.Options.class,
                        OutdatedCsi::new));
    }

    private static List<Extension<?>> userSelections() {
        return List.of(
                Extension.of(
                        UserSelection.class,
                        "best-rate",
                        "The user with the highest weighted rate at equal powers.",
                        BestRateUsers::new),
                Extension.of(
                        UserSelection.class,
                        "fair",
                        "The poorest user takes their best free subcarrier, until none is left.",
                        FairUsers::new),
                Extension.of(
                        UserSelection.class,
                        "round-robin",
                        "The users take the second-slot subcarriers in turn.",
                        RoundRobinUsers::new),
                Extension.of(
                        UserSelection.class,
                        "random",
                        "A random user for each second-slot subcarrier.",
                        RandomUsers::new),
                Extension.of(
                        UserSelection.class,
                        "auto",
                        "As fair under least rates or an objective that balances the users, and else as best-rate.",
                        DefaultUsers::new));
    }

    private static List<Extension<?>> selections() {
        return List.of(
                Extension.of(
                        Selection.class,
                        "best-rate",
                        "The relay with the highest rate at equal powers.",
                        HighestNominalRate::new),
                Extension.of(
                        Selection.class,
                        "max-min",
                        "The relay whose weaker hop is the strongest.",
                        PairSelection::maxMin),
                Extension.of(
                        Selection.class,
                        "harmonic-mean",
                        "The relay with the highest harmonic mean of its two gains.",
                        PairSelection::harmonicMean),
                Extension.of(
                        Selection.class,
                        "bulk",
                        "One relay for all subcarriers: the one that symbol-based picks.",
                        BulkSelection::new),
                Extension.of(
                        Selection.class,
                        "random",
                        "A random relay for each first-slot subcarrier.",
                        RandomSelection::new));
    }

    private static List<Extension<?>> pairings() {
        return List.of(
                Extension.of(
                        Pairing.class,
                        "best-rate",
                        "The pairing with the highest rate at equal powers.",
                        BestRatePairing.Options.class,
                        BestRatePairing::new),
                Extension.of(
                        Pairing.class,
                        "sorted",
                        "The strongest first hop with the strongest second hop, and so on down.",
                        SortedPairing::new),
                Extension.of(Pairing.class, "identity", "Each subcarrier with itself.", IdentityPairing::new),
                Extension.of(Pairing.class, "random", "A random pairing.", RandomPairing::new));
    }

    private static List<Extension<?>> buildingBlocks() {
        return List.of(
                Extension.of(
                        PowerAllocation.class,
                        "optimal",
                        "The powers with the highest rate, under the protocol's pricing.",
                        OptimalPower::new),
                Extension.of(
                        PowerAllocation.class,
                        "equal",
                        "Each node splits its budget equally over its paths, and less where a limit demands it.",
                        EqualPower::new),
                Extension.of(
                        AssignmentSolver.class,
                        "hungarian",
                        "The exact maximum-weight assignment, by shortest augmenting paths.",
                        Hungarian::new),
                Extension.of(
                        Bound.class,
                        "dual",
                        "The minimum of the Lagrangian dual: a rate that no allocation passes.",
                        DualBound.Options.class,
                        DualBound::new),
                Extension.of(
                        Bound.class,
                        "branch-and-bound",
                        "The proven optimum, for networks on which the dual is loose.",
                        BranchAndBound.Options.class,
                        BranchAndBound::new));
    }
}
