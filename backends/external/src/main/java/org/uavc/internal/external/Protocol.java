package org.uavc.internal.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;
import java.io.DataInput;
import java.io.IOException;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.uavc.backend.Backend;
import org.uavc.backend.Solution;
import org.uavc.ir.Cone;
import org.uavc.ir.ConicProgram;
import org.uavc.ir.SparseMatrix;

/**
 * The messages between uavc and {@code cvxpy_worker.py}. Numbers are big-endian, and a text or an
 * array follows its length. Each answer starts with a text that is empty unless the worker failed.
 */
final class Protocol {
  private Protocol() {}

  static byte[] describe(String solver) {
    return question("describe", solver).toByteArray();
  }

  static byte[] solve(String solver, ConicProgram program, double tolerance) {
    ByteArrayDataOutput out = question("solve", solver);
    SparseMatrix a = program.a();
    out.writeDouble(tolerance);
    write(out, program.c());
    write(out, program.b());
    write(out, a.rowStart());
    write(out, Arrays.copyOf(a.column(), a.entries()));
    write(out, Arrays.copyOf(a.value(), a.entries()));
    write(out, program.cones().stream().mapToInt(cone -> code(cone.kind())).toArray());
    write(out, program.cones().stream().mapToInt(Cone::size).toArray());
    return out.toByteArray();
  }

  static Backend.Info readInfo(DataInput in, String name) throws IOException {
    String version = readText(in);
    String description = readText(in);
    Set<Cone.Kind> cones = EnumSet.of(Cone.Kind.ZERO, Cone.Kind.NONNEGATIVE);
    if (in.readInt() != 0) {
      cones.add(Cone.Kind.SECOND_ORDER);
    }
    return new Backend.Info(name, version, description, cones, in.readDouble());
  }

  static Solution readSolution(DataInput in) throws IOException {
    Solution.Status status = Solution.Status.valueOf(readText(in));
    return new Solution(status, readDoubles(in), readDoubles(in), in.readInt(), readText(in));
  }

  static String readText(DataInput in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    return new String(bytes, UTF_8);
  }

  private static int code(Cone.Kind kind) {
    return switch (kind) {
      case ZERO -> 0;
      case NONNEGATIVE -> 1;
      case SECOND_ORDER -> 2;
    };
  }

  private static ByteArrayDataOutput question(String verb, String solver) {
    ByteArrayDataOutput out = ByteStreams.newDataOutput();
    for (String text : List.of(verb, solver)) {
      byte[] bytes = text.getBytes(UTF_8);
      out.writeInt(bytes.length);
      out.write(bytes);
    }
    return out;
  }

  private static void write(ByteArrayDataOutput out, double[] values) {
    out.writeInt(values.length);
    Arrays.stream(values).forEach(out::writeDouble);
  }

  private static void write(ByteArrayDataOutput out, int[] values) {
    out.writeInt(values.length);
    Arrays.stream(values).forEach(out::writeInt);
  }

  private static double[] readDoubles(DataInput in) throws IOException {
    double[] values = new double[in.readInt()];
    for (int i = 0; i < values.length; i++) {
      values[i] = in.readDouble();
    }
    return values;
  }
}
