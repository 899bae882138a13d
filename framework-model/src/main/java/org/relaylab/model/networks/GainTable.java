package org.relaylab.model.networks;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.JsonReader;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.documents.text.Digits;
import org.relaylab.documents.text.JsonLine;

/**
 * A JSON number, list of numbers or list of such lists, read straight into arrays since it may be large. It holds gains,
 * or the coefficients of a limit. With a third level of lists, it holds such a table for each user.
 */
final class GainTable {
    /** What the numbers are. */
    enum Kind {
        GAINS("gain", "Give |h|²/noise as a plain ratio, not in dB"),
        COEFFICIENTS("coefficient", "Give it per watt, not in dB");

        private final String noun;
        private final String advice;

        Kind(String noun, String advice) {
            this.noun = noun;
            this.advice = advice;
        }
    }

    private final String name;
    private final Kind kind;
    private final Location at;
    private final Mistakes mistakes;
    private final List<double[]> rows = new ArrayList<>();
    private final List<Location> rowPlaces = new ArrayList<>();
    private final List<GainTable> users = new ArrayList<>();
    private boolean flat = true;
    private boolean faulty;

    private GainTable(String name, Kind kind, Location at, Mistakes mistakes) {
        this.name = name;
        this.kind = kind;
        this.at = at;
        this.mistakes = mistakes;
    }

