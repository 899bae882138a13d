package org.relaylab.core.networks;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.relaylab.core.document.JsonReader;
import org.relaylab.core.document.Location;
import org.relaylab.core.document.Mistakes;
import org.relaylab.core.document.Node;
import org.relaylab.core.document.Values;
import org.relaylab.core.study.SizeLimits;
import org.relaylab.core.text.Digits;

/** A JSON number, list of numbers or list of such lists, read straight into arrays since it may be large. */
final class GainTable {
    private final String name;
    private final Location at;
    private final Mistakes mistakes;
    private final List<double[]> rows = new ArrayList<>();
    private final List<Location> rowPlaces = new ArrayList<>();
    private boolean flat = true;
    private boolean faulty;

    private GainTable(String name, Location at, Mistakes mistakes) {
        this.name = name;
        this.at = at;
        this.mistakes = mistakes;
    }

    /** Reads the value at the parser's token. Bad numbers go to {@code mistakes}; a size past the limits is thrown. */
    static GainTable read(String name, JsonParser parser, JsonReader reader, Mistakes mistakes) throws IOException {
        GainTable table = new GainTable(name, reader.here(), mistakes);
        if (parser.currentToken() != JsonToken.START_ARRAY) {
            table.add(new double[] {table.gain(parser, reader)}, table.at);
        } else if (parser.nextToken() != JsonToken.START_ARRAY) {
            table.add(table.row(parser, reader), table.at);
        } else {
            table.flat = false;
            while (parser.currentToken() != JsonToken.END_ARRAY) {
                Location rowAt = reader.here();
                if (parser.currentToken() != JsonToken.START_ARRAY) {
                    throw rowAt.mistake(name + " mixes lists and numbers. Give it one list for each relay");
                }
                parser.nextToken();
                table.add(table.row(parser, reader), rowAt);
                parser.nextToken();
            }
        }
        return table;
    }

    private void add(double[] row, Location place) {
        rows.add(row);
        rowPlaces.add(place);
        // A column of N is allowed for a vector.
        if (rows.size() > (row.length == 1 ? SizeLimits.SUBCARRIERS : SizeLimits.RELAYS)) {
            throw at.mistake(name + " has more than " + SizeLimits.RELAYS
                    + " rows, the limit for relays. It is indexed [relay][subcarrier]");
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
                                    + " holds a list or an object where a number belongs. Gains are real numbers, indexed [relay][subcarrier]");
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
            mistakes.add(
                    reader.here()
                            .mistake(
                                    name + " holds " + parser.getText()
                                            + ", but a gain is a finite number, 0 or more. Give |h|²/noise as a plain ratio, not in dB"));
        }
        return gain;
    }

    /** Returns it as a vector, whether it was written as a row or a column. */
    double[] vector() {
        if (rows.size() > 1 && rows.stream().anyMatch(row -> row.length != 1)) {
            throw at.mistake(name + " has " + rows.size() + " rows. Give it one list, with a gain for each subcarrier");
        }
        return rows.stream().flatMapToDouble(Arrays::stream).toArray();
    }

    /** Returns it as [relay][subcarrier]. MATLAB writes it flat if either axis has the length 1. */
    double[][] matrix(int subcarriers) {
        if (flat && subcarriers == 1) {
            return Arrays.stream(rows.get(0))
                    .mapToObj(gain -> new double[] {gain})
                    .toArray(double[][]::new);
        }
        for (int k = 0; k < rows.size(); k++) {
            if (rows.get(k).length != subcarriers) {
                throw rowPlaces
                        .get(k)
                        .mistake(name + (flat ? "" : "[" + k + "]") + " has " + Digits.count(rows.get(k).length, "gain")
                                + ", but direct has " + subcarriers
                                + ". Give each relay one gain for each subcarrier, with a point for decimals");
            }
        }
        return rows.toArray(double[][]::new);
    }

    Location at() {
        return at;
    }
}
