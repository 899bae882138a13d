package org.relaylab.core.experiment;

import java.util.List;
import org.relaylab.documents.Node;
import org.relaylab.results.study.Axis;
import org.relaylab.results.study.Sampling;

/**
 * Checks the {@code figures} key before any trial. Whoever draws the figures offers this as a service. A program that has
 * the engine alone draws none, and passes the key on to the result folder.
 */
public interface DrawingCheck {
    /**
     * What a figure may name.
     *
     * @param writtenMetrics the metrics with their options
     * @param sampling what a trial is
     */
    record Names(
            List<String> metrics,
            List<Node> writtenMetrics,
            List<String> allocators,
            List<Axis> axes,
            Sampling sampling) {}

    /** Throws a {@code BadInputException} with all mistakes in the key's value. */
    void check(Node figures, Names known);
}
