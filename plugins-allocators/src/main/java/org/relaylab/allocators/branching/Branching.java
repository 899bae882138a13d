package org.relaylab.allocators.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.relaylab.allocators.pricing.Path;
import org.relaylab.allocators.pricing.PricedProblem;
import org.relaylab.allocators.tuning.TreeTuning;

/** Chooses how to split a node, from the blend of assignments at its dual's minimum. Each split gives the likelier side first. */
final class Branching {
    /**
     * Something that a subcarrier has under each assignment, such as the relay that forwards on it.
     *
     * @param subcarrier gives the subcarrier of the first or of the second hop that an option uses
     * @param side 0 to split by "the same or not". A level splits by "at most" (1) or "at least" (−1).
     */
    private record Trait(ToIntFunction<Path> subcarrier, ToIntFunction<PathOption> value, int side, double weight) {
        boolean agrees(PathOption option, int likeliest) {
            int difference = value.applyAsInt(option) - likeliest;
            return side == 0 ? difference == 0 : side * difference <= 0;
        }
    }

    private static final List<Trait> TRAITS = List.of(
            new Trait(Path::i, option -> option.path().relay(), 0, 1),
            new Trait(Path::j, option -> option.path().relay(), 0, 1),
            new Trait(Path::i, option -> option.path().user(), 0, 1),
            new Trait(Path::j, option -> option.path().user(), 0, 1),
            new Trait(Path::j, option -> option.user(1), 0, 1),
            new Trait(Path::i, option -> option.level(0), 1, 1),
            new Trait(Path::i, option -> option.level(0), -1, 1),
            new Trait(Path::j, option -> option.level(1), 1, 1),
            new Trait(Path::j, option -> option.level(1), -1, 1),
            new Trait(Path::i, option -> option.path().j(), 0, TreeTuning.PARTNER_WEIGHT));

    private final PricedProblem problem;
    private final List<NodeDual.SharedAssignment> blend;

    Branching(PricedProblem problem, List<NodeDual.SharedAssignment> blend) {
        this.problem = problem;
        this.blend = blend;
    }

    /** Returns two nodes that each rule the blend out, or none if the blend is as good as one assignment. */
    List<TreeNode> split(TreeNode node) {
        List<TreeNode> byCount = byCount(node);
        return byCount.isEmpty() ? bySubcarrier(node) : byCount;
    }

    /** Splits by the count that is furthest from a whole number: at most the one under it, or at least the one above. */
    private List<TreeNode> byCount(TreeNode node) {
        List<PathCount> counts = new ArrayList<>();
        for (int user = 0; problem.users() > 1 && user < problem.users(); user++) {
            counts.add(new PathCount(true, user));
        }
        for (int relay = 0;
                !problem.budget().isTotal() && relay < problem.network().relays();
                relay++) {
            counts.add(new PathCount(false, relay));
        }
        List<TreeNode> split = List.of();
        double furthest = TreeTuning.WHOLE;
        for (PathCount count : counts) {
            double mean = blend.stream()
                    .mapToDouble(each -> each.share() * count.of(each.options()))
                    .sum();
            int under = (int) mean;
            PathCount.AtMostOrLeast atMost = new PathCount.AtMostOrLeast(count, 1, under);
            PathCount.AtMostOrLeast atLeast = new PathCount.AtMostOrLeast(count, -1, under + 1);
            // The blend keeps an earlier constraint on the count only roughly, and that is no reason to add it again.
            boolean isNew = !node.counts().contains(atMost) && !node.counts().contains(atLeast);
            if (isNew && Math.abs(mean - Math.rint(mean)) > furthest) {
                furthest = Math.abs(mean - Math.rint(mean));
                split = mean - under < 0.5
                        ? List.of(node.with(atMost), node.with(atLeast))
                        : List.of(node.with(atLeast), node.with(atMost));
            }
        }
        return split;
    }

    /** Splits by the trait of a subcarrier that is most evenly shared: it is as in the likeliest assignment, or it is not. */
    private List<TreeNode> bySubcarrier(TreeNode node) {
        Predicate<PathOption> likely = option -> false;
        Predicate<PathOption> unlikely = option -> false;
        double highest = 0;
        for (Trait trait : TRAITS) {
            int[] likeliest = new int[problem.subcarriers()];
            for (PathOption option : blend.get(0).options()) {
                likeliest[trait.subcarrier().applyAsInt(option.path())] =
                        trait.value().applyAsInt(option);
            }
            double[] differing = sharesThatDiffer(trait, likeliest);
            for (int n = 0; n < likeliest.length; n++) {
                int subcarrier = n;
                double evenness = Math.min(differing[n], 1 - differing[n]);
                if (evenness > TreeTuning.WHOLE && evenness * trait.weight() > highest) {
                    Predicate<PathOption> uses = option -> trait.subcarrier().applyAsInt(option.path()) == subcarrier;
                    Predicate<PathOption> agrees = option -> trait.agrees(option, likeliest[subcarrier]);
                    if (node.has(uses.and(agrees)) && node.has(uses.and(agrees.negate()))) {
                        highest = evenness * trait.weight();
                        likely = uses.and(agrees);
                        unlikely = uses.and(agrees.negate());
                    }
                }
            }
        }
        return highest == 0 ? List.of() : List.of(node.without(unlikely), node.without(likely));
    }

    /** Returns the share of the time for which each subcarrier's trait differs, or 0 where its paths never send. */
    private double[] sharesThatDiffer(Trait trait, int[] likeliest) {
        double[] shares = new double[likeliest.length];
        boolean[] sends = new boolean[likeliest.length];
        for (NodeDual.SharedAssignment each : blend) {
            for (PathOption option : each.options()) {
                int n = trait.subcarrier().applyAsInt(option.path());
                shares[n] += trait.agrees(option, likeliest[n]) ? 0 : each.share();
                sends[n] |= each.point().sourcePower(option.path().i()) > 0 || option.user(1) != Path.NO_USER;
            }
        }
        Arrays.setAll(shares, n -> sends[n] ? shares[n] : 0);
        return shares;
    }

    /** Halves the options of the subcarrier that has the most. There is no split once each has only one. */
    static List<TreeNode> anySplit(TreeNode node) {
        int i = IntStream.range(0, node.options().length)
                .boxed()
                .max(Comparator.comparingInt(each -> node.options()[each].length))
                .orElseThrow();
        PathOption[] options = node.options()[i];
        Set<PathOption> half = Set.of(Arrays.copyOf(options, options.length / 2));
        Set<PathOption> rest = Set.of(Arrays.copyOfRange(options, half.size(), options.length));
        return half.isEmpty() ? List.of() : List.of(node.without(rest::contains), node.without(half::contains));
    }
}
