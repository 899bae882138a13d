package org.relaylab.allocators.strategies;

import java.util.Set;
import org.relaylab.api.Choice;
import org.relaylab.api.Feature;
import org.relaylab.api.Network;
import org.relaylab.api.Pairing;
import org.relaylab.api.Problem;

/** Pairs the strongest first hop with the strongest second hop, and so on down. */
public final class SortedPairing implements Pairing {
    @Override
    public Set<Feature> understands() {
        return Set.of(Feature.USERS);
    }

    @Override
    public int[] pair(Problem problem, Choice choice) {
        Network network = problem.network();
        int n = network.subcarriers();
        double[] first = new double[n];
        double[] second = new double[n];
        for (int i = 0; i < n; i++) {
            int relay = choice.relay(i, i);
            first[i] = network.sourceRelay(relay, i);
            second[i] = network.user(choice.user(i, i)).relayDestination(relay, i);
        }
        int[] firstOrder = strongestFirst(first);
        int[] secondOrder = strongestFirst(second);
        int[] pairing = new int[n];
        for (int rank = 0; rank < n; rank++) {
            pairing[firstOrder[rank]] = secondOrder[rank];
        }
        return pairing;
    }

    /** A binary insertion sort of the indices: ties keep their order, and nothing is boxed. */
    private static int[] strongestFirst(double[] gains) {
        int[] order = new int[gains.length];
        for (int index = 0; index < gains.length; index++) {
            int low = 0;
            int high = index;
            while (low < high) {
                int middle = (low + high) >>> 1;
                if (gains[order[middle]] >= gains[index]) {
                    low = middle + 1;
                } else {
                    high = middle;
                }
            }
            System.arraycopy(order, low, order, low + 1, index - low);
            order[low] = index;
        }
        return order;
    }
}
