package org.uavc.internal.stations.formats;

import com.google.common.base.Suppliers;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.uavc.diagnostic.Span;
import org.uavc.internal.text.Cells;
import org.uavc.internal.text.Fault;
import org.uavc.internal.text.TextFile;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Cell;
import us.hebi.matlab.mat.types.Char;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Struct;

/**
 * Lays out MATLAB variables as tables: a matrix or a cell array as it is, a complex vector as x and
 * y, a struct array by its fields, and vectors of one length side by side under their names.
 */
final class MatVariables {
  /** More values than the largest table of stations has. */
  private static final int MOST_VALUES = 2_000_000;

  /** How far structs within structs are searched. */
  private static final int DEEPEST = 4;

  /** The widest matrix that is taken for stations unasked: id, x, y and z. */
  private static final int WIDEST = 4;

  private final String file;
  private final List<Sheet> sheets = new ArrayList<>();

  private MatVariables(String file) {
    this.file = file;
  }

  static List<Sheet> sheets(Map<String, Array> variables, String file) {
    MatVariables found = new MatVariables(file);
    found.addScope("", variables, 0);
    if (found.sheets.isEmpty()) {
      throw Fault.error(
          "no-stations",
          Span.wholeFile(file),
          "the MATLAB file holds no matrix, vectors or struct of positions",
          "save a plain matrix with two columns; for a table, use writetable");
    }
    return found.sheets;
  }

  /** Adds the variables of the file, or the fields of one struct. */
  private void addScope(String scope, Map<String, Array> variables, int depth) {
    Map<Integer, Map<String, Array>> vectors = new LinkedHashMap<>();
    variables.forEach(
        (key, array) -> {
          String path = scope.isEmpty() ? key : scope + "." + key;
          int length = vectorLength(array);
          if (length > 0) {
            vectors.computeIfAbsent(length, unused -> new LinkedHashMap<>()).put(key, array);
          }
          if (array instanceof Struct struct && struct.getNumElements() == 1 && depth < DEEPEST) {
            addScope(path, Maps.toMap(struct.getFieldNames(), struct::<Array>get), depth + 1);
          } else if (array.getNumDimensions() == 2 && array.getNumElements() > 1) {
            addArray(path, array);
          }
        });
    vectors.forEach(
        (length, columns) -> {
          if (columns.size() > 1) {
            String name = scope.isEmpty() ? String.join(",", columns.keySet()) : scope;
            add(
                name,
                length > 1,
                (long) length * columns.size(),
                () -> sideBySide(columns, length));
          }
        });
  }

  private void addArray(String name, Array array) {
    int size = array.getNumElements();
    int narrow = Math.min(array.getNumRows(), array.getNumCols());
    if (array instanceof Struct struct) {
      add(name, true, (long) size * struct.getFieldNames().size(), () -> byFields(struct));
    } else if (array instanceof Matrix matrix && matrix.isComplex()) {
      if (narrow == 1) {
        add(name, true, size, () -> complex(matrix));
      }
    } else if (array instanceof Matrix || array instanceof Cell) {
      boolean likely = narrow > 1 && (narrow <= WIDEST || array instanceof Cell);
      add(
          name,
          likely,
          size,
          () ->
              grid(
                  array.getNumRows(),
                  array.getNumCols(),
                  (row, column) -> element(array, row + column * array.getNumRows())));
    }
  }

  private void add(String name, boolean likely, long values, Supplier<List<List<String>>> rows) {
    String part = Sheet.partName(file, name);
    Supplier<TextFile> content =
        Suppliers.memoize(
            () -> {
              if (values > MOST_VALUES) {
                throw Containers.tooLarge(
                    part, "the variable holds more than " + MOST_VALUES + " values");
              }
              return MatFileReader.layOut(part, rows);
            });
    sheets.add(new Sheet(Cells.clean(name), likely && values <= MOST_VALUES, content));
  }

  private static List<List<String>> complex(Matrix vector) {
    return headed(
        List.of("x", "y"),
        vector.getNumElements(),
        (row, column) ->
            Sheet.figure(column == 0 ? vector.getDouble(row) : vector.getImaginaryDouble(row)));
  }

  private static List<List<String>> byFields(Struct struct) {
    List<String> fields = struct.getFieldNames();
    return headed(
        fields,
        struct.getNumElements(),
        (row, column) -> single(struct.get(fields.get(column), row)));
  }

  private static List<List<String>> sideBySide(Map<String, Array> vectors, int length) {
    List<Array> columns = List.copyOf(vectors.values());
    return headed(
        List.copyOf(vectors.keySet()), length, (row, column) -> element(columns.get(column), row));
  }

  /** The text of a cell, by its row and column. */
  private interface CellText {
    String at(int row, int column);
  }

  private static List<List<String>> headed(List<String> headings, int rows, CellText cell) {
    return grid(
        rows + 1,
        headings.size(),
        (row, column) -> row == 0 ? headings.get(column) : cell.at(row - 1, column));
  }

  private static List<List<String>> grid(int rows, int columns, CellText cell) {
    return IntStream.range(0, rows)
        .mapToObj(
            row -> IntStream.range(0, columns).mapToObj(column -> cell.at(row, column)).toList())
        .toList();
  }

  /** Returns the length of a list of numbers or names, or 0 for anything else. */
  private static int vectorLength(Array array) {
    boolean list = array instanceof Cell || (array instanceof Matrix matrix && !matrix.isComplex());
    if (array.getNumDimensions() != 2) {
      return 0;
    } else if (array instanceof Char) {
      return array.getNumRows();
    }
    return list && Math.min(array.getNumRows(), array.getNumCols()) == 1
        ? array.getNumElements()
        : 0;
  }

  private static String element(Array array, int index) {
    if (array instanceof Matrix matrix) {
      return Sheet.figure(
          matrix.getDouble(index % matrix.getNumRows(), index / matrix.getNumRows()));
    }
    return array instanceof Char text ? text.getRow(index) : single(((Cell) array).get(index));
  }

  /** Returns a name, a number or one position as the text of one cell; anything else is blank. */
  private static String single(Array array) {
    int length = vectorLength(array);
    if (array instanceof Cell
        || length == 0
        || length > 3
        || (array instanceof Char && length > 1)) {
      return "";
    }
    return length == 1
        ? element(array, 0)
        : "POINT (" + element(array, 0) + " " + element(array, 1) + ")";
  }
}
