package org.relaylab.api;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/**
 * What an episode carries from one frame to the next, such as queues or batteries. The host keeps its arrays, apart for
 * each allocator and each episode. Allocators and metrics read them with {@link Frame#state}.
 */
public interface State extends Component {
    /**
     * Declares its arrays, at least one. Their axes may be {@code USER}, {@code RELAY} and {@code SUBCARRIER}. Each starts
     * an episode at its {@linkplain ArrayColumn#orElse default}, or else at 0.
     */
    List<ArrayColumn> arrays();

    /**
     * Moves its arrays on to the start of the next frame.
     *
     * @param arrays its own, by name, as they were at the start of the outcome's frame. Change their numbers in place, and
     *     keep them finite.
     * @param draws this state's stream in this frame, which is the same for all allocators and hidden from them
     */
    void advance(Outcome outcome, Map<String, double[]> arrays, Draws draws);

    /**
     * Returns a frame's problem with a smaller budget, further limits or higher least rates. The allocator is given that
     * problem, and the referee holds it to it. By default nothing changes.
     */
    default Problem tighten(Problem problem) {
        return problem;
    }

    /**
     * Returns a budget that no allocator can pass on average over an episode's measured frames. It makes the long-run
     * bound tighter. By default it is the given one.
     *
     * @param draws gives the stream that {@link #advance} gets in the frame of a number
     */
    default Budget meanBudget(Budget budget, Frames frames, IntFunction<Draws> draws) {
        return budget;
    }
}
