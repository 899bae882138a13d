package org.relaylab.benchmarks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.relaylab.allocators.assignment.Hungarian;

/** Times the assignment solver on a matrix that {@code compare.py} also gives to SciPy. */
public final class AssignmentTimer {
    private static final int REPEATS = 9;

    private AssignmentTimer() {}

    /** Reads a square matrix of big-endian doubles, row by row. Prints the median seconds, and the best sum. */
    public static void main(String[] arguments) throws IOException {
        DoubleBuffer entries =
                ByteBuffer.wrap(Files.readAllBytes(Path.of(arguments[0]))).asDoubleBuffer();
        int n = (int) Math.sqrt(entries.remaining());
        double[][] weights = new double[n][n];
        Arrays.stream(weights).forEach(entries::get);
        double[] seconds = new double[REPEATS];
        double sum = 0;
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            long start = System.nanoTime();
            int[] columns = new Hungarian().maximise(weights);
            seconds[repeat] = (System.nanoTime() - start) / 1e9;
            sum = IntStream.range(0, n)
                    .mapToDouble(row -> weights[row][columns[row]])
                    .sum();
        }
        Arrays.sort(seconds);
        System.out.println(seconds[REPEATS / 2] + " " + sum);
    }
}