    /** Reads the value at the parser's token. Bad numbers go to {@code mistakes}; a size past the limits is thrown. */
    static GainTable read(String name, Kind kind, JsonParser parser, JsonReader reader, Mistakes mistakes)
            throws IOException {
        GainTable table = new GainTable(name, kind, reader.here(), mistakes);
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            table.add(new double[] {table.gain(parser, reader)}, table.at);
        } else if (parser.nextToken() != JsonToken.START_ARRAY) {
            table.add(table.row(parser, reader), table.at);
        } else {
            Location firstAt = reader.here();
            if (parser.nextToken() == JsonToken.START_ARRAY) {
                table.readUsers(parser, reader, firstAt);
            } else {
                table.readRows(parser, reader, firstAt);
            }
        }
        return table;
    }

    /** Reads to the end of a list of rows. The parser is already inside the first row. */
    private void readRows(JsonParser parser, JsonReader reader, Location firstAt) throws IOException {
        flat = false;
        add(row(parser, reader), firstAt);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            Location rowAt = enterList(parser, reader);
            add(row(parser, reader), rowAt);
        }
    }

    /** Reads to the end of a list of tables. The parser is already inside the first table. */
    private void readUsers(JsonParser parser, JsonReader reader, Location firstAt) throws IOException {
        readUser(parser, reader, firstAt);
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            readUser(parser, reader, enterList(parser, reader));
        }
    }

    private void readUser(JsonParser parser, JsonReader reader, Location userAt) throws IOException {
        GainTable user = new GainTable(name + "[" + users.size() + "]", kind, userAt, mistakes);
        user.faulty = faulty;
        user.readRows(parser, reader, user.enterList(parser, reader));
        faulty = user.faulty;
        users.add(user);
        NetworkFile.requireUsers(users.size(), at);
    }

    /** Steps into the list that begins at the parser's token, and returns its place. */
    private Location enterList(JsonParser parser, JsonReader reader) throws IOException {
        Location place = reader.here();
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            throw place.mistake(name + " mixes lists and numbers. Give it one list for each relay");
        }
        parser.nextToken();
        return place;
    }

    private void add(double[] row, Location place) {
        rows.add(row);
        rowPlaces.add(place);
        // A column of N is allowed for a vector.
        if (rows.size() > (row.length == 1 ? SizeLimits.SUBCARRIERS : SizeLimits.RELAYS)) {
            throw at.mistake(name + " has more than " + SizeLimits.RELAYS
                    + " rows, the limit for relays and for users. It is indexed [relay][subcarrier]");
        }
    }

    private double[] row(JsonParser parser, JsonReader reader) throws IOException {
        DoubleStream.Builder row = DoubleStream.builder();
        // [900,5, 400,5] is valid JSON, and twice as many subcarriers as were meant.
        boolean inPairs = true;
        long previousEnd = -1;
        int length = 0;
        for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
            if (++length > SizeLimits.SUBCARRIERS) {
                throw reader.here()
                        .mistake(name + " has more than " + SizeLimits.SUBCARRIERS
                                + " subcarriers, which is the limit. Use fewer");
            }
            if (inPairs) {
                long start = parser.currentTokenLocation().getCharOffset();
                boolean tight = start == previousEnd + 1;
                inPairs = parser.currentToken() == JsonToken.VALUE_NUMBER_INT && tight == (length % 2 == 0);
                previousEnd = start + parser.getTextLength();
            }
            row.add(gain(parser, reader));
        }
        if (inPairs && length > 2 && length % 2 == 0) {
            mistakes.add(Values.unclearComma(reader.here()));
        }
        return row.build().toArray();
    }

    private double gain(JsonParser parser, JsonReader reader) throws IOException {
        if (parser.currentToken().isStructStart()) {
            throw reader.here()
                    .mistake(
                            name
                                    + " holds a list or an object where a number belongs. Give real numbers, indexed [relay][subcarrier]");
        }
        double gain = Double.NaN;
        if (parser.currentToken().isNumeric()) {
            gain = parser.getDoubleValue();
        } else if (parser.currentToken() == JsonToken.VALUE_STRING) {
            Node text = reader.tree();
            gain = new Mistakes().read(() -> Values.number(text).doubleValue()).orElse(Double.NaN);
        }
        if (!(gain >= 0 && Double.isFinite(gain)) && !faulty) {
            faulty = true;
            mistakes.add(reader.here()
                    .mistake(name + " holds " + parser.getText() + ", but a " + kind.noun
                            + " is a finite number, 0 or more. " + kind.advice));
        }
        return gain;
    }

    /** Returns each user's table; none if it has no user axis. */
    List<GainTable> users() {
        return users;
    }

    /** Returns whether it is {@code []}, which MATLAB writes for a field that was not set. */
    boolean isEmpty() {
        return users.isEmpty() && flat && rows.get(0).length == 0;
    }

    /** Returns whether it is one row or one column. */
    boolean isVector() {
        return users.isEmpty() && (rows.size() == 1 || rows.stream().allMatch(row -> row.length == 1));
    }

    /** Returns it as a vector, whether it was written as a row or a column. */
    double[] vector() {
        requireNoUsers();
        if (!isVector()) {
            throw at.mistake(name + " has " + rows.size() + " rows. Give it one list, with a " + kind.noun
                    + " for each subcarrier");
        }
        return rows.stream().flatMapToDouble(Arrays::stream).toArray();
    }

    /** Returns it as a vector with a number for each subcarrier. */
    double[] vector(int subcarriers) {
        double[] vector = vector();
        if (vector.length != subcarriers) {
            throw wrongLength(at, name, vector.length, subcarriers);
        }
        return vector;
    }

    /** Returns the length of its first row. */
    int width() {
        return users.isEmpty() ? rows.get(0).length : users.get(0).width();
    }

    /** Returns it as a row of subcarriers for each relay or user. MATLAB writes it flat if either axis has the length 1. */
    double[][] matrix(int subcarriers) {
        requireNoUsers();
        if (flat && subcarriers == 1) {
            return Arrays.stream(rows.get(0))
                    .mapToObj(gain -> new double[] {gain})
                    .toArray(double[][]::new);
        }
        for (int k = 0; k < rows.size(); k++) {
            if (rows.get(k).length != subcarriers) {
                throw wrongLength(
                        rowPlaces.get(k), name + (flat ? "" : "[" + k + "]"), rows.get(k).length, subcarriers);
            }
        }
        return rows.toArray(double[][]::new);
    }

    /** Returns it as [relay][subcarrier], with as many relays as the first hop has. */
    double[][] matrix(int relays, int subcarriers) {
        double[][] matrix = matrix(subcarriers);
        if (matrix.length != relays) {
            throw at.mistake(name + " has " + Digits.count(matrix.length, "relay") + ", but sourceRelay has " + relays
                    + ". Give both one row for each relay");
        }
        return matrix;
    }

    private BadInputException wrongLength(Location place, String row, int length, int subcarriers) {
        return place.mistake(row + " has " + Digits.count(length, kind.noun) + ", but direct has " + subcarriers
                + ". Give one " + kind.noun + " for each subcarrier, with a point for decimals");
    }

    private void requireNoUsers() {
        if (!users.isEmpty()) {
            throw at.mistake(name + " has three levels of lists. Only gains.relayDestination may have three, as"
                    + " [user][relay][subcarrier]. Remove a level");
        }
    }

    Location at() {
        return at;
    }

    /** Writes a list of rows. */
    static void write(JsonGenerator out, int rows, int subcarriers, Matrix values) throws IOException {
        out.writeStartArray();
        for (int index = 0; index < rows; index++) {
            int row = index;
            JsonLine.writeNumbers(out, subcarriers, n -> values.get(row, n));
        }
        out.writeEndArray();
    }
}
