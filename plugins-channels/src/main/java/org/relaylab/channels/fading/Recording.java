package org.relaylab.channels.fading;

import java.util.List;

/** Measurements as a file holds them: a row for each packet, and a column for each subcarrier. */
interface Recording {
    /** Returns how a message names it: the file, and the variable if there is one. */
    String source();

    int rows();

    int columns();

    /** Returns the first column that is not a label of its row. */
    default int firstSubcarrier() {
        return 0;
    }

    /** Returns a value, and refuses a cell that holds none. */
    Amplitude at(int row, int column);

    /** Returns whether any value is written as a complex number. */
    boolean isComplex();

    /** Returns what is doubtful in how the file was read. */
    List<String> warnings();

    /** Returns the lengths of the axes that rows run along. One of them may really be the subcarriers'. */
    List<Integer> rowAxisLengths();

    /** The channel on one subcarrier. */
    record Amplitude(double real, double imaginary) {
        double magnitude() {
            return StrictMath.hypot(real, imaginary);
        }
    }
}
