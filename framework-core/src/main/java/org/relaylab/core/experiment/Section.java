package org.relaylab.core.experiment;

import java.util.function.Function;
import org.relaylab.documents.Node;

/** A part of an experiment, as it is used and as the effective experiment writes it. */
record Section<T>(T value, Node effective) {
    static <T> Section<T> scalar(T value, Node written, String text) {
        return new Section<>(value, new Node.Scalar(written.at(), text));
    }

    static <T> Section<T> of(T value, Function<T, Node> effective) {
        return new Section<>(value, effective.apply(value));
    }
}
