package org.relaylab.figures;

import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Network;
import org.relaylab.documents.text.Digits;
import org.relaylab.figures.chart.Look;
import org.relaylab.figures.drawing.Lettering;
import org.relaylab.figures.drawing.Pen;
import org.relaylab.figures.drawing.Surface;
import org.relaylab.figures.drawing.Text;
import org.relaylab.figures.layout.AxisBox;
import org.relaylab.figures.layout.Ruler;
import org.relaylab.figures.layout.Rulers;
import org.relaylab.figures.layout.Trace;
import org.relaylab.figures.wording.Caption;

/**
 * One allocation, read from the top as the signal travels: the first hop's gains, the source's powers, the pairing,
 * the powers in slot 2, and the second hop's gains. With several users, a strip at each end shows whom a subcarrier
 * serves.
 */
final class AllocationDiagram {
    /** The height of a strip of gains or powers. */
    static final double STRIP = 54;

    private static final double PAIRING = 52;
    private static final double BETWEEN_STRIPS = 10;
    private static final double USER_ROW = 11;
    private static final int MOST_NOTES = 16;
    private static final int GREY = 0xB0B0B0;

    /** One hop's axes, which all diagrams of a picture share. */
    record Scales(Ruler gain, Ruler power) {}

    private final Network network;
    private final Allocation allocation;
    private final Text title;
    private final IntFunction<Look> looks;
    private final double beside;
    /** The width that one subcarrier has. */
    private final double pitch;

    private final AxisBox firstGains;
    private final AxisBox sourcePowers;
    private final AxisBox relayPowers;
    private final AxisBox secondGains;
    /** A strip for each hop, with a row for each user; none where there is one user. */
    private final List<AxisBox> users;

    private final List<Text> notes;

    AllocationDiagram(
            AllocationPicture.Panel panel,
            Text title,
            IntFunction<Look> looks,
            Scales first,
            Scales second,
            double left,
            double top,
            double width,
            Lettering lettering) {
        this.title = title;
        this.looks = looks;
        network = panel.network();
        allocation = panel.allocation();
        beside = Stream.of(first.gain(), first.power(), second.power(), second.gain())
                .mapToDouble(AxisBox::roomBeside)
                .max()
                .orElseThrow();
        double span = width - beside - 8;
        pitch = span / allocation.subcarriers();
        Ruler x = new Rulers(lettering, span, true)
                .exactly(new Caption("Subcarrier", ""), -0.5, allocation.subcarriers() - 0.5, true);
        boolean hasUsers = network.users() > 1;
        double rows = Math.min(2 * STRIP, USER_ROW * Math.max(3, network.users()));
        firstGains =
                new AxisBox(left + beside, top + (hasUsers ? rows + BETWEEN_STRIPS : 0), span, STRIP, x, first.gain());
        sourcePowers = under(firstGains, BETWEEN_STRIPS, first.power());
        relayPowers = under(sourcePowers, PAIRING, second.power().reversed());
        secondGains = under(relayPowers, BETWEEN_STRIPS, second.gain());
        Ruler user = new Rulers(lettering, rows, false)
                .exactly(new Caption("User", ""), -0.5, network.users() - 0.5, true)
                .reversed();
        users = DoubleStream.of(top, secondGains.bottom() + BETWEEN_STRIPS)
                .filter(edge -> hasUsers)
                .mapToObj(edge -> new AxisBox(left + beside, edge, span, rows, x, user))
                .toList();
        notes = shown(panel.notes())
                .map(note -> lettering.fit(note, Text.SIZE, span, 2))
                .toList();
    }

    private static AxisBox under(AxisBox above, double gap, Ruler y) {
        return new AxisBox(above.left(), above.bottom() + gap, above.width(), STRIP, above.x(), y);
    }

    private static Stream<String> shown(List<String> notes) {
        int more = notes.size() - MOST_NOTES;
        return Stream.concat(
                notes.stream().limit(MOST_NOTES),
                more > 0 ? Stream.of("… and " + Digits.count(more, "more line")) : Stream.empty());
    }

    private AxisBox lowest() {
        return users.isEmpty() ? secondGains : users.get(1);
    }

    private double notesTop() {
        return lowest().bottom() + AxisBox.roomUnder(lowest().x()) + (notes.isEmpty() ? 0 : AxisBox.GAP);
    }

    double bottom() {
        return notesTop() + notes.stream().mapToDouble(Text::height).sum();
    }

