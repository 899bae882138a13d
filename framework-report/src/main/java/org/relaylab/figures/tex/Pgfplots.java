package org.relaylab.figures.tex;

import java.util.HexFormat;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.relaylab.figures.chart.Look;
import org.relaylab.figures.drawing.Marker;
import org.relaylab.figures.drawing.Text;
import org.relaylab.figures.layout.AxisBox;
import org.relaylab.figures.layout.Legend;
import org.relaylab.figures.layout.Patch;
import org.relaylab.figures.layout.Plot;
import org.relaylab.figures.layout.Ruler;
import org.relaylab.figures.layout.Rulers;
import org.relaylab.figures.layout.Sheet;
import org.relaylab.figures.layout.Trace;
import org.relaylab.figures.wording.Labels;
import org.relaylab.figures.wording.MarkedMath;
import org.relaylab.figures.wording.Numerals;

/** A sheet as pgfplots axes: the same places, ranges and ticks, with the data as numbers and the paper's own font. */
public final class Pgfplots {
    private static final int DIGITS = 7;

    private final Sheet sheet;
    private final TexText text;
    private final List<Look> looks;
    private final StringBuilder tex = new StringBuilder();

    private Pgfplots(Sheet sheet, TexText text) {
        this.sheet = sheet;
        this.text = text;
        looks = sheet.plots().stream()
                .flatMap(plot -> plot.traces().stream())
                .map(trace -> trace.series().look())
                .distinct()
                .toList();
    }

    /** Returns the file's bytes. */
    public static byte[] render(Sheet sheet, Consumer<String> warnings) {
        String page =
                "paperwidth=" + length(sheet.width()) + ",paperheight=" + length(sheet.height() + 1) + ",margin=0pt";
        return TexFile.of(
                "\\usepackage{pgfplots}\\pgfplotsset{compat=1.12}",
                page,
                new Pgfplots(sheet, new TexText(warnings)).picture());
    }

    private String picture() {
        line("\\begin{tikzpicture}[font=" + font(Text.SIZE) + "]");
        line("\\providecommand{\\mathbb}{\\mathbf}% Only where the paper lacks amssymb.");
        line("\\useasboundingbox (0,0) rectangle " + place(sheet.width(), 0) + ";");
        line("\\pgfplotsset{compat=1.12, every axis/.append style={scale only axis, anchor=south west, clip=false,");
        line(
                "  axis line style={line width=0.5pt}, tick style={black, line width=0.5pt}, tick pos=left, scaled ticks=false,");
        line("  major tick length=2.5pt, minor tick length=1.25pt, grid style={black!12, line width=0.4pt},");
        line("  tick label style={inner sep=0pt}, ticklabel shift=" + length(AxisBox.GAP)
                + ", xticklabel style={align=center}, yticklabel style={align=right},");
        line("  label style={font=" + font(Rulers.NAME_SIZE) + ", align=center, inner sep=0pt}, label shift=4pt,");
        line("  title style={at={(0.5,1)}, yshift=-4pt, align=center, inner sep=0pt}}}");
        for (int i = 0; i < looks.size(); i++) {
            styles(i, looks.get(i));
        }
        sheet.plots().forEach(this::axis);
        if (!sheet.legend().entries().isEmpty()) {
            legend(sheet.legend(), sheet.legendPlace());
        }
        if (!sheet.notes().lines().isEmpty()) {
            line("\\node[anchor=south west, align=left, inner sep=0pt] at "
                    + place(Sheet.MARGIN, sheet.height() - Sheet.MARGIN) + " " + braced(sheet.notes()) + ";");
        }
        line("\\end{tikzpicture}%");
        return tex.toString();
    }

    private void styles(int number, Look look) {
        String colour = "relaylab" + number;
        StringJoiner dashes = new StringJoiner(" ", "dash pattern=", "").setEmptyValue("solid");
        for (int i = 0; i < look.dashes().size(); i++) {
            dashes.add((i % 2 == 0 ? "on " : "off ") + length(look.dashes().get(i)));
        }
        line("\\definecolor{" + colour + "}{HTML}{"
                + HexFormat.of().withUpperCase().toHexDigits(look.colour(), 6) + "}");
        line("\\tikzset{curve " + number + "/.style={color=" + colour + ", line width=" + length(Trace.LINE_WIDTH)
                + ", line join=round, " + dashes + "},");
        String turn = switch (look.marker()) {
            case NABLA, FULL_NABLA -> ", rotate=180";
            case DIAMOND -> ", rotate=45";
            default -> "";
        };
        line("  marks " + number + "/.style={color=" + colour + ", " + mark(look.marker())
                + ", mark options={solid, line width=" + length(Trace.MARK_WIDTH) + turn
                + "}}}");
    }

