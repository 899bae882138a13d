package org.relaylab.model.networks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Allocation;
import org.relaylab.api.ArrayAxis;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Feature;
import org.relaylab.api.Outcome;
import org.relaylab.documents.text.Digits;
import org.relaylab.documents.text.JsonLine;

/**
 * What one allocator made of one network.
 *
 * @param outcome empty if it failed
 * @param error the cause of a failure; empty otherwise
 * @param namesObjective whether the user named an objective, so that its value is given even if it is the sum rate
 */
public record Solution(
        NamedNetwork network,
        String allocator,
        String protocol,
        Optional<Outcome> outcome,
        String error,
        boolean namesObjective) {
    private static final ArrayColumn RATE = number("rate", "bit/s/Hz");
    private static final ArrayColumn BOUND = number("bound", "bit/s/Hz");
    private static final ArrayColumn USER_RATES =
            ArrayColumn.of("userRates", ArrayColumn.Kind.REAL, "bit/s/Hz", ArrayAxis.USER);
    private static final ArrayColumn MET = ArrayColumn.of("met", ArrayColumn.Kind.FLAG, "");
    private static final ArrayColumn VALUE = number("value", "");
    private static final ArrayColumn VALUE_BOUND = number("valueBound", "");
    private static final ArrayColumn PROVED_INFEASIBLE = ArrayColumn.of("provedInfeasible", ArrayColumn.Kind.FLAG, "");
    private static final ArrayColumn GAP = number("gap", "");
    private static final ArrayColumn SECONDS = number("seconds", "s");

    /** All that may be said of what an allocation achieves. */
    public static final List<ArrayColumn> SCORES =
            List.of(RATE, BOUND, USER_RATES, MET, VALUE, VALUE_BOUND, PROVED_INFEASIBLE, GAP, SECONDS);

    private static ArrayColumn number(String name, String unit) {
        return ArrayColumn.of(name, ArrayColumn.Kind.REAL, unit);
    }

    /** Makes one for which no objective was named. */
    public Solution(NamedNetwork network, String allocator, String protocol, Optional<Outcome> outcome, String error) {
        this(network, allocator, protocol, outcome, error, false);
    }

    /** Returns what {@code score} made of an allocation. It names no allocator, and has a gap in place of a time. */
    public static Solution scored(
            NamedNetwork network, String protocol, Optional<Outcome> outcome, String error, boolean namesObjective) {
        return new Solution(network, "", protocol, outcome, error, namesObjective);
    }

    /** Returns an allocation's lists, its rates and its value. Unlike a time or a bound, these follow from it alone. */
    static Row achieved(NamedNetwork network, Outcome outcome) {
        Solution solution = scored(network, "", Optional.of(outcome), "", true);
        return solution.row(Stream.concat(solution.lists().stream(), Stream.of(RATE, USER_RATES, MET, VALUE))
                .toList());
    }

    private boolean isScored() {
        return allocator.isEmpty();
    }

    /** Returns it as the user asked for it: with their label for its allocator, and with or without an objective. */
    public Solution labelled(String label, boolean objectiveIsNamed) {
        return new Solution(network, label, protocol, outcome, error, objectiveIsNamed);
    }

    /** Returns what its problem has beyond the paper's; nothing if it failed. */
    private Set<Feature> features() {
        return outcome.map(solved -> solved.problem().features()).orElse(Set.of());
    }

    /** Returns whether the objective's value is given beside the rate. */
    public boolean givesValue() {
        return namesObjective || features().contains(Feature.OBJECTIVE);
    }

    private boolean hasLeastRates() {
        return outcome.stream()
                .map(Outcome::problem)
                .anyMatch(problem ->
                        IntStream.range(0, problem.network().users()).anyMatch(user -> problem.minRate(user) > 0));
    }

    /** Returns the lists of its allocation; the required ones if it failed. */
    public List<ArrayColumn> lists() {
        return outcome.map(solved -> Allocation.listsOf(solved.problem())).orElse(AllocationFile.REQUIRED);
    }

    /** Returns the columns that say what it achieves. */
    public List<ArrayColumn> scores() {
        List<ArrayColumn> scores = new ArrayList<>(List.of(RATE, BOUND));
        scores.addAll(features().contains(Feature.USERS) ? List.of(USER_RATES) : List.of());
        scores.addAll(givesValue() ? List.of(MET, VALUE, VALUE_BOUND) : List.of());
        scores.addAll(hasLeastRates() && !isScored() ? List.of(PROVED_INFEASIBLE) : List.of());
        scores.add(isScored() ? GAP : SECONDS);
        return scores;
    }

    /** Returns the lists and the scores that any of some solutions has. */
    public static Set<ArrayColumn> columns(List<Solution> solutions) {
        Set<ArrayColumn> columns = new LinkedHashSet<>();
        solutions.forEach(solution -> columns.addAll(solution.lists()));
        solutions.forEach(solution -> columns.addAll(solution.scores()));
        return columns;
    }

    /** Returns some of its lists and scores. A number that it lacks is NaN, and so are all if it failed. */
    public Row row(Collection<ArrayColumn> columns) {
        Row row = new Row(Shape.of(network));
        if (outcome.isEmpty()) {
            columns.forEach(column -> row.fill(column, at -> Double.NaN));
            return row;
        }
        Outcome solved = outcome.get();
        OptionalDouble gap = solved instanceof ScoredOutcome scored ? scored.gap() : OptionalDouble.empty();
        Map<ArrayColumn, double[]> scores = Map.of(
                RATE, new double[] {solved.rate()},
                BOUND, orNaN(solved.bound()),
                USER_RATES, solved.userRates(),
                MET, new double[] {solved.value().isPresent() ? 1 : 0},
                VALUE, orNaN(solved.value()),
                VALUE_BOUND, orNaN(solved.valueBound()),
                PROVED_INFEASIBLE, new double[] {solved.isProvedInfeasible() ? 1 : 0},
                GAP, orNaN(gap),
                SECONDS, new double[] {solved.time().value()});
        for (ArrayColumn column : columns) {
            double[] score = scores.get(column);
            if (score != null) {
                row.put(column, score);
            } else {
                row.fill(column, at -> solved.allocation().get(column, at[0]));
            }
        }
        return row;
    }

    private static double[] orNaN(OptionalDouble number) {
        return new double[] {number.orElse(Double.NaN)};
    }

    /** Returns it as one line of JSON. */
    public String json() {
        return json(true);
    }

    private String json(boolean withAllocation) {
        List<ArrayColumn> columns = new ArrayList<>(withAllocation ? lists() : List.of());
        columns.addAll(scores());
        return JsonLine.of(out -> {
            out.writeStringField("name", network.name());
            if (outcome.isEmpty()) {
                out.writeStringField("error", error);
                return;
            }
            if (withAllocation && !isScored()) {
                out.writeStringField("allocator", allocator);
            }
            if (withAllocation) {
                out.writeStringField("protocol", protocol);
            }
            JsonRowWriter.write(out, row(columns), Digits::full);
        });
    }

    /** Returns it as one line of JSON, without its allocation. */
    public String scoreJson() {
        return json(false);
    }
}
