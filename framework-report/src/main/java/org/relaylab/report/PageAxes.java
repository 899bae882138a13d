package org.relaylab.report;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.relaylab.figures.chart.ColourScale;
import org.relaylab.figures.chart.Curve;
import org.relaylab.figures.chart.Panel;
import org.relaylab.figures.drawing.Lettering;
import org.relaylab.figures.layout.Ruler;
import org.relaylab.figures.layout.Rulers;
import org.relaylab.figures.layout.SharedAxes;
import org.relaylab.figures.wording.MarkedMath;

/** Chooses every axis that the page may show for a chart, by the rules of print. The script only picks among them. */
final class PageAxes {
    /** These are about as long as the axes of a figure of one column. */
    private static final Rulers ACROSS = new Rulers(Lettering.UNCHANGED, 210, true);

    private static final Rulers UPRIGHT = new Rulers(Lettering.UNCHANGED, 156, false);
    private static final int MOST_PAIRS = 300;

    private final List<Panel> panels;
    private final Map<List<?>, ObjectNode> shared = new HashMap<>();

    PageAxes(List<Panel> panels) {
        this.panels = panels;
    }

    /** Returns a panel's own axes. What is left when curves are hidden spans what its two outermost curves do. */
    ObjectNode own(Panel panel) {
        ObjectNode json = axes(panel, List.of(panel));
        List<Curve> curves = panel.curves();
        if (panels.size() * curves.size() * curves.size() / 2 <= MOST_PAIRS) {
            for (int i = 0; i < curves.size(); i++) {
                for (Curve other : curves.subList(i, curves.size())) {
                    Panel pair = panel.with(panel.rows(), List.of(curves.get(i), other));
                    json.withArray("closer").add(values(pair, List.of(pair)));
                }
            }
        }
        return json;
    }

    /** Returns the axes on which a panel can stand with any other of the same quantities. */
    ObjectNode shared(Panel panel) {
        return shared.computeIfAbsent(
                List.of(panel.form(), panel.argument(), panel.value(), panel.log(), panel.view()),
                alike -> axes(panel, panels));
    }

    static ObjectNode colours(Panel panel, ColourScale scale) {
        return json(ACROSS.colours(panel.value(), scale));
    }

    private static ObjectNode axes(Panel panel, List<Panel> among) {
        ObjectNode json = JsonNodeFactory.instance.objectNode().set("value", values(panel, among));
        json.putArray("closer");
        return panel.form() == Panel.Form.DOTS
                ? json
                : json.set("argument", json(new SharedAxes(among).arguments(panel, ACROSS)));
    }

    private static ObjectNode values(Panel panel, List<Panel> among) {
        return json(new SharedAxes(among).values(panel, panel.form() == Panel.Form.DOTS ? ACROSS : UPRIGHT));
    }

    private static ObjectNode json(Ruler ruler) {
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("name", MarkedMath.plain(ruler.name().lines().get(0)))
                .put("log", ruler.kind() == Ruler.Kind.LOG)
                .put("min", ruler.min())
                .put("max", ruler.max());
        ArrayNode ticks = json.putArray("ticks");
        ruler.ticks()
                .forEach(tick -> ticks.addArray()
                        .add(tick.value())
                        .add(tick.label().lines().get(0)));
        return json;
    }
}
