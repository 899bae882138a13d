package firstrule;

import java.util.List;
import org.relaylab.api.Choice;
import org.relaylab.api.Extension;
import org.relaylab.api.Pairing;
import org.relaylab.api.Plugin;
import org.relaylab.api.Problem;

public class FirstRulePairing implements Pairing, Plugin {
    public int[] pair(Problem problem, Choice choice) {
        int[] partner = new int[problem.network().subcarriers()]; // i in slot 1 goes on as partner[i] in slot 2
        boolean[] taken = new boolean[partner.length]; // each second-slot subcarrier j is used once
        for (int i = 0; i < partner.length; i++) {
            double best = -1;
            for (int j = 0; j < partner.length; j++) {
                double rate = problem.nominalRate(i, j, choice.relay(i, j));
                if (!taken[j] && rate > best) {
                    best = rate;
                    partner[i] = j;
                }
            }
            taken[partner[i]] = true;
        }
        return partner;
    }

    public List<Extension<?>> extensions() {
        return List.of(Extension.of(Pairing.class, "first-rule", "Takes the best free partner.", FirstRulePairing::new));
    }
}
