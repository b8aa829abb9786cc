package org.uavc.internal.export;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.Streams;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.uavc.internal.json.PlanJson;
import org.uavc.plan.Plan;
import us.hebi.matlab.mat.format.CharEncoding;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.MatFile;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

/**
 * A plan as one MATLAB struct, {@code plan}, with the fields of plan.json. Values are laid out as
 * MATLAB's {@code jsondecode} would, so a new field of the plan needs no code here. Complex values
 * are complex.
 */
public final class MatlabPlan {
  public static final String FILE_NAME = "plan.mat";

  /** MATLAB's limit on the length of a field's name. */
  private static final int LONGEST_FIELD = 63;

  private static final String IMAGINARY = "imaginary";

  private MatlabPlan() {}

  /** Returns a MAT-file of level 5. */
  public static byte[] write(Plan plan) {
    try (MatFile file = Mat5.newMatFile()) {
      file.addArray("plan", value(new ObjectMapper().readTree(PlanJson.write(plan))));
      // Compression may add a few bytes to what it cannot shrink.
      ByteBuffer bytes =
          ByteBuffer.allocate(Math.toIntExact(2 * file.getUncompressedSerializedSize()));
      try (Sink sink = Sinks.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN)) {
        file.writeTo(sink);
        return Arrays.copyOf(bytes.array(), (int) sink.position());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Array value(JsonNode node) {
    return switch (node.getNodeType()) {
      case OBJECT -> structs(List.of(node));
      case ARRAY -> list(ImmutableList.copyOf(node));
      case STRING -> text(node.asText());
      case NUMBER -> Mat5.newScalar(node.asDouble());
      case BOOLEAN -> Mat5.newLogicalScalar(node.asBoolean());
      case NULL, MISSING, BINARY, POJO -> Mat5.newMatrix(0, 0);
    };
  }

  /**
   * UTF-16 is the one form that Octave and SciPy both read right. SciPy fails on a letter that
   * takes two of its units, such as an emoji, so such letters are replaced.
   */
  private static Array text(String text) {
    String basic = text.replaceAll("[^\\x{0}-\\x{FFFF}]", "\uFFFD");
    return basic.isEmpty() ? Mat5.newChar(0, 0) : Mat5.newString(basic, CharEncoding.Utf16);
  }

  private static Array list(List<JsonNode> items) {
    if (items.isEmpty()) {
      return Mat5.newMatrix(0, 0);
    } else if (items.stream().allMatch(JsonNode::isObject)) {
      return structs(items);
    }
    List<JsonNode> numbers = new ArrayList<>();
    List<Integer> lengths = flatten(items, numbers);
    if (!lengths.isEmpty() && areNumbers(numbers)) {
      return matrix(lengths, numbers, List.of());
    }
    Cell cell = Mat5.newCell(items.size(), 1);
    for (int at = 0; at < items.size(); at++) {
      // An idle slot serves '', so that the whole list can be compared with strcmp.
      cell.set(at, items.get(at).isNull() ? text("") : value(items.get(at)));
    }
    return cell;
  }

  private static boolean areNumbers(List<JsonNode> items) {
    return items.stream().anyMatch(JsonNode::isNumber)
        && items.stream().allMatch(item -> item.isNumber() || item.isNull());
  }

  /**
   * Adds the leaves of nested lists, and returns the lists' lengths; nothing if they are ragged.
   */
  private static List<Integer> flatten(Iterable<JsonNode> items, List<JsonNode> leaves) {
    List<JsonNode> level = ImmutableList.copyOf(items);
    List<Integer> lengths = new ArrayList<>(List.of(level.size()));
    while (!level.isEmpty() && level.get(0).isArray()) {
      int length = level.get(0).size();
      if (level.stream().anyMatch(row -> !row.isArray() || row.size() != length)) {
        return List.of();
      }
      lengths.add(length);
      level = level.stream().flatMap(Streams::stream).toList();
    }
    leaves.addAll(level);
    return lengths;
  }

  /** The numbers come with the last axis varying fastest, and MATLAB keeps the first so. */
  private static Matrix matrix(
      List<Integer> lengths, List<JsonNode> real, List<JsonNode> imaginary) {
    int[] sizes = lengths.size() == 1 ? new int[] {lengths.get(0), 1} : Ints.toArray(lengths);
    Matrix matrix = imaginary.isEmpty() ? Mat5.newMatrix(sizes) : Mat5.newComplex(sizes);
    int[] place = new int[sizes.length];
    for (int i = 0; i < real.size(); i++) {
      for (int axis = sizes.length - 1, left = i; axis >= 0; left /= sizes[axis--]) {
        place[axis] = left % sizes[axis];
      }
      matrix.setDouble(place, real.get(i).asDouble(Double.NaN));
      if (!imaginary.isEmpty()) {
        matrix.setImaginaryDouble(place, imaginary.get(i).asDouble(Double.NaN));
      }
    }
    return matrix;
  }

  /** The {@code values} of a complex variable take in its {@code imaginary} parts. */
  private static Array field(JsonNode object, String key) {
    if (!key.equals("values") || !object.path(IMAGINARY).isArray()) {
      return value(object.path(key));
    }
    List<JsonNode> real = new ArrayList<>();
    List<JsonNode> imaginary = new ArrayList<>();
    flatten(object.path(IMAGINARY), imaginary);
    return matrix(flatten(object.path(key), real), real, imaginary);
  }

  /** Returns a struct array with every field that any of the objects has. */
  private static Struct structs(List<JsonNode> objects) {
    Set<String> keys = new LinkedHashSet<>();
    objects.forEach(object -> object.fieldNames().forEachRemaining(keys::add));
    if (objects.stream().anyMatch(object -> object.path(IMAGINARY).isArray())) {
      keys.remove(IMAGINARY);
    }
    Struct struct = Mat5.newStruct(objects.size(), 1);
    Set<String> taken = new HashSet<>();
    for (String key : keys) {
      String field = fieldName(key, taken);
      for (int at = 0; at < objects.size(); at++) {
        struct.set(field, at, field(objects.get(at), key));
      }
    }
    return struct;
  }

  /** A parameter may have any name, but a field only letters, digits and underscores. */
  private static String fieldName(String key, Set<String> taken) {
    String plain = key.replaceAll("\\W", "_").replaceFirst("^(?![A-Za-z])", "x");
    String field = Ascii.truncate(plain, LONGEST_FIELD, "");
    for (int number = 2; !taken.add(field); number++) {
      field = Ascii.truncate(plain, LONGEST_FIELD - ("_" + number).length(), "") + "_" + number;
    }
    return field;
  }
}
