package org.relaylab.core.run;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.documents.text.Digits;
import org.relaylab.results.store.Block;
import org.relaylab.results.store.Column;
import org.relaylab.results.study.Measure;

/** A value of a trial that came out differently when the trial was computed again. NaN stands for no value. */
public record Discrepancy(String quantity, double stored, double again) {
    /** The usual causes, for the end of a message. */
    public static final String CAUSES = "A result must depend on its trial alone. Look for a static field, for state"
            + " kept from an earlier network, for a clock, or for random numbers that are not the trial's own.";

    /** Compares two blocks of the same single trial. What failed, is missing or is not reproducible is left out. */
    public static Optional<Discrepancy> between(Block stored, Block again, List<Measure> metrics) {
        return Stream.concat(
                        Stream.of(
                                of("rate", stored.rate(), again.rate()),
                                of("bound", stored.bound(), again.bound()),
                                of("value", stored.value(), again.value()),
                                of("bound on the objective", stored.valueBound(), again.valueBound())),
                        IntStream.range(0, metrics.size())
                                .filter(m -> metrics.get(m).reproducible())
                                .mapToObj(m -> of(metrics.get(m).label(), stored.metric(m), again.metric(m))))
                .flatMap(Optional::stream)
                .findFirst();
    }

    private static Optional<Discrepancy> of(String quantity, Column stored, Column again) {
        return stored.contradicts(0, again)
                ? Optional.of(new Discrepancy(quantity, stored.value(0), again.value(0)))
                : Optional.empty();
    }

    /** Returns both values in words. */
    public String describe() {
        return "its " + quantity + " is now " + words(again) + ", but " + words(stored) + " is stored";
    }

    private static String words(double value) {
        return Double.isNaN(value) ? "none" : Digits.full(value);
    }
}
