package org.relaylab.model.networks;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.relaylab.api.Allocation;
import org.relaylab.api.Feature;
import org.relaylab.api.Outcome;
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
    /** Makes one for which no objective was named. */
    public Solution(NamedNetwork network, String allocator, String protocol, Optional<Outcome> outcome, String error) {
        this(network, allocator, protocol, outcome, error, false);
    }

    /** Returns what {@code score} made of an allocation. It names no allocator, and has a gap in place of a time. */
    public static Solution scored(
            NamedNetwork network, String protocol, Optional<Outcome> outcome, String error, boolean namesObjective) {
        return new Solution(network, "", protocol, outcome, error, namesObjective);
    }

    boolean isScored() {
        return allocator.isEmpty();
    }

    static OptionalDouble gap(Outcome outcome) {
        return outcome instanceof ScoredOutcome scored ? scored.gap() : OptionalDouble.empty();
    }

    /** Returns it as the user asked for it: with their label for its allocator, and with or without an objective. */
    public Solution labelled(String label, boolean objectiveIsNamed) {
        return new Solution(network, label, protocol, outcome, error, objectiveIsNamed);
    }

    /** Returns what its problem has beyond the paper's; nothing if it failed. */
    Set<Feature> features() {
        return outcome.map(solved -> solved.problem().features()).orElse(Set.of());
    }

    /** Returns whether the objective's value is given beside the rate. */
    public boolean givesValue() {
        return namesObjective || features().contains(Feature.OBJECTIVE);
    }

    /** Returns it as one line of JSON. */
    public String json() {
        return json(true);
    }

    private String json(boolean withAllocation) {
        return JsonLine.of(out -> {
            out.writeStringField("name", network.name());
            if (outcome.isEmpty()) {
                out.writeStringField("error", error);
                return;
            }
            if (withAllocation) {
                writeAllocation(out, outcome.get());
            }
            writeScore(out, outcome.get());
        });
    }

    /** Returns it as one line of JSON, without its allocation. */
    public String scoreJson() {
        return json(false);
    }

    private void writeAllocation(JsonGenerator out, Outcome solved) throws IOException {
        Allocation allocation = solved.allocation();
        int paths = allocation.subcarriers();
        if (!isScored()) {
            out.writeStringField("allocator", allocator);
        }
        out.writeStringField("protocol", protocol);
        for (AllocationList column : AllocationList.written(features())) {
            JsonLine.writeNumbersField(out, column.key, paths, i -> column.of(allocation, i));
        }
    }

    private void writeScore(JsonGenerator out, Outcome solved) throws IOException {
        JsonLine.writeNumberField(out, "rate", solved.rate());
        writeIfPresent(out, "bound", solved.bound());
        writeUserRates(out, solved.userRates());
        if (givesValue()) {
            writeValue(out, solved.value(), solved.valueBound());
        }
        if (isScored()) {
            writeIfPresent(out, "gap", gap(solved));
        } else {
            JsonLine.writeNumberField(out, "seconds", solved.time().value());
        }
    }

    /** Writes each user's rate, if there are several users. */
    public static void writeUserRates(JsonGenerator out, double[] rates) throws IOException {
        if (rates.length > 1) {
            JsonLine.writeNumbersField(out, "userRates", rates.length, user -> rates[user]);
        }
    }

    /**
     * Writes whether the least rates are met, the objective's value and the bound on it.
     *
     * @param value empty if a least rate is missed
     */
    public static void writeValue(JsonGenerator out, OptionalDouble value, OptionalDouble bound) throws IOException {
        out.writeBooleanField("met", value.isPresent());
        writeIfPresent(out, "value", value);
        writeIfPresent(out, "valueBound", bound);
    }

    /** Writes a number, or leaves its key out if there is none. */
    public static void writeIfPresent(JsonGenerator out, String name, OptionalDouble value) throws IOException {
        if (value.isPresent()) {
            JsonLine.writeNumberField(out, name, value.getAsDouble());
        }
    }
}
