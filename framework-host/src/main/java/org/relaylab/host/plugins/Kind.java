package org.relaylab.host.plugins;

import java.util.Arrays;
import java.util.Optional;
import org.relaylab.api.Allocator;
import org.relaylab.api.AssignmentSolver;
import org.relaylab.api.Bound;
import org.relaylab.api.ChannelModel;
import org.relaylab.api.Component;
import org.relaylab.api.Geometry;
import org.relaylab.api.Limit;
import org.relaylab.api.Metric;
import org.relaylab.api.Objective;
import org.relaylab.api.Pairing;
import org.relaylab.api.PathLoss;
import org.relaylab.api.PowerAllocation;
import org.relaylab.api.Protocol;
import org.relaylab.api.Selection;
import org.relaylab.api.State;
import org.relaylab.api.UserSelection;

/** The extension points, under the names that users know them by. */
public enum Kind {
    ALLOCATOR("allocator", Allocator.class),
    USER_SELECTION("user-selection", UserSelection.class),
    SELECTION("selection", Selection.class),
    PAIRING("pairing", Pairing.class),
    POWER("power", PowerAllocation.class),
    PROTOCOL("protocol", Protocol.class),
    OBJECTIVE("objective", Objective.class),
    LIMIT("limit", Limit.class),
    STATE("state", State.class),
    CHANNEL("channel", ChannelModel.class),
    PATH_LOSS("path-loss", PathLoss.class),
    GEOMETRY("geometry", Geometry.class),
    METRIC("metric", Metric.class),
    ASSIGNMENT("assignment", AssignmentSolver.class),
    BOUND("bound", Bound.class);

    private final String word;
    private final Class<? extends Component> type;

    Kind(String word, Class<? extends Component> type) {
        this.word = word;
        this.type = type;
    }

    /** Returns the kind of an interface, if that is an extension point. */
    public static Optional<Kind> of(Class<?> type) {
        return Arrays.stream(values()).filter(kind -> kind.type == type).findFirst();
    }

    /** Returns the interface that plugins implement. */
    public Class<? extends Component> type() {
        return type;
    }

    /** Returns the name that users type and read, such as {@code path-loss}. */
    public String word() {
        return word;
    }
}
