package org.relaylab.model.trial;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.relaylab.api.Allocation;
import org.relaylab.api.Problem;
import org.relaylab.api.units.Seconds;

/**
 * All that a metric can see of an outcome except its problem, which is drawn again. Its bytes are part of a result
 * folder's format:
 *
 * <pre>
 * outcome = flags byte, float64 seconds, float64 bound, float64 bound on the objective, int16 N, N paths, records
 * path    = int16 pairing, int16 relay, float64 source power, float64 relay power,
 *           with flag 2: int16 user; with flag 4: float64 second power, int16 second user
 * records = int16 count, then for each: int32 length of its name, the name in UTF-8, int32 count, float64 values
 * </pre>
 *
 * <p>Flag 1 says that the time was taken after a warm-up. NaN stands for no bound.
 */
public final class KeptOutcome implements Serializable {
    private static final long serialVersionUID = 1;

    private static final int WARM = 1;
    private static final int USERS = 2;
    private static final int SECOND_SLOT = 4;
    private static final int TIME_AT = 1;
    private static final int BOUND_AT = TIME_AT + Double.BYTES;
    private static final int VALUE_BOUND_AT = BOUND_AT + Double.BYTES;
    private static final int PATHS_AT = VALUE_BOUND_AT + Double.BYTES;

    private final byte[] bytes;

    /** Takes over the bytes of a stored outcome. */
    public KeptOutcome(byte[] bytes) {
        this.bytes = bytes;
    }

    /**
     * Keeps an outcome.
     *
     * @param isWarm whether its time is free of start-up costs
     */
    public static KeptOutcome of(RefereedOutcome outcome, boolean isWarm) {
        Allocation allocation = outcome.allocation();
        int n = allocation.subcarriers();
        boolean hasUsers = IntStream.range(0, n).anyMatch(i -> allocation.user(i) != 0);
        boolean hasSecondSlot =
                IntStream.range(0, n).anyMatch(i -> allocation.secondPower(i) != 0 || allocation.secondUser(i) != 0);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte((isWarm ? WARM : 0) | (hasUsers ? USERS : 0) | (hasSecondSlot ? SECOND_SLOT : 0));
            out.writeDouble(outcome.time().value());
            out.writeDouble(outcome.bound().orElse(Double.NaN));
            out.writeDouble(outcome.valueBound().orElse(Double.NaN));
            out.writeShort(n);
            for (int i = 0; i < n; i++) {
                out.writeShort(allocation.pairing(i));
                out.writeShort(allocation.relay(i));
                out.writeDouble(allocation.sourcePower(i));
                out.writeDouble(allocation.relayPower(i));
                if (hasUsers) {
                    out.writeShort(allocation.user(i));
                }
                if (hasSecondSlot) {
                    out.writeDouble(allocation.secondPower(i));
                    out.writeShort(allocation.secondUser(i));
                }
            }
            outcome.records().writeTo(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new KeptOutcome(bytes.toByteArray());
    }

    /** Returns its bytes, which must not be changed. */
    public byte[] bytes() {
        return bytes;
    }

    /** Returns whether its time is free of start-up costs, and so fit to be reported. */
    public boolean isWarm() {
        return has(WARM);
    }

    /** Returns the allocation, without its bounds. */
    public Allocation allocation() {
        return readPaths(ByteBuffer.wrap(bytes).position(PATHS_AT));
    }

    /** Returns the outcome on its trial's problem. The referee checks it again. */
    public RefereedOutcome restore(PosedProblem posed, Demands demands) {
        ByteBuffer in = ByteBuffer.wrap(bytes).position(PATHS_AT);
        Problem problem = demands.on(posed);
        Allocation allocation = readPaths(in);
        double bound = in.getDouble(BOUND_AT);
        if (!Double.isNaN(bound)) {
            allocation = allocation.withBound(problem, bound);
        }
        double valueBound = in.getDouble(VALUE_BOUND_AT);
        if (Double.isFinite(valueBound)) {
            allocation = allocation.withValueBound(problem, valueBound);
        }
        Seconds time = new Seconds(in.getDouble(TIME_AT));
        return new RefereedOutcome(
                posed, demands, allocation, Referee.judge(problem, allocation), time, Records.readFrom(in));
    }

    private Allocation readPaths(ByteBuffer in) {
        int n = in.getShort();
        int[] pairing = new int[n];
        int[] relay = new int[n];
        int[] user = new int[n];
        int[] secondUser = new int[n];
        double[] sourcePower = new double[n];
        double[] relayPower = new double[n];
        double[] secondPower = new double[n];
        for (int i = 0; i < n; i++) {
            pairing[i] = in.getShort();
            relay[i] = in.getShort();
            sourcePower[i] = in.getDouble();
            relayPower[i] = in.getDouble();
            if (has(USERS)) {
                user[i] = in.getShort();
            }
            if (has(SECOND_SLOT)) {
                secondPower[i] = in.getDouble();
                secondUser[i] = in.getShort();
            }
        }
        return Allocation.of(pairing, relay, sourcePower, relayPower)
                .withUsers(user)
                .withSecondSlot(secondPower, secondUser);
    }

    private boolean has(int flag) {
        return (bytes[0] & flag) != 0;
    }
}
