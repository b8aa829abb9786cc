package org.uavc.internal.mission;

/**
 * Which of the real numbers of an array, or of a complex value, a variable or a shown formula is.
 * They follow each other in the mission's lists, entry by entry, and the real part first.
 */
public record Component(Shape shape, boolean complex, int index) {
  /** A real number by itself. */
  public static final Component ALONE = new Component(Shape.NUMBER, false, 0);

  /** Returns how many real numbers the whole has. */
  public int count() {
    return shape.size() * (complex ? 2 : 1);
  }

  /** Returns the position of its entry in the array. */
  public int position() {
    return complex ? index / 2 : index;
  }

  public boolean isImaginary() {
    return complex && index % 2 == 1;
  }

  public boolean isAlone() {
    return !complex && shape.rank() == 0;
  }
}
