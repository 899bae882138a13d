package org.relaylab.api;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * Declares a named array of numbers that an allocation or a network has. Files, programs and result folders are loops
 * over such declarations, so a new one needs no code in any of them. Values are flat, and the last axis runs fastest.
 * Two columns of one name are equal.
 */
public final class ArrayColumn {
    /** What its numbers are. */
    public enum Kind {
        /** Finite and 0 or more, such as a gain or a power. */
        AMOUNT,
        /** Of either sign, such as a coordinate. */
        REAL,
        /** A place along an axis. It counts from 0, but from 1 in MATLAB's files. */
        INDEX,
        /** A whole number that is the same in every format. */
        WHOLE,
        /** 1 or 0, which JSON writes as true or false. */
        FLAG
    }

    private static final String VARIABLES = "variables";

    private final String name;
    private final Kind kind;
    private final String unit;
    private final List<ArrayAxis> axes;
    // Each of these is set before the column is handed out, and never after.
    private String group = "";
    private String key;
    private OptionalDouble orElse = OptionalDouble.empty();
    private Optional<Feature> feature = Optional.empty();
    private Optional<Payer> payer = Optional.empty();
    private boolean isShare;

    private ArrayColumn(String name, Kind kind, String unit, List<ArrayAxis> axes) {
        this.name = name;
        this.kind = kind;
        this.unit = unit;
        this.axes = axes;
        key = name;
    }

    private ArrayColumn copy() {
        ArrayColumn copy = new ArrayColumn(name, kind, unit, axes);
        copy.group = group;
        copy.key = key;
        copy.orElse = orElse;
        copy.feature = feature;
        copy.payer = payer;
        copy.isShare = isShare;
        return copy;
    }

    /**
     * Returns a column that must be given, and whose name is also its key in JSON.
     *
     * @param name that of its variable in {@code .mat} and {@code .npz}
     * @param unit such as {@code W}; empty for a plain number
     * @param axes those of one network or allocation; none for a single number
     */
    public static ArrayColumn of(String name, Kind kind, String unit, ArrayAxis... axes) {
        return new ArrayColumn(name, kind, unit, List.of(axes));
    }

    /** Returns a {@linkplain Protocol#variables() variable} of each path that runs from 0 to 1. It is NaN where it is not set. */
    public static ArrayColumn share(String name) {
        ArrayColumn share = variable(name, "");
        share.isShare = true;
        return share;
    }

    /** Returns a {@linkplain Protocol#variables() variable} of each path that is watts from a node's budget. It is NaN where it is not set. */
    public static ArrayColumn power(String name, Payer payer) {
        return variable(name, "W").paidBy(payer);
    }

    private static ArrayColumn variable(String name, String unit) {
        return of(name, Kind.AMOUNT, unit, ArrayAxis.SUBCARRIER).in(VARIABLES).orElse(Double.NaN);
    }

    ArrayColumn paidBy(Payer payer) {
        ArrayColumn copy = copy();
        copy.payer = Optional.of(payer);
        return copy;
    }

    /** Returns this column with its key inside a JSON object, such as {@code gains}. */
    public ArrayColumn in(String group) {
        return in(group, name);
    }

    /** Returns this column inside a JSON object, under another key than its name. */
    public ArrayColumn in(String group, String key) {
        ArrayColumn copy = copy();
        copy.group = group;
        copy.key = key;
        return copy;
    }

    /** Returns this column with a default, so that it may be left out. */
    public ArrayColumn orElse(double value) {
        ArrayColumn copy = copy();
        copy.orElse = OptionalDouble.of(value);
        return copy;
    }

    /** Returns this column as one that is written only for a problem with a feature. */
    public ArrayColumn onlyWith(Feature feature) {
        ArrayColumn copy = copy();
        copy.feature = Optional.of(feature);
        return copy;
    }

    /** Returns the name of its variable in {@code .mat} and {@code .npz}. */
    public String name() {
        return name;
    }

    /** Returns what its numbers are. */
    public Kind kind() {
        return kind;
    }

    /** Returns its unit, which is empty for a plain number. */
    public String unit() {
        return unit;
    }

    /** Returns its axes for one network or allocation. */
    public List<ArrayAxis> axes() {
        return axes;
    }

    /** Returns the key of the JSON object that holds it. That is empty for the outermost one. */
    public String group() {
        return group;
    }

    /** Returns its key in JSON, inside its group. */
    public String key() {
        return key;
    }

    /** Returns what each of its numbers is where it is left out, or nothing if it must be given. */
    public OptionalDouble defaultValue() {
        return orElse;
    }

    /** Returns the feature without which it is not written. */
    public Optional<Feature> feature() {
        return feature;
    }

    /** Returns the node that pays for it, if it is one of a path's powers. */
    public Optional<Payer> payer() {
        return payer;
    }

    /** Returns whether it is a {@link #share} or a further {@link #power}. */
    public boolean isVariable() {
        return isShare || (payer.isPresent() && group.equals(VARIABLES));
    }

    /** Returns whether it is a {@link #share}. */
    public boolean isShare() {
        return isShare;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof ArrayColumn column && name.equals(column.name);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return name;
    }
}
