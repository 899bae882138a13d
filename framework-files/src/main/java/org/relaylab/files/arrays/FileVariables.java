package org.relaylab.files.arrays;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/**
 * One format's reader. Damage is an {@link IOException}. Anything else that is refused is an
 * {@link IllegalArgumentException} whose message follows the name of the file or variable, as in "is a struct".
 */
interface FileVariables extends Closeable {
    List<String> names();

    /** Reads one of {@link #names()}. */
    NumericArray read(String name) throws IOException;

    /** Opens one of {@link #names()} to be read by rows. */
    default ArrayRows rows(String name) throws IOException {
        return ArrayRows.of(read(name));
    }

    /** Reads one of {@link #names()} that holds text. */
    default List<String> strings(String name) throws IOException {
        throw Names.notText();
    }

    /** Reads what lies inside one of {@link #names()}. Only MAT files have structs and cells. */
    default NumericArray gather(String name, FieldPath fields) throws IOException {
        fields.requireEnd();
        return read(name);
    }

    @Override
    default void close() throws IOException {}

    static IllegalArgumentException notNumeric(String found) {
        return new IllegalArgumentException(
                "is " + found + ", but must be a full array of numbers. Save it as one, in a variable of its own");
    }
}
