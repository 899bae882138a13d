package org.relaylab.files.arrays;

import java.util.List;

/**
 * The way from a MAT variable to the numbers inside it.
 *
 * @param reached the dotted name so far
 * @param remaining the fields that are still to be entered
 * @param depth how many structs and cells have been entered
 */
record FieldPath(String reached, List<String> remaining, int depth) {
    private static final int DEEPEST = 32;

    FieldPath {
        if (depth > DEEPEST) {
            throw new IllegalArgumentException(
                    "has structs or cells more than " + DEEPEST + " deep. Save the numbers in a variable of their own");
        }
    }

    /** Returns which of a struct's fields comes next. */
    String choose(List<String> fields) {
        if (fields.isEmpty()) {
            throw FileVariables.notNumeric("a struct with no fields");
        }
        if (remaining.isEmpty() && fields.size() == 1) {
            return fields.get(0);
        }
        if (!remaining.isEmpty() && fields.contains(remaining.get(0))) {
            return remaining.get(0);
        }
        throw new IllegalArgumentException((remaining.isEmpty() ? "is" : "is not there: " + reached + " is")
                + " a struct with the fields " + String.join(", ", fields) + ". Name one of them, as in " + reached
                + "." + fields.get(0));
    }

    FieldPath intoField(String field) {
        return new FieldPath(reached + "." + field, remaining.stream().skip(1).toList(), depth + 1);
    }

    FieldPath intoCell() {
        return new FieldPath(reached, remaining, depth + 1);
    }

    /** Refuses to go on from something that is neither a struct nor a cell array. */
    void requireEnd() {
        if (!remaining.isEmpty()) {
            throw new IllegalArgumentException(
                    "is not there: " + reached + " is not a struct. Leave out ." + String.join(".", remaining));
        }
    }
}
