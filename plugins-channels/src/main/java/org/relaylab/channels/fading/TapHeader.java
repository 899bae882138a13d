package org.relaylab.channels.fading;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The row of a tap table that names its columns, in any of the usual spellings, with the units that it gives. */
final class TapHeader {
    private static final String QUALIFIERS = "(?:relative|rel|excess|average|avg|mean|tap|path)*";

    /** Each pattern matches a name without case or punctuation, and its group is the unit. */
    enum Column {
        DELAY(QUALIFIERS + "(?:delay|tau|τ)(?:in)?((?:[mnuμp]?s(?:ec)?|delayspread)?)"),
        DELAY_UNIT("(?:delay)?units?()"),
        POWER(QUALIFIERS + "(?:power|gain(?!.*lin))s?(?:in)?(db|linear|lin|)"),
        RICEAN_K("(?:(?:ric[ei]an|rice)?k(?:factor)?|(?:ric[ei]an|rice)factor)(?:in)?(db|linear|lin|)"),
        PROFILE("profile()");

        private final Pattern spelling;

        Column(String spelling) {
            this.spelling = Pattern.compile(spelling);
        }
    }

    private static final Pattern HARMLESS = Pattern.compile("(tap|path)?(number|no|index|id)?|notes?|comments?");
    private static final int LONGEST_NAME = 100;

    private final Map<Column, Integer> places = new EnumMap<>(Column.class);
    private final Map<Column, String> units = new EnumMap<>(Column.class);
    private final List<String> repeated = new ArrayList<>();
    private final List<String> unknown = new ArrayList<>();
    private int width;

    TapHeader(List<String> names) {
        for (int place = 0; place < names.size(); place++) {
            if (!names.get(place).isEmpty()) {
                width = place + 1;
                name(place, names.get(place));
            }
        }
    }

    private void name(int place, String typed) {
        // A plural is not a unit: "delays" gives none, but "delay [s]" does.
        String name = letters(typed.replaceAll("(?i)(delay)s(?![a-z])", "$1"));
        for (Column column : Column.values()) {
            Matcher spelling = column.spelling.matcher(name);
            if (name.length() <= LONGEST_NAME && spelling.matches()) {
                if (places.putIfAbsent(column, place) != null) {
                    repeated.add(typed);
                }
                units.putIfAbsent(column, spelling.group(1));
                return;
            }
        }
        if (!HARMLESS.matcher(name).matches()) {
            unknown.add(typed);
        }
    }

    /** Returns a name or a unit without its letter case, spaces and punctuation. */
    static String letters(String typed) {
        return Normalizer.normalize(typed, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d]", "");
    }

    /** Takes the row below the names as their units, if it is that, and says so. */
    boolean takeUnits(List<String> row) {
        boolean areUnits = Stream.of(Column.DELAY, Column.POWER)
                        .map(column -> cell(row, column))
                        .noneMatch(cell -> cell.matches("(?s).*\\d.*"))
                && Stream.of(Column.DELAY, Column.POWER)
                        .anyMatch(column -> !cell(row, column).isEmpty());
        if (areUnits) {
            units.replaceAll((column, unit) -> unit.isEmpty() ? letters(cell(row, column)) : unit);
        }
        return areUnits;
    }

    boolean has(Column column) {
        return places.containsKey(column);
    }

    /** Returns a row's cell, which is empty if there is no such column. */
    String cell(List<String> row, Column column) {
        int place = places.getOrDefault(column, row.size());
        return place < row.size() ? row.get(place) : "";
    }

    /** Returns the unit as {@link #letters}, which are none if the header gives none. */
    String unit(Column column) {
        return units.getOrDefault(column, "");
    }

    /** Returns the number of columns up to the last named one. */
    int width() {
        return width;
    }

    /** Returns the names of columns that give what an earlier one does. */
    List<String> repeated() {
        return repeated;
    }

    /** Returns the names that may be a misspelling. */
    List<String> unknown() {
        return unknown;
    }
}
