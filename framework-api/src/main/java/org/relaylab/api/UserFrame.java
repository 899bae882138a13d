package org.relaylab.api;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** A frame as the problem of one user has it: with that user's part of each array, and with memories of its own. */
record UserFrame(Frame whole, int user, int users) implements Frame {
    @Override
    public Frames frames() {
        return whole.frames();
    }

    @Override
    public int number() {
        return whole.number();
    }

    @Override
    public double[] state(String name) {
        return own(name, whole.state(name));
    }

    @Override
    public double[] stateAfter(String name) {
        return own(name, whole.stateAfter(name));
    }

    private double[] own(String name, double[] all) {
        boolean isOfUsers = frames().state().stream()
                .anyMatch(array -> array.name().equals(name) && array.axes().indexOf(ArrayAxis.USER) == 0);
        int each = all.length / users;
        return isOfUsers ? Arrays.copyOfRange(all, user * each, (user + 1) * each) : all;
    }

    @Override
    public Optional<Outcome> last() {
        return whole.last();
    }

    @Override
    public <T> T memory(Object owner, Supplier<T> fresh) {
        Map<Integer, Object> owners = whole.memory(owner, HashMap::new);
        return whole.memory(owners.computeIfAbsent(user, unused -> new Object()), fresh);
    }
}
