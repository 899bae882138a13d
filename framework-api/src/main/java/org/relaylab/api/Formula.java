package org.relaylab.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A protocol's rate as text, in the language of the protocol {@code formula}. It may name the protocol's {@linkplain
 * Protocol#variables() variables}.
 *
 * <pre>{@code
 * Formula.of(Formula.Gives.SNR, "w + relayed").where("relayed", "u*v/(1 + u + v)")
 * }</pre>
 */
public final class Formula {
    /** What the text gives of a path, before the ½ of two slots. */
    public enum Gives {
        /** The SNR, whose rate is ln(1 + SNR) nats. */
        SNR,
        /** The rate in bits. */
        BITS,
        /** The rate in nats. */
        NATS
    }

    private final Gives gives;
    private final String text;
    private final Map<String, String> definitions;

    private Formula(Gives gives, String text, Map<String, String> definitions) {
        this.gives = gives;
        this.text = text;
        this.definitions = Collections.unmodifiableMap(definitions);
    }

    /** Returns a formula with no names of its own. It is parsed where it is used. */
    public static Formula of(Gives gives, String text) {
        return new Formula(gives, text, Map.of());
    }

    /** Returns this formula with a name for a number, a quantity or a formula, which may use the names before it. */
    public Formula where(String name, String value) {
        Map<String, String> more = new LinkedHashMap<>(definitions);
        more.put(name, value);
        return new Formula(gives, text, more);
    }

    /** Returns what the text gives. */
    public Gives gives() {
        return gives;
    }

    /** Returns the text. */
    public String text() {
        return text;
    }

    /** Returns its own names with their values, in order. */
    public Map<String, String> definitions() {
        return definitions;
    }
}
