package org.relaylab.figures.request;

import java.util.List;
import java.util.Optional;
import org.relaylab.api.units.Metres;

/**
 * One entry of an experiment's {@code figures} key, after it was checked against the study.
 *
 * @param name the user's text, which is not yet safe as a file name
 */
public record FigureRequest(String name, FigureSubject subject, FigureAppearance appearance) {
    /** The scale of an axis. */
    public enum Scale {
        LINEAR,
        LOG
    }

    /** Asks for some metrics' means over the whole sweep. */
    public FigureRequest(
            String name, List<String> metrics, List<String> allocators, Optional<Scale> y, Optional<Metres> width) {
        this(name, FigureSubject.of(metrics, allocators), FigureAppearance.of(y, width));
    }
}
