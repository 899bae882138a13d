package org.relaylab.host.options;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.relaylab.api.Component;
import org.relaylab.documents.Node;

/**
 * An option's value, checked but not yet made, since each worker needs plugin instances of its own.
 *
 * @param effective the value as an experiment writes it, defaults filled in
 * @param fingerprint text that is equal exactly when the inputs are, however they were spelt and wherever files lie
 * @param parts the plugins that it holds, not counting theirs
 * @param files the files that it names, not counting those of its parts
 * @param maker makes the value, given a way to get the parts' instances
 */
record Setting(
        Node effective,
        String fingerprint,
        List<Spec> parts,
        List<Path> files,
        Function<Function<Spec, Component>, Object> maker) {
    static Setting constant(Node written, String text, Object value) {
        return constant(written, text, text, value);
    }

    static Setting constant(Node written, String text, String fingerprint, Object value) {
        return of(new Node.Scalar(written.at(), text), fingerprint, value);
    }

    /** Returns text that is written as text, even if it looks like a number. */
    static Setting text(Node written) {
        String text = written.text();
        return of(new Node.Scalar(written.at(), text, true), text, text);
    }

    private static Setting of(Node effective, String fingerprint, Object value) {
        return new Setting(effective, fingerprint.length() + ":" + fingerprint, List.of(), List.of(), parts -> value);
    }

    /** Returns a value that is built from others, in order. */
    static Setting of(Node effective, List<Setting> members, Function<List<Object>, Object> builder) {
        return new Setting(
                effective,
                members.stream().map(Setting::fingerprint).collect(Collectors.joining(",", "(", ")")),
                members.stream().flatMap(member -> member.parts().stream()).toList(),
                members.stream().flatMap(member -> member.files().stream()).toList(),
                parts -> builder.apply(members.stream()
                        .map(member -> member.maker().apply(parts))
                        .toList()));
    }
}