    private static String mark(Marker marker) {
        String name = switch (marker) {
            case CIRCLE -> "o";
            case DISC -> "";
            case SQUARE, FULL_SQUARE, DIAMOND -> "square";
            case TRIANGLE, FULL_TRIANGLE, NABLA, FULL_NABLA -> "triangle";
            case CROSS -> "x";
            case PLUS -> "+";
            case STAR -> "star";
            case BAR -> "|";
            case NONE -> "none";
        };
        // TikZ measures a square to its side, and the others to a corner.
        double size = name.equals("square") ? marker.radius() / Math.sqrt(2) : marker.radius();
        return "mark=" + name + (marker.isFull() ? "*" : "") + ", mark size=" + length(size);
    }

    private void legend(Legend legend, Legend.Place place) {
        double sample = legend.lines() ? Legend.SAMPLE : 0;
        String anchor = (List.of("north", "", "south").get((int) (2 * place.down())) + " "
                        + List.of("west", "", "east").get((int) (2 * place.across())))
                .strip();
        line("\\begin{axis}[hide axis, at={" + place(place.x(), place.y())
                + "}, anchor=north, width=20pt, height=20pt, xmin=0, xmax=1, ymin=0, ymax=1,");
        line("  legend columns=" + legend.columns() + ", legend cell align=left,");
        line("  legend image code/.code={\\draw[#1, mark indices={2}] plot coordinates {(0pt,0pt) ("
                + length(sample / 2) + ",0pt) (" + length(sample) + ",0pt)};},");
        line("  legend style={at={(0.5,1)}, anchor=" + anchor + ", "
                + (place.isBoxed()
                        ? "draw=black, line width=0.5pt, fill=white, inner xsep=2pt, inner ysep=1pt"
                        : "draw=none, fill=none, inner sep=0pt")
                + ", cells={align=left},");
        line("    nodes={inner xsep=3pt, inner ysep=1.2pt}, /tikz/every even column/.append style={column sep=4pt}}]");
        for (Legend.Entry entry : legend.entries()) {
            int number = looks.indexOf(entry.look());
            line("\\addlegendimage{curve " + number + (legend.showsMarker(entry.look()) ? ", marks " + number : "")
                    + (legend.showsLine(entry.look()) ? "" : ", only marks") + "}\\addlegendentry{"
                    + braced(entry.label()) + "}");
        }
        line("\\end{axis}");
    }

    private void axis(Plot plot) {
        AxisBox frame = plot.frame();
        line("\\begin{axis}[at={" + place(frame.left(), frame.bottom()) + "}, width=" + length(frame.width())
                + ", height=" + length(frame.height()) + ",");
        ruler("x", frame.x(), plot.hasGrid());
        ruler("y", frame.y(), plot.hasGrid());
        line((plot.patches().isEmpty() ? "" : "  axis on top,") + "  title=" + braced(plot.title()) + "]");
        plot.patches().forEach(this::patch);
        plot.boundsLast().forEach(this::curve);
        for (Trace trace : plot.traces()) {
            marks(trace, frame, true);
            marks(trace, frame, false);
        }
        if (!plot.message().lines().isEmpty()) {
            line("\\node[align=center] at (rel axis cs:0.5,0.5) " + braced(plot.message()) + ";");
        }
        line("\\end{axis}");
    }

    private void ruler(String axis, Ruler ruler, boolean grid) {
        boolean rows = ruler.kind() == Ruler.Kind.ROWS;
        line("  " + axis + "label=" + braced(ruler.name()) + ", " + axis + "min=" + number(ruler.min()) + ", " + axis
                + "max=" + number(ruler.max()) + ","
                + (ruler.kind() == Ruler.Kind.LOG ? " " + axis + "mode=log," : "")
                + (rows ? " " + axis + "tick style={draw=none}," : "")
                + (grid ? " " + axis + (rows ? "minorgrids," : "majorgrids,") : ""));
        line("  " + axis + "tick="
                + numbers(ruler.ticks().stream().map(Ruler.Tick::value).toList()) + ",");
        if (!ruler.minor().isEmpty()) {
            line("  minor " + axis + "tick=" + numbers(ruler.minor()) + ",");
        }
        line("  " + axis + "ticklabels={"
                + ruler.ticks().stream().map(tick -> braced(tick.label())).collect(Collectors.joining(",")) + ",},");
    }

