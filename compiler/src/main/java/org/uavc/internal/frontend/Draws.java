package org.uavc.internal.frontend;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.uavc.internal.stations.formats.NumberArray;

/** The laws of chance. The order and the generator of their draws are part of the language. */
public enum Draws {
  COMPLEX_NORMAL,
  NORMAL,
  UNIFORM;

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static List<String> words() {
    return Stream.of(values()).map(Draws::word).toList();
  }

  /**
   * Returns the doubles in 0 .. 1 for a seed and a name, so that no two names share their draws.
   */
  static DoubleSupplier stream(long seed, String name) {
    CRC32 code = new CRC32();
    code.update(name.getBytes(StandardCharsets.UTF_8));
    return new SplittableRandom((seed << Integer.SIZE) + code.getValue())::nextDouble;
  }

  /** Draws so many values. StrictMath makes them the same on every machine. */
  NumberArray draw(int count, DoubleSupplier uniform) {
    double[] real = new double[count];
    double[] imaginary = new double[this == COMPLEX_NORMAL ? count : 0];
    for (int i = 0; i < count; i++) {
      real[i] = uniform.getAsDouble();
      if (this != UNIFORM) {
        double modulus = Math.sqrt(-StrictMath.log1p(-real[i]));
        double angle = 2 * Math.PI * uniform.getAsDouble();
        real[i] = (this == NORMAL ? Math.sqrt(2) : 1) * (modulus * StrictMath.cos(angle));
        if (this == COMPLEX_NORMAL) {
          imaginary[i] = modulus * StrictMath.sin(angle);
        }
      }
    }
    return new NumberArray(List.of(count), real, imaginary);
  }
}
