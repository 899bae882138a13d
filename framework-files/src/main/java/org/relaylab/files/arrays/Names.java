package org.relaylab.files.arrays;

import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** What the formats share in reading a short list of strings. */
final class Names {
    /** The most strings in a list, and the most bytes in one array of characters. */
    static final int MOST = 1 << 20;

    private Names() {}

    static int requireFew(double count) {
        if (count > MOST) {
            throw new IllegalArgumentException("holds far more text than a list of names. Save only the names in it");
        }
        return (int) count;
    }

    /** Returns each row of a matrix of characters, without the blanks or zeros that pad it. */
    static List<String> rows(int rows, int columns, IntBinaryOperator character) {
        return IntStream.range(0, requireFew(rows))
                .mapToObj(row -> {
                    int[] text = IntStream.range(0, columns)
                            .map(column -> character.applyAsInt(row, column))
                            .takeWhile(code -> code != 0)
                            .map(code -> Character.isValidCodePoint(code) ? code : '?')
                            .toArray();
                    return new String(text, 0, text.length).stripTrailing();
                })
                .toList();
    }

    static IllegalArgumentException notText() {
        return new IllegalArgumentException("must be a list of names. Save it as a cell array such as {'primary'} in"
                + " MATLAB, with single quotes, or as a list of str in Python");
    }
}
