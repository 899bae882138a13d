package org.relaylab.results.summary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.results.study.Measure;

/** Gives each metric a name in an export that no other column or array has. */
final class ExportNames {
    private ExportNames() {}

    /**
     * Returns the metrics' names. One whose label is taken gets a number, with a warning.
     *
     * @param others the names of the export's other columns or arrays
     * @param spelling how the file's format writes a name
     */
    static List<String> of(
            List<Measure> metrics, Stream<String> others, UnaryOperator<String> spelling, Consumer<String> warnings) {
        Set<String> taken = new HashSet<>(others.map(spelling).toList());
        List<String> names =
                new ArrayList<>(metrics.stream().map(Measure::label).toList());
        // A label that the format writes unchanged has the first right to its name.
        List<Integer> inOrder = IntStream.range(0, names.size())
                .boxed()
                .sorted(Comparator.comparing(m -> !spelling.apply(names.get(m)).equals(names.get(m))))
                .toList();
        List<Integer> clashing = new ArrayList<>();
        for (int m : inOrder) {
            if (!taken.add(spelling.apply(names.get(m)))) {
                clashing.add(m);
            }
        }
        for (int m : clashing) {
            String label = names.get(m);
            int number = 2;
            while (!taken.add(spelling.apply(label + "_" + number))) {
                number++;
            }
            names.set(m, label + "_" + number);
            warnings.accept("the metric '" + label + "' is exported as " + spelling.apply(names.get(m))
                    + ", since its name is taken in this file. Give it another label to choose the name.");
        }
        return names;
    }
}
