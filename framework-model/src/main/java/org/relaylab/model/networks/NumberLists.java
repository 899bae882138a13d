package org.relaylab.model.networks;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.relaylab.api.ArrayAxis;
import org.relaylab.api.ArrayColumn;
import org.relaylab.documents.BadInputException;
import org.relaylab.documents.JsonReader;
import org.relaylab.documents.Location;
import org.relaylab.documents.Mistakes;
import org.relaylab.documents.Node;
import org.relaylab.documents.Values;
import org.relaylab.documents.text.Digits;

/** A JSON number, or lists of numbers to some depth. They are read straight into arrays, since they may be large. */
final class NumberLists {
    private static final int MOST_LEVELS = 3;

    private final String name;
    private final Location at;
    /** Empty on the innermost level, which has the numbers. */
    private final List<NumberLists> items = new ArrayList<>();

    private double[] numbers = {};
    private boolean isFaulty;

    private NumberLists(String name, Location at) {
        this.name = name;
        this.at = at;
    }

    /** Reads the value at the parser's token. Bad numbers go to {@code mistakes}; a size past the limits is thrown. */
    static NumberLists read(String name, ArrayColumn column, JsonParser parser, JsonReader reader, Mistakes mistakes)
            throws IOException {
        NumberLists whole = new NumberLists(name, reader.here());
        Source source = new Source(whole, column, parser, reader, mistakes);
        if (parser.currentToken() == JsonToken.START_ARRAY) {
            source.readList(whole, 1);
        } else {
            whole.numbers = new double[] {source.number()};
        }
        return whole;
    }

    private record Source(
            NumberLists whole, ArrayColumn column, JsonParser parser, JsonReader reader, Mistakes mistakes) {
        void readList(NumberLists list, int level) throws IOException {
            if (parser.nextToken() != JsonToken.START_ARRAY || level == MOST_LEVELS) {
                list.numbers = numbers();
                return;
            }
            for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
                if (parser.currentToken() != JsonToken.START_ARRAY) {
                    throw mixed(reader.here(), list.name);
                }
                NumberLists item = new NumberLists(list.name + "[" + list.items.size() + "]", reader.here());
                readList(item, level + 1);
                list.items.add(item);
                // A vector may be written as a column.
                if (list.items.size() > (item.numbers.length == 1 ? SizeLimits.SUBCARRIERS : SizeLimits.RELAYS)) {
                    throw list.at.mistake(list.name + " has more than " + SizeLimits.RELAYS
                            + " users or relays, which is the limit. Its axes are " + spelled(column.axes()));
                }
            }
        }

        double[] numbers() throws IOException {
            DoubleStream.Builder numbers = DoubleStream.builder();
            // [900,5, 400,5] is valid JSON, and twice as many subcarriers as were meant.
            boolean inPairs = true;
            long previousEnd = -1;
            int length = 0;
            for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
                if (++length > SizeLimits.SUBCARRIERS) {
                    throw reader.here()
                            .mistake(whole.name + " has more than " + SizeLimits.SUBCARRIERS
                                    + " subcarriers, which is the limit. Use fewer");
                }
                if (inPairs) {
                    long start = parser.currentTokenLocation().getCharOffset();
                    boolean tight = start == previousEnd + 1;
                    inPairs = parser.currentToken() == JsonToken.VALUE_NUMBER_INT && tight == (length % 2 == 0);
                    previousEnd = start + parser.getTextLength();
                }
                numbers.add(number());
            }
            if (inPairs && length > 2 && length % 2 == 0) {
                mistakes.add(Values.unclearComma(reader.here()));
            }
            return numbers.build().toArray();
        }

        double number() throws IOException {
            if (parser.currentToken().isStructStart()) {
                throw reader.here()
                        .mistake(whole.name + " holds a list or an object where a number belongs. Give real numbers");
            }
            double number = Double.NaN;
            if (parser.currentToken().isNumeric()) {
                number = parser.getDoubleValue();
            } else if (parser.currentToken() == JsonToken.VALUE_STRING) {
                Node text = reader.tree();
                number = new Mistakes()
                        .read(() -> Values.number(text).doubleValue())
                        .orElse(Double.NaN);
            }
            if (!NetworkColumns.allows(column, number) && !whole.isFaulty) {
                whole.isFaulty = true;
                mistakes.add(reader.here()
                        .mistake(whole.name + " holds " + parser.getText() + ", " + NetworkColumns.rule(column)));
            }
            return number;
        }
    }

    private static BadInputException mixed(Location at, String name) {
        return at.mistake(name + " mixes lists and numbers. Give it one list for each relay");
    }

    /** Returns how deep its lists go. A number counts as a list of one. */
    int levels() {
        return items.isEmpty() ? 1 : 1 + items.get(0).levels();
    }

    /** Returns the length of its outermost list. */
    int length() {
        return items.isEmpty() ? numbers.length : items.size();
    }

    /** Returns the length of its first list of numbers. */
    int width() {
        return items.isEmpty() ? numbers.length : items.get(0).width();
    }

    /** Returns whether it is one row or one column. */
    boolean isVector() {
        return levels() <= 2 && (items.size() <= 1 || items.stream().allMatch(item -> item.numbers.length == 1));
    }

    /** Returns all its numbers in order. */
    double[] flat() {
        return items.isEmpty()
                ? numbers
                : items.stream()
                        .flatMapToDouble(item -> Arrays.stream(item.flat()))
                        .toArray();
    }

    /** Returns all its numbers, or refuses lists that do not have these axes. MATLAB leaves out axes of length 1. */
    double[] flat(List<ArrayAxis> axes, Shape shape) {
        List<ArrayAxis> longAxes =
                axes.stream().filter(axis -> shape.length(axis) > 1).toList();
        if (axes.isEmpty() ? flat().length != 1 : levels() > Math.max(axes.size(), isVector() ? 2 : 1)) {
            throw at.mistake(name + " has too many levels of lists. Write it as " + spelled(axes));
        }
        if (!isVector() || longAxes.size() > 1 || flat().length != shape.size(axes)) {
            requireAxes(axes, shape, levels());
        }
        return flat();
    }

    private void requireAxes(List<ArrayAxis> axes, Shape shape, int levels) {
        if (items.isEmpty() != (levels == 1)) {
            throw mixed(at, name);
        }
        boolean isLeftOut = levels < axes.size();
        int length = isLeftOut ? 1 : axes.size() == 1 ? flat().length : length();
        ArrayAxis axis = axes.get(0);
        if (length != shape.length(axis)) {
            throw at.mistake(name + " has " + Digits.count(length, axis.noun()) + ", but " + definer(axis) + " has "
                    + shape.length(axis) + ". Write it as " + spelled(axes) + ", with a point for decimals");
        }
        if (axes.size() > 1) {
            for (NumberLists inner : isLeftOut ? List.of(this) : items) {
                inner.requireAxes(axes.subList(1, axes.size()), shape, isLeftOut ? levels : levels - 1);
            }
        }
    }

    /** Returns what an axis has its length from. */
    private static String definer(ArrayAxis axis) {
        return switch (axis) {
            case SUBCARRIER -> NetworkColumns.DIRECT.name();
            case RELAY -> NetworkColumns.SOURCE_RELAY.name();
            case USER, DESTINATION -> NetworkColumns.RELAY_DESTINATION.name();
            default -> "the network";
        };
    }

    private static String spelled(List<ArrayAxis> axes) {
        return axes.isEmpty()
                ? "one number"
                : axes.stream().map(axis -> "[" + axis.noun() + "]").collect(Collectors.joining());
    }
}
