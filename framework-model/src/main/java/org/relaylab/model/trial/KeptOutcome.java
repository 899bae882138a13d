package org.relaylab.model.trial;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.relaylab.api.Allocation;
import org.relaylab.api.ArrayAxis;
import org.relaylab.api.ArrayColumn;
import org.relaylab.api.Problem;
import org.relaylab.api.units.Seconds;

/**
 * All that a metric can see of an outcome except its problem, which is drawn again. Its bytes are part of a result
 * folder's format:
 *
 * <pre>
 * outcome = flags byte, float64 seconds, float64 bound, float64 bound on the objective, int16 N, N paths,
 *           with flag 8: the further lists, as records; then the allocator's records
 * path    = a number for each of the first seven {@link Allocation#LISTS}: int16 for an index, and else float64.
 *           The fifth is there only with flag 2, and the last two only with flag 4.
 * records = int16 count, then for each: int32 length of its name, the name in UTF-8, int32 count, float64 values
 * </pre>
 *
 * <p>Flag 1 says that the time was taken after a warm-up. NaN stands for no bound, and the bound on the objective is a {@link StoredValueBound}.
 */
public final class KeptOutcome implements Serializable {
    private static final long serialVersionUID = 1;

    private static final int WARM = 1;
    private static final int FURTHER_LISTS = 8;

    /** The flag that each list of a path needs, by its place in the table. */
    private static final List<Integer> FLAG_OF_LIST = List.of(0, 0, 0, 0, 2, 4, 4);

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
        int flags = isWarm ? WARM : 0;
        Records further = new Records();
        for (Map.Entry<ArrayColumn, double[]> list : allocation.lists().entrySet()) {
            int place = Allocation.LISTS.subList(0, FLAG_OF_LIST.size()).indexOf(list.getKey());
            flags |= place < 0 ? FURTHER_LISTS : FLAG_OF_LIST.get(place);
            if (place < 0) {
                Arrays.stream(list.getValue())
                        .forEach(value -> further.add(list.getKey().name(), value));
            }
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeByte(flags);
            out.writeDouble(outcome.time().value());
            out.writeDouble(outcome.bound().orElse(Double.NaN));
            out.writeDouble(StoredValueBound.of(outcome));
            out.writeShort(n);
            List<ArrayColumn> path = listsOfPath(flags);
            for (int i = 0; i < n; i++) {
                for (ArrayColumn list : path) {
                    if (list.kind() == ArrayColumn.Kind.INDEX) {
                        out.writeShort((int) allocation.get(list, i));
                    } else {
                        out.writeDouble(allocation.get(list, i));
                    }
                }
            }
            if ((flags & FURTHER_LISTS) != 0) {
                further.writeTo(out);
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

    /** Returns the allocation, without its bounds. Its variables are bare lists, since only a protocol knows their kinds. */
    public Allocation allocation() {
        return readPaths(ByteBuffer.wrap(bytes).position(PATHS_AT), List.of());
    }

    /** Returns the outcome on its trial's problem. The referee checks it again. */
    public RefereedOutcome restore(PosedProblem posed, Demands demands) {
        ByteBuffer in = ByteBuffer.wrap(bytes).position(PATHS_AT);
        Problem problem = demands.on(posed);
        Allocation allocation = readPaths(in, problem.protocol().variables());
        double bound = in.getDouble(BOUND_AT);
        if (!Double.isNaN(bound)) {
            allocation = allocation.withBound(problem, bound);
        }
        allocation = StoredValueBound.restore(allocation, problem, in.getDouble(VALUE_BOUND_AT));
        Seconds time = new Seconds(in.getDouble(TIME_AT));
        return new RefereedOutcome(
                posed, demands, allocation, Referee.judge(problem, allocation), time, Records.readFrom(in));
    }

    private Allocation readPaths(ByteBuffer in, List<ArrayColumn> variables) {
        int n = in.getShort();
        List<ArrayColumn> path = listsOfPath(bytes[0]);
        Map<ArrayColumn, double[]> lists = new LinkedHashMap<>();
        for (int i = 0; i < n; i++) {
            for (ArrayColumn list : path) {
                double[] values = lists.computeIfAbsent(list, unread -> new double[n]);
                values[i] = list.kind() == ArrayColumn.Kind.INDEX ? in.getShort() : in.getDouble();
            }
        }
        if (has(FURTHER_LISTS)) {
            Records further = Records.readFrom(in);
            further.names().forEach(name -> lists.put(listNamed(name, variables), further.get(name)));
        }
        return Allocation.of(lists);
    }

    /** A name that the table lacks is that of a protocol's variable. */
    private static ArrayColumn listNamed(String name, List<ArrayColumn> variables) {
        return Stream.concat(Allocation.LISTS.stream(), variables.stream())
                .filter(list -> list.name().equals(name))
                .findFirst()
                .orElseGet(() -> ArrayColumn.of(name, ArrayColumn.Kind.AMOUNT, "", ArrayAxis.SUBCARRIER)
                        .in("variables")
                        .orElse(Double.NaN));
    }

    private static List<ArrayColumn> listsOfPath(int flags) {
        return IntStream.range(0, FLAG_OF_LIST.size())
                .filter(place -> (FLAG_OF_LIST.get(place) & ~flags) == 0)
                .mapToObj(Allocation.LISTS::get)
                .toList();
    }

    private boolean has(int flag) {
        return (bytes[0] & flag) != 0;
    }
}
