package org.relaylab.model.trial;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** The numbers that an allocator recorded in one trial. Their count is bounded, so that a long loop cannot fill the heap. */
public final class Records implements Serializable {
    /** A result folder stores the records of so many trials, the first at each point. All would outweigh the results. */
    public static final int STORED_TRIALS = 20;

    /** It stores so many values of each name, the first ones. */
    public static final int STORED_VALUES = 1000;

    static final int MOST_NAMES = 100;

    /** Past this many values of a name, each new one replaces the last. So the first ones and the final one are kept. */
    static final int MOST_VALUES = 10_000;

    private static final long serialVersionUID = 1;

    private final HashMap<String, Series> series = new HashMap<>();

    private static final class Series implements Serializable {
        private static final long serialVersionUID = 1;

        double[] values = new double[8];
        int count;

        void add(double value) {
            count = Math.min(count + 1, MOST_VALUES);
            if (count > values.length) {
                values = Arrays.copyOf(values, Math.min(2 * values.length, MOST_VALUES));
            }
            values[count - 1] = value;
        }
    }

    /** Adds the next value of a name. */
    public synchronized void add(String name, double value) {
        if (series.size() == MOST_NAMES && !series.containsKey(name)) {
            throw new ContractViolationException("records under more than " + MOST_NAMES
                    + " names, which is the limit. Record all steps of a loop under one name");
        }
        series.computeIfAbsent(name, unused -> new Series()).add(value);
    }

    /** Sets all values of a name. The host's own names do not count towards an allocator's limit. */
    synchronized void put(String name, double[] values) {
        Series all = new Series();
        Arrays.stream(values).forEach(all::add);
        series.put(name, all);
    }

    /** Returns these records, with those names of some others that they lack. */
    public Records with(Records others) {
        Records both = new Records();
        others.names().forEach(name -> both.put(name, others.get(name)));
        names().forEach(name -> both.put(name, get(name)));
        return both;
    }

    /** Returns the names in alphabetical order. */
    public synchronized List<String> names() {
        return series.keySet().stream().sorted().toList();
    }

    /** Returns a copy of as much as a result folder stores of this trial, unless that is nothing. */
    public synchronized Optional<Records> toStore(long trial) {
        if (trial >= STORED_TRIALS || series.isEmpty()) {
            return Optional.empty();
        }
        Records copy = new Records();
        series.forEach((name, all) -> Arrays.stream(all.values, 0, Math.min(all.count, STORED_VALUES))
                .forEach(value -> copy.add(name, value)));
        return Optional.of(copy);
    }

    /** Writes an int16 count of names and, for each, an int32 length, its UTF-8, an int32 count and the float64 values. */
    public void writeTo(DataOutputStream out) throws IOException {
        List<String> names = names();
        out.writeShort(names.size());
        for (String name : names) {
            byte[] text = name.getBytes(UTF_8);
            double[] values = get(name);
            out.writeInt(text.length);
            out.write(text);
            out.writeInt(values.length);
            for (double value : values) {
                out.writeDouble(value);
            }
        }
    }

    /** Reads what {@link #writeTo} wrote. */
    public static Records readFrom(ByteBuffer in) {
        Records records = new Records();
        for (int names = in.getShort(); names > 0; names--) {
            byte[] text = new byte[in.getInt()];
            in.get(text);
            records.put(
                    new String(text, UTF_8),
                    DoubleStream.generate(in::getDouble).limit(in.getInt()).toArray());
        }
        return records;
    }

    /** Returns the values of a name in order, which may be none. */
    public synchronized double[] get(String name) {
        Series found = series.get(name);
        return found == null ? new double[0] : Arrays.copyOf(found.values, found.count);
    }
}
