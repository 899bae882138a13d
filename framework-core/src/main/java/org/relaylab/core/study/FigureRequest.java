package org.relaylab.core.study;

import java.util.List;
import java.util.Optional;
import org.relaylab.api.units.Metres;

/**
 * One entry of an experiment's {@code figures} key, after it was checked against the study.
 *
 * @param name the user's text, which is not yet safe as a file name
 * @param metrics labels of the study's metrics; at least one
 * @param allocators labels of the study's allocators; at least one
 * @param y the y axis's scale, if the user chose one
 * @param width the whole figure's width, if the user chose one
 */
public record FigureRequest(
        String name, List<String> metrics, List<String> allocators, Optional<Scale> y, Optional<Metres> width) {
    /** The scale of an axis. */
    public enum Scale {
        LINEAR,
        LOG
    }
}
