package org.relaylab.figures.request;

import java.util.List;
import java.util.Optional;

/**
 * One entry of an experiment's {@code figures} key, after it was checked against the study.
 *
 * @param name the user's text, which is not yet safe as a file name
 */
public record FigureRequest(String name, FigureSubject subject, FigureAppearance appearance) {
    /** Asks for some metrics' means over the whole sweep. */
    public static FigureRequest of(String name, List<String> metrics, List<String> allocators) {
        return new FigureRequest(
                name,
                new FigureSubject(
                        Optional.empty(),
                        metrics,
                        allocators,
                        SweepChoice.ALL,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        false,
                        List.of()),
                FigureAppearance.USUAL);
    }
}
