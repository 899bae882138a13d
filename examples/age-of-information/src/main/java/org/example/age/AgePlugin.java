package org.example.age;

import java.util.*;
import org.relaylab.api.*;
import org.relaylab.api.units.SpectralEfficiency;

/** The age of information: how many frames old each user's newest update is. */
public final class AgePlugin implements Plugin {
    record Age(
            @Option(doc = "The rate at which a frame carries an update.")
            SpectralEfficiency update) implements State {
        @Override
        public List<ArrayColumn> arrays() {
            return List.of(ArrayColumn.of("age", ArrayColumn.Kind.AMOUNT, "frames", ArrayAxis.USER));
        }

        @Override
        public void advance(Outcome outcome, Map<String, double[]> arrays, Draws draws) {
            double[] age = arrays.get("age");
            double[] rates = outcome.userRates();
            Arrays.setAll(age, user -> rates[user] >= update.value() ? 1 : age[user] + 1);
        }
    }

    @Override
    public List<Extension<?>> extensions() {
        return List.of(Extension.of(State.class, "age", "The age of each user's information.", Age.class, age -> age));
    }
}
