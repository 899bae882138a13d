package org.relaylab.files.arrays;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;

/** How a file lays out its variables. */
interface ArrayFormat {
    /** A variable that can write itself, as often as it is asked to. */
    interface Entry {
        void write(String name, OutputStream out) throws IOException;
    }

    /** Returns the nearest name that the format allows, even with a number added to it. */
    String legalName(String wanted);

    Entry numbers(Cells cells);

    Entry strings(List<String> values);

    void write(Map<String, Entry> entries, OutputStream out) throws IOException;
}