    private void patch(Patch patch) {
        int colour = patch.colour();
        // pgfplots draws a path only at the axis's end, so a named colour would by then be the last cell's.
        line("\\filldraw[color={rgb,255:red," + (colour >> 16) + ";green," + ((colour >> 8) & 0xFF) + ";blue,"
                + (colour & 0xFF)
                + "}, line width=" + length(Patch.SEAM) + "] " + inFrame(patch.left(), patch.bottom())
                + " rectangle " + inFrame(patch.right(), patch.top()) + "; % " + number(patch.value()));
    }

    private static String inFrame(double x, double y) {
        return "(rel axis cs:" + number(x) + "," + number(y) + ")";
    }

    private void curve(Trace trace) {
        for (List<Trace.Spot> stretch : trace.stretches()) {
            comment(trace);
            line("\\addplot[curve " + looks.indexOf(trace.series().look()) + "] coordinates {");
            stretch.forEach(spot -> line("  " + pair(spot.x(), spot.y())));
            line("};");
        }
    }

    private void comment(Trace trace) {
        // What a comment cannot spell is no loss.
        line("% "
                + new TexText(warning -> {})
                        .escape(Labels.shortened(MarkedMath.plain(trace.series().label()), 100)));
    }

    private void marks(Trace trace, AxisBox frame, boolean capped) {
        List<Trace.Spot> spots = trace.marks().stream()
                .filter(spot ->
                        trace.isCapped(spot, frame) == capped && (trace.hasMarkers() || spot.low() < spot.high()))
                .toList();
        if (spots.isEmpty()) {
            return;
        }
        comment(trace);
        int number = looks.indexOf(trace.series().look());
        String along = trace.sideways() ? "x" : "y";
        String pen = "line width=" + length(Trace.MARK_WIDTH);
        boolean intervals = spots.stream().anyMatch(spot -> spot.low() < spot.high());
        line("\\addplot[marks " + number + (trace.hasMarkers() ? ", only marks" : ", mark=none, draw=none")
                + (intervals
                        ? ", error bars/.cd, " + along + " dir=both, " + along + " explicit,\n  error bar style={draw, "
                                + pen + "}, error mark options={rotate=90, mark size=" + length(capped ? Trace.CAP : 0)
                                + ", " + pen
                                + "}"
                        : "")
                + "] coordinates {");
        for (Trace.Spot spot : spots) {
            double value = trace.sideways() ? spot.x() : spot.y();
            String errors = " += " + error(spot.high() - value, trace) + " -= " + error(value - spot.low(), trace);
            line("  " + pair(spot.x(), spot.y()) + (spot.low() < spot.high() ? errors : ""));
        }
        line("};");
    }

    private static String error(double size, Trace trace) {
        return trace.sideways() ? pair(size, 0) : pair(0, size);
    }

    /** The empty group keeps a line break from taking a leading bracket or star for its own. */
    private String braced(Text lines) {
        return lines.lines().stream().map(text::escape).collect(Collectors.joining("\\\\{}", "{", "}"));
    }

    private String place(double x, double y) {
        return "(" + length(x) + "," + length(sheet.height() - y) + ")";
    }

    private void line(String line) {
        tex.append(line).append('\n');
    }

    private static String font(double size) {
        return "\\fontsize{" + length(size) + "}{" + length(size * Text.LEADING) + "}\\selectfont";
    }

    private static String numbers(List<Double> values) {
        return values.isEmpty()
                ? "\\empty"
                : values.stream().map(Pgfplots::number).collect(Collectors.joining(",", "{", "}"));
    }

    private static String pair(double x, double y) {
        return "(" + number(x) + "," + number(y) + ")";
    }

    private static String length(double points) {
        return Numerals.forProgram(points, 5) + "pt";
    }

    private static String number(double value) {
        return Numerals.forProgram(value, DIGITS);
    }
}