    void paint(Surface surface) {
        title.write(
                surface,
                firstGains.left() + firstGains.width() / 2,
                (users.isEmpty() ? firstGains : users.get(0)).top() - AxisBox.GAP - title.height(),
                Text.Anchor.MIDDLE);
        paintGains(surface, Hop.FIRST, firstGains);
        paintPowers(surface, Hop.FIRST, sourcePowers);
        paintPairing(surface);
        paintPowers(surface, Hop.SECOND, relayPowers);
        paintGains(surface, Hop.SECOND, secondGains);
        Stream.of(firstGains, sourcePowers, relayPowers, secondGains)
                .forEach(frame -> frame.paintBoxAndY(surface, beside));
        if (!users.isEmpty()) {
            paintUsers(surface, Hop.FIRST, users.get(0));
            paintUsers(surface, Hop.SECOND, users.get(1));
        }
        lowest().paintX(surface);
        double top = notesTop();
        for (Text note : notes) {
            note.write(surface, firstGains.left(), top, Text.Anchor.START);
            top += note.height();
        }
    }

    /** The row says who the user is, so no colour is needed for that. A subcarrier with no power serves nobody. */
    private void paintUsers(Surface surface, Hop hop, AxisBox frame) {
        for (int user = 1; user < network.users() && frame.height() / network.users() > 4; user++) {
            double y = frame.pageY(user - 0.5);
            surface.line(frame.left(), y, frame.left() + frame.width(), y, Pen.solid(GREY, 0.2));
        }
        for (int path = 0; path < allocation.subcarriers(); path++) {
            if (hop.milliwatts(allocation, path) > 0) {
                int user = hop.user(allocation, path);
                paintBar(surface, hop, path, frame.pageY(user - 0.3), frame.pageY(user + 0.3));
            }
        }
        frame.paintBoxAndY(surface, beside);
    }

    private void paintGains(Surface surface, Hop hop, AxisBox frame) {
        double[] strongest = new double[allocation.subcarriers()];
        for (int path = 0; path < strongest.length; path++) {
            strongest[hop.subcarrier(allocation, path)] = hop.bestGainDb(network, allocation, path);
        }
        Path2D best = new Path2D.Double();
        for (int n = 0; n < allocation.subcarriers(); n++) {
            double y = frame.pageY(Math.max(frame.y().min(), strongest[n]));
            if (n == 0) {
                best.moveTo(frame.left(), y);
            }
            best.lineTo(frame.pageX(n - 0.5), y);
            best.lineTo(frame.pageX(n + 0.5), y);
        }
        surface.stroke(best, Pen.solid(GREY, Math.max(0.2, Math.min(0.8, pitch))));
        for (int path = 0; path < allocation.subcarriers(); path++) {
            double gain = hop.usedGainDb(network, allocation, path);
            if (gain < frame.y().min()) {
                continue;
            }
            Look look = looks.apply(allocation.relay(path));
            double x = frame.pageX(hop.subcarrier(allocation, path));
            if (pitch >= 3) {
                Trace.paintMarker(surface, look, x, frame.pageY(gain));
            } else {
                double side = Math.max(0.7, pitch);
                surface.fill(
                        new Rectangle2D.Double(x - side / 2, frame.pageY(gain) - side / 2, side, side), look.colour());
            }
        }
    }

    private void paintPowers(Surface surface, Hop hop, AxisBox frame) {
        for (int path = 0; path < allocation.subcarriers(); path++) {
            paintBar(surface, hop, path, frame.pageY(0), frame.pageY(hop.milliwatts(allocation, path)));
        }
    }

    /** The source's bars in slot 2 are open, which tells them from a relay's in greyscale too. */
    private void paintBar(Surface surface, Hop hop, int path, double foot, double head) {
        // Bars too thin for a gap overlap a little, or viewers would show seams between them.
        double width = pitch < 1.5 ? pitch + 0.15 : Math.min(14, 0.75 * pitch);
        double left = firstGains.pageX(hop.subcarrier(allocation, path)) - width / 2;
        Rectangle2D bar = new Rectangle2D.Double(left, Math.min(foot, head), width, Math.abs(head - foot));
        int colour = looks.apply(allocation.relay(path)).colour();
        if (hop.isSourceAgain(allocation, path)) {
            surface.stroke(bar, Pen.solid(colour, Math.min(Trace.MARK_WIDTH, width / 4)));
        } else {
            surface.fill(bar, colour);
        }
    }

    private void paintPairing(Surface surface) {
        double width = Math.max(0.05, Math.min(Trace.LINE_WIDTH, pitch / 3));
        for (int path = 0; path < allocation.subcarriers(); path++) {
            Pen pen = allocation.relayPower(path) > 0
                    ? Pen.solid(looks.apply(allocation.relay(path)).colour(), width)
                    : new Pen(GREY, width, List.of(1.0, 1.5));
            surface.line(
                    sourcePowers.pageX(path),
                    sourcePowers.bottom(),
                    relayPowers.pageX(allocation.pairing(path)),
                    relayPowers.top(),
                    pen);
        }
    }
}
