package org.relaylab.results.study;

import java.util.List;
import java.util.Map;

/**
 * A study, and under which keys its values are stored. With it, a result folder can be read without any plugin. Its
 * components' names, and those of the records inside it, are part of the folder's format.
 */
public record Plan(Study study, List<Point> points) {
    /**
     * One sweep point. Each key is a hash of all that the values under it depend on.
     *
     * @param logs for each allocator, the key of its trials
     * @param columns for each metric, the key of its values within those trials
     * @param protocols for each allocator, a number that those under the same protocol share. All else in a point's
     *     problem is common, so each one's bounds hold for the others' rates and values.
     * @param objective the name, the unit and the direction of the stored values
     * @param hasMinRate whether the experiment gives a least rate there
     * @param addedForms by allocator, where only a protocol from an added JAR can be to blame for a false bound
     */
    public record Point(
            Trials trials,
            List<String> logs,
            List<Long> columns,
            List<Integer> protocols,
            Measure objective,
            boolean hasMinRate,
            Map<Integer, AddedForm> addedForms) {
        /** Makes a point under bundled protocols. */
        public Point(
                Trials trials,
                List<String> logs,
                List<Long> columns,
                List<Integer> protocols,
                Measure objective,
                boolean hasMinRate) {
            this(trials, logs, columns, protocols, objective, hasMinRate, Map.of());
        }

        /** Returns this point with other added forms. */
        public Point with(Map<Integer, AddedForm> forms) {
            return new Point(trials, logs, columns, protocols, objective, hasMinRate, forms);
        }
    }

    /**
     * The priced form of a protocol from an added JAR.
     *
     * @param protocol names the protocol and its JAR
     * @param refuted whether a spot check has found a profit that is too low
     */
    public record AddedForm(String protocol, boolean refuted) {}
}
