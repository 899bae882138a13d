package org.relaylab.figures.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.relaylab.figures.drawing.Marker;
import org.relaylab.figures.request.CurveStyle;
import org.relaylab.figures.request.CurveStyle.Dash;
import org.relaylab.figures.request.Overlay;

/**
 * How a series is drawn. Any twelve differ in each of colour, marker and dash.
 *
 * @param colour 0xRRGGBB
 * @param dashes points of ink and gap in turn; empty for a solid line
 * @param hasLine whether a line joins its markers
 */
public record Look(int colour, Marker marker, List<Double> dashes, boolean hasLine) {
    /** These have the first four looks in every experiment, under any label. */
    private static final List<String> PAPERS_ALLOCATORS =
            List.of("joint", "fixed-pairing", "equal-power", "symbol-based");

    /** The colours are from the palettes of Okabe and Ito and of Paul Tol, made for colour-blind readers. Light ones get long dashes, or they would fade in greyscale. */
    private static final List<Look> TWELVE = List.of(
            look(0xD55E00, Marker.CIRCLE),
            look(0x0072B2, Marker.SQUARE, 6, 1.5, 1, 1.5),
            look(0x009E73, Marker.TRIANGLE, 1, 1.5),
            look(0xCC79A7, Marker.DIAMOND, 9, 2),
            look(0x332288, Marker.FULL_NABLA, 5, 1.5, 1, 1.5, 1, 1.5),
            look(0xE69F00, Marker.CROSS, 2, 1),
            look(0x882255, Marker.DISC, 8, 1.5, 3, 1.5),
            look(0x56B4E9, Marker.PLUS, 13, 1.5, 1, 1.5),
            look(0x999933, Marker.FULL_SQUARE, 3, 1, 1, 1),
            look(0x117733, Marker.NABLA, 1, 3),
            look(0x555555, Marker.STAR, 1, 1, 1, 4),
            look(0xAA4499, Marker.FULL_TRIANGLE, 3, 1, 3, 4));

    /** How many looks there are before a colour comes again. */
    public static final int COLOURS = TWELVE.size();

    private static final List<Dash> PLAIN_DASHES = List.of(Dash.SOLID, Dash.DASHED, Dash.DOTTED, Dash.DASH_DOT);
    private static final List<Marker> OVERLAY_MARKERS = List.of(Marker.CROSS, Marker.PLUS, Marker.STAR, Marker.DISC);
    private static final double[][] BOUND_DASHES = {{4, 3}, {2, 2.5}, {7, 4}};

    /** Makes a look with a line. */
    public Look(int colour, Marker marker, List<Double> dashes) {
        this(colour, marker, dashes, true);
    }

    /** Returns look number {@code n}. After twelve, the colours come round again with other markers and dashes. */
    public static Look number(int n) {
        int round = n / TWELVE.size();
        return new Look(
                TWELVE.get(n % TWELVE.size()).colour,
                TWELVE.get((n + 5 * round) % TWELVE.size()).marker,
                TWELVE.get((n + 7 * round) % TWELVE.size()).dashes);
    }

    /** Returns the look of each of a study's allocators, from their labels and the names of their plugins. */
    public static List<Look> of(List<String> labels, List<String> types) {
        List<Integer> numbers =
                new ArrayList<>(labels.stream().map(PAPERS_ALLOCATORS::indexOf).toList());
        for (int a = 0; a < labels.size(); a++) {
            int ofType = PAPERS_ALLOCATORS.indexOf(types.get(a));
            if (numbers.get(a) < 0 && !numbers.contains(ofType)) {
                numbers.set(a, ofType);
            }
        }
        int papers = PAPERS_ALLOCATORS.size();
        // The looks of the paper's absent allocators are lent out only when the other eight are gone.
        Iterator<Integer> free = IntStream.range(0, labels.size() + TWELVE.size())
                .map(n -> n < TWELVE.size() ? (n + papers) % TWELVE.size() : n)
                .filter(n -> !numbers.contains(n))
                .iterator();
        return numbers.stream().map(n -> number(n < 0 ? free.next() : n)).toList();
    }

    /** Returns the look of overlay number {@code n}: a black line or, where that cannot show its points, black markers. */
    static Look overlay(int n, Overlay overlay) {
        boolean needsMarkers =
                overlay.points().size() == 1 || overlay.style().dash().equals(Optional.of(Dash.NONE));
        Marker marker = needsMarkers ? OVERLAY_MARKERS.get(n % OVERLAY_MARKERS.size()) : Marker.NONE;
        return look(0x000000, marker).withDashesOf(n).styled(overlay.style());
    }

    /** Returns it with kind of line number {@code n}: solid, dashed, dotted, dash-dot, and then rarer ones. */
    Look withDashesOf(int n) {
        return new Look(colour, marker, n < PLAIN_DASHES.size() ? PLAIN_DASHES.get(n).pattern : number(n).dashes);
    }

    /** Returns it with the marker of look number {@code n}. */
    Look withMarkerOf(int n) {
        return new Look(colour, number(n).marker, dashes);
    }

    /** Returns it with whatever the user chose. */
    Look styled(CurveStyle style) {
        return new Look(
                style.colour().orElse(colour),
                style.marker().orElse(marker),
                style.dash().map(dash -> dash.pattern).orElse(dashes),
                style.dash().map(dash -> dash != Dash.NONE).orElse(hasLine));
    }

    /** Returns the look of a study's only bound. */
    static Look onlyBound() {
        return look(0x000000, Marker.BAR, BOUND_DASHES[0]);
    }

    /** Returns the look of this allocator's bound, number {@code n} of several: darker, to show on its own curve. */
    Look bound(int n) {
        return look((colour >> 1) & 0x7F7F7F, Marker.BAR, BOUND_DASHES[n % BOUND_DASHES.length]);
    }

    /** Returns whether this is a bound's look, whose curve has no markers. */
    public boolean isBound() {
        return marker == Marker.BAR;
    }

    private static Look look(int colour, Marker marker, double... dashes) {
        return new Look(colour, marker, Arrays.stream(dashes).boxed().toList());
    }
}
