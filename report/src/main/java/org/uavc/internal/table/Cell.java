package org.uavc.internal.table;

import org.jspecify.annotations.Nullable;

/** One value in a table. Text and numbers are kept apart, since only text can be a formula. */
public sealed interface Cell {
  Cell EMPTY = new TextCell("");

  /** Does something with each kind of cell. */
  interface CellVisitor<T> {
    T words(String words);

    T whole(long count);

    T real(double number);
  }

  <T> T accept(CellVisitor<T> visitor);

  /** Words or a name. */
  record TextCell(String value) implements Cell {
    @Override
    public <T> T accept(CellVisitor<T> visitor) {
      return visitor.words(value);
    }
  }

  /** A count. */
  record WholeCell(long value) implements Cell {
    @Override
    public <T> T accept(CellVisitor<T> visitor) {
      return visitor.whole(value);
    }
  }

  /** A finite measurement. */
  record RealCell(double value) implements Cell {
    @Override
    public <T> T accept(CellVisitor<T> visitor) {
      return visitor.real(value);
    }
  }

  static Cell of(String text) {
    return new TextCell(text);
  }

  static Cell of(long count) {
    return new WholeCell(count);
  }

  /** Returns the number's cell, which is empty if the number is not finite. */
  static Cell of(double number) {
    return Double.isFinite(number) ? new RealCell(number) : EMPTY;
  }

  static Cell ofNullable(@Nullable Double number) {
    return number == null ? EMPTY : of(number.doubleValue());
  }
}
