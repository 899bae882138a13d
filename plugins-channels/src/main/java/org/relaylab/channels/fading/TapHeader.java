package org.relaylab.channels.fading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.relaylab.files.text.CsvSheet;
import org.relaylab.files.text.CsvSheet.Row;

/** The row of a tap table that names its columns, in any of the usual spellings, with the units that it gives. */
final class TapHeader {
    private static final String QUALIFIERS = "(?:relative|rel|excess|average|avg|mean|normali[sz]ed|tap|path)*";
    private static final String POWER_UNITS = "s?(?:in)?(db[mwrc]?|linear|lin|[mnuμ]?w|)";

    /** Each pattern matches a name without case or punctuation, and its group is the unit. */
    enum Column {
        DELAY(QUALIFIERS
                + "(?:time)?(?:delay(?:time)?(?:tau|τ)?|tau|τ)[ikl]?(?:in)?((?:[mnuμp]?s(?:ec)?|delayspread)?)"),
        DELAY_UNIT("(?:delay)?units?()"),
        POWER(QUALIFIERS + "(?:power(?:gain|p)?|gain|amplitude(?:gain)?|magnitude)" + POWER_UNITS),
        RICEAN_K("(?:(?:ric[ei]an|rice)?k(?:factor)?|(?:ric[ei]an|rice)factor)(?:in)?(db|linear|lin|)"),
        PROFILE("profile()");

        private final Pattern spelling;

        Column(String spelling) {
            this.spelling = Pattern.compile(spelling);
        }
    }

    /** A column that was recognised, with its unit as {@link CsvSheet#letters}. */
    private record Heading(Column column, int place, String typed, String unit) {
        boolean says(String word) {
            return words(typed).contains(word);
        }

        boolean isAmplitude() {
            return says("amplitude") || says("magnitude");
        }

        /** Whether it surely gives powers, or decibels, which are the same for a power and for its amplitude. */
        boolean isPlainPower() {
            return says("power") || (unit.startsWith("db") && !isAmplitude());
        }
    }

    private static final Pattern TAP_NUMBER = Pattern.compile("(tap|path)?(number|no|index|id)?");
    private static final Pattern NOTE = Pattern.compile("notes?|comments?");
    private static final int LONGEST_NAME = 100;
    /** A name in symbols, such as |h| or abs(h)^2. The group is the square. */
    private static final Pattern MODULUS =
            Pattern.compile("(?i)(?:\\|[^|]{1,10}\\||abs ?\\([^)]{1,10}\\)) ?(\\.?\\^ ?2|\\*\\* ?2|²)?");

    /** Of those that give the same thing, the first is used. */
    private final List<Heading> headings = new ArrayList<>();

    private final List<String> names;
    private final List<String> unknown = new ArrayList<>();
    private int width;

    TapHeader(List<String> names) {
        this.names = names;
        for (int place = 0; place < names.size(); place++) {
            if (!names.get(place).isEmpty()) {
                width = place + 1;
                name(place, names.get(place));
            }
        }
        if (of(Column.POWER).anyMatch(Heading::isPlainPower)) {
            List<Heading> spare =
                    of(Column.POWER).filter(each -> !each.isPlainPower()).toList();
            spare.forEach(each -> unknown.add(each.typed()));
            headings.removeIf(each -> each.column() == Column.POWER && !each.isPlainPower());
        }
        // Decibels keep the weak taps, which a linear column often rounds to 0.
        of(Column.POWER)
                .filter(each -> each.unit().startsWith("db"))
                .findFirst()
                .ifPresent(this::prefer);
    }

    private TapHeader(TapHeader other, Heading preferred) {
        names = other.names;
        width = other.width;
        headings.addAll(other.headings);
        prefer(preferred);
    }

    private void prefer(Heading heading) {
        headings.remove(heading);
        headings.add(0, heading);
    }

    /** Returns a name as {@link CsvSheet#letters}, with its symbols spelled out. */
    private static String words(String typed) {
        String spelled = MODULUS.matcher(typed).replaceFirst(found -> found.group(1) == null ? "amplitude" : "power");
        // A plural is not a unit: "delays" gives none, but "delay [s]" does.
        return CsvSheet.letters(spelled.replaceAll("(?i)(delay)s(?![a-z])", "$1"));
    }

    private void name(int place, String typed) {
        String name = words(typed);
        for (Column column : Column.values()) {
            Matcher spelling = column.spelling.matcher(name);
            if (name.length() <= LONGEST_NAME && spelling.matches()) {
                headings.add(new Heading(column, place, typed, requireNonNull(spelling.group(1))));
                return;
            }
        }
        if (!TAP_NUMBER.matcher(name).matches() && !NOTE.matcher(name).matches()) {
            unknown.add(typed);
        }
    }

    /** Takes a row as the columns' units, if it is that, and says so. */
    boolean takeUnits(Row row) {
        List<String> cells = List.of(cell(row, Column.DELAY), cell(row, Column.POWER));
        boolean areUnits = cells.stream().noneMatch(cell -> cell.matches("(?s).*\\d.*"))
                && cells.stream().anyMatch(cell -> !cell.isEmpty());
        if (areUnits) {
            headings.replaceAll(each -> each.unit().isEmpty()
                    ? new Heading(each.column(), each.place(), each.typed(), CsvSheet.letters(row.cell(each.place())))
                    : each);
        }
        return areUnits;
    }

    private Stream<Heading> of(Column column) {
        return headings.stream().filter(each -> each.column() == column);
    }

    private Optional<Heading> used(Column column) {
        return of(column).findFirst();
    }

    boolean has(Column column) {
        return used(column).isPresent();
    }

    /** Returns whether it names all that a tap needs. */
    boolean isComplete() {
        return has(Column.DELAY) && has(Column.POWER);
    }

    /** Returns where a column is, or a place past the end of any row if there is no such column. */
    int place(Column column) {
        return used(column).map(Heading::place).orElse(Integer.MAX_VALUE);
    }

    /** Returns a row's cell, which is empty if there is no such column. */
    String cell(Row row, Column column) {
        return row.cell(place(column));
    }

    /** Returns the unit as {@link CsvSheet#letters}, which are none if the header gives none. A modulus is linear. */
    String unit(Column column) {
        String unit = used(column).map(Heading::unit).orElse("");
        return unit.isEmpty() && MODULUS.matcher(name(column)).find() ? "linear" : unit;
    }

    /** Returns a column's name as it was typed. */
    String name(Column column) {
        return used(column).map(Heading::typed).orElse("");
    }

    /** Returns whether linear values in the power column are amplitudes, and refuses a name that leaves it open. */
    boolean givesAmplitudes() {
        Heading power = used(Column.POWER).orElseThrow();
        if (!power.isAmplitude() && !power.says("power")) {
            throw new IllegalArgumentException("the linear values under '" + power.typed()
                    + "' could be powers or amplitudes. Name the column power [linear] or amplitude [linear]");
        }
        return power.isAmplitude();
    }

    /** Returns whether the first column, whether it has a name or not, is there to number the taps. */
    boolean numbersTheTaps() {
        return TAP_NUMBER.matcher(CsvSheet.letters(names.get(0))).matches();
    }

    /** Returns the number of columns up to the last named one. */
    int width() {
        return width;
    }

    /** Returns this header once for each further column that gives the same thing, with that one in use. */
    Stream<TapHeader> alternatives(Column column) {
        return of(column).skip(1).map(other -> new TapHeader(this, other));
    }

    /** Returns the names that may be a misspelling. */
    List<String> unknown() {
        return unknown;
    }
}
