package org.uavc.internal.stations.formats;

import com.google.common.base.Splitter;
import com.google.common.math.IntMath;
import com.google.common.primitives.UnsignedLong;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.uavc.diagnostic.Span;
import org.uavc.internal.text.Fault;

/**
 * Reads NumPy's {@code .npy} format, versions 1 to 3. No Java library reads its complex numbers.
 */
final class NpyReader {
  static final String SIGNATURE = "\u0093NUMPY";

  private static final String KIND = "NumPy file";
  private static final int LONGEST_HEADER = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=])(\\w)(\\d{0,9})['\"]");
  private static final Pattern ORDER = Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*True");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\dL, ]{0,200})\\)");

  private NpyReader() {}

  static NumberArray read(byte[] bytes, String name) {
    return Containers.open(name, KIND, () -> parse(bytes, name));
  }

  private static NumberArray parse(byte[] bytes, String name) throws IOException {
    ByteBuffer in = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    if (bytes.length < SIGNATURE.length() + 6) {
      throw new EOFException();
    }
    boolean first = in.get(SIGNATURE.length()) == 1;
    in.position(SIGNATURE.length() + 2);
    int length = first ? Short.toUnsignedInt(in.getShort()) : in.getInt();
    if (length < 0 || length > Math.min(LONGEST_HEADER, in.remaining())) {
      throw new EOFException();
    }
    String header = new String(bytes, in.position(), length, StandardCharsets.ISO_8859_1);
    in.position(in.position() + length);
    Matcher type = TYPE.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    String code = type.find() ? type.group(2) + type.group(3) : "";
    ToDoubleFunction<ByteBuffer> next = reader(code, name);
    if (!shape.find()) {
      throw new IOException("its header has no shape");
    }
    List<Integer> lengths =
        Splitter.on(',')
            .trimResults()
            .omitEmptyStrings()
            .splitToStream(shape.group(1).replace("L", ""))
            .map(Integer::valueOf)
            .toList();
    int count = lengths.stream().reduce(1, IntMath::saturatedMultiply);
    if ((long) count * Integer.parseInt(type.group(3)) > in.remaining()) {
      throw new EOFException();
    }
    ArrayFiles.checkCount(count, code.startsWith("c"), name);
    in.order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    double[] real = new double[count];
    double[] imaginary = new double[code.startsWith("c") ? count : 0];
    for (int i = 0; i < count; i++) {
      real[i] = next.applyAsDouble(in);
      if (imaginary.length > 0) {
        imaginary[i] = next.applyAsDouble(in);
      }
    }
    return ORDER.matcher(header).find()
        ? NumberArray.ofColumns(lengths, real, imaginary)
        : new NumberArray(lengths, real, imaginary);
  }

  private static ToDoubleFunction<ByteBuffer> reader(String code, String name) {
    return switch (code) {
      case "f8", "c16" -> ByteBuffer::getDouble;
      case "f4", "c8" -> ByteBuffer::getFloat;
      case "i8" -> in -> (double) in.getLong();
      case "i4" -> ByteBuffer::getInt;
      case "i2" -> ByteBuffer::getShort;
      case "i1", "b1" -> ByteBuffer::get;
      case "u8" -> in -> UnsignedLong.fromLongBits(in.getLong()).doubleValue();
      case "u4" -> in -> (double) Integer.toUnsignedLong(in.getInt());
      case "u2" -> in -> Short.toUnsignedInt(in.getShort());
      case "u1" -> in -> Byte.toUnsignedInt(in.get());
      default ->
          throw Fault.error(
              "data-format",
              Span.wholeFile(name),
              code.startsWith("O")
                  ? "the file holds pickled Python objects, which could run code and are not read"
                  : "the file holds records, text or a rare kind of number",
              "save one array of numbers, as in numpy.save(file, numpy.asarray(x, complex))");
    };
  }
}
