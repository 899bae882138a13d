package org.relaylab.model.networks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.relaylab.api.Allocation;
import org.relaylab.api.Budget;
import org.relaylab.api.Network;
import org.relaylab.api.Objective;
import org.relaylab.api.PricedObjective;
import org.relaylab.api.Problem;
import org.relaylab.api.Weights;
import org.relaylab.api.units.Hertz;
import org.relaylab.api.units.Seconds;
import org.relaylab.model.trial.PosedProblem;
import org.relaylab.model.trial.Streams;

class QuestionTest {
    /** 3·R₀ + 5·R₁ − 2·W, as a scheduler with a price on power asks for. */
    private static final class DriftPlusPenalty implements Objective, PricedObjective {
        @Override
        public double value(Problem problem, Allocation allocation) {
            return value(problem.userRates(allocation), allocation.totalPower());
        }

        @Override
        public Optional<PricedObjective> priced(int users, Hertz bandwidth) {
            return Optional.of(this);
        }

        @Override
        public double value(double[] rates, double power) {
            return 3 * rates[0] + 5 * rates[1] - 2 * power;
        }

        @Override
        public Weights weights(double[] rates, double power) {
            return Weights.of(new double[] {3, 5}, 2);
        }

        @Override
        public double bound(Weights weights, double most) {
            return most;
        }
    }

    @Test
    void functionsAndProgramsGetASchedulersWeightsAlsoWherePowerHasAPrice() {
        Network user = Network.of(new double[][] {{1}}, new double[][] {{1}}, new double[] {1});
        Problem problem = new PosedProblem(
                        Network.ofUsers(List.of(user, user)),
                        Budget.total(1),
                        path -> 0,
                        new Streams(1, 0),
                        new Seconds(60))
                .with(new DriftPlusPenalty());

        assertThat(Question.of(problem).row().get(Question.WEIGHTS)).containsExactly(3, 5);
        assertThat(ProgramLines.question("0", problem, Optional.empty()))
                .contains("\"weights\": [3.0, 5.0], \"powerPrice\": 2.0");
    }
}
