package org.relaylab.api;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/**
 * One named implementation of an extension point, such as the pairing {@code sorted}.
 *
 * @param <T> the extension point
 */
public final class Extension<T extends Component> {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    private final Class<T> kind;
    private final String name;
    private final String summary;
    private final Class<? extends Record> options;
    private final Function<Record, ? extends T> factory;

    private record NoOptions() {}

    private Extension(
            Class<T> kind,
            String name,
            String summary,
            Class<? extends Record> options,
            Function<Record, ? extends T> factory) {
        if (!NAME.matcher(name).matches()) {
            throw new IllegalArgumentException("the name '" + name
                    + "' must be lower-case letters and digits, joined by hyphens, such as 'my-rule'");
        }
        this.kind = requireNonNull(kind);
        this.name = name;
        this.summary = requireNonNull(summary);
        this.options = requireNonNull(options);
        this.factory = factory;
    }

    /**
     * Offers an implementation that has no options.
     *
     * @param kind the extension point, such as {@code Pairing.class}
     * @param name what an experiment calls it: lower-case letters and digits, joined by hyphens
     * @param summary one sentence for {@code relaylab plugins}
     * @param factory makes a new instance at each call
     */
    public static <T extends Component> Extension<T> of(
            Class<T> kind, String name, String summary, Supplier<? extends T> factory) {
        return new Extension<>(kind, name, summary, NoOptions.class, none -> factory.get());
    }

    /**
     * Offers an implementation with options.
     *
     * @param kind the extension point, such as {@code Pairing.class}
     * @param name what an experiment calls it: lower-case letters and digits, joined by hyphens
     * @param summary one sentence for {@code relaylab plugins}
     * @param options a record with an {@link Option} on each component
     * @param factory makes a new instance at each call. It, or the record's constructor, refuses bad options with an
     *     {@link IllegalArgumentException} that gives the cause and how to fix it.
     */
    public static <T extends Component, O extends Record> Extension<T> of(
            Class<T> kind, String name, String summary, Class<O> options, Function<? super O, ? extends T> factory) {
        return new Extension<>(kind, name, summary, options, given -> factory.apply(options.cast(given)));
    }

    /** Returns the extension point. */
    public Class<T> kind() {
        return kind;
    }

    /** Returns what an experiment calls it. */
    public String name() {
        return name;
    }

    /** Returns the sentence that describes it. */
    public String summary() {
        return summary;
    }

    /** Returns the options record, which has no components if there are no options. */
    public Class<? extends Record> options() {
        return options;
    }

    /** Makes a new instance from an instance of {@link #options()}. */
    public T create(Record options) {
        return factory.apply(options);
    }
}
