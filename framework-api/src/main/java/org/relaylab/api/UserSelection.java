package org.relaylab.api;

import java.util.Set;

/** The step of {@code composed} before the relays are chosen: which user a pair of subcarriers would serve. */
public interface UserSelection extends Component {
    /** Returns the choice for this problem. It is used only until the next call, and so may read scratch arrays. */
    UserChoice select(Problem problem);

    /** Returns {@link Feature#USERS}, which is what this step is for. */
    @Override
    default Set<Feature> understands() {
        return Set.of(Feature.USERS);
    }
}
