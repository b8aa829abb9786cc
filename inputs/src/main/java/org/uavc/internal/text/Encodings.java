package org.uavc.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Tells a file's encoding from its bytes. */
final class Encodings {
  static final char REPLACEMENT = 0xFFFD;

  private static final Pattern DECLARATION =
      Pattern.compile("\\s*<\\?xml[^>]*encoding=[\"']([A-Za-z][\\w.-]*)");

  /**
   * The outcome of decoding.
   *
   * @param damaged whether some bytes had no meaning, and were replaced
   * @param firstGuess where the first letter from an assumed code page stands, or -1
   */
  record Decoded(String text, String encoding, boolean damaged, int firstGuess) {}

  private Encodings() {}

  static Decoded decode(byte[] bytes, @Nullable Charset stated) {
    Charset marked = marked(bytes);
    Charset known = marked != null ? marked : stated;
    Charset charset = known != null ? known : UTF_8;
    Optional<String> text = strictly(bytes, charset);
    if (known == null && text.map(CodePages::mayBeChance).orElse(true)) {
      Optional<Charset> declared =
          declared(bytes).filter(named -> strictly(bytes, named).isPresent());
      if (declared.isPresent()) {
        return new Decoded(new String(bytes, declared.get()), declared.get().name(), false, -1);
      }
      return guess(bytes, CodePages.detect(bytes));
    }
    return new Decoded(
        text.orElseGet(() -> new String(bytes, charset)), charset.name(), text.isEmpty(), -1);
  }

  /** Decodes unmarked text as release 1 did, for the sake of the names that it gave. */
  static String formerly(byte[] bytes) {
    return strictly(bytes, UTF_8)
        .orElseGet(() -> guess(bytes, CodePages.formerGuess(bytes)).text());
  }

  /** Returns the encoding that XML declares. It is often stale, so valid UTF-8 overrules it. */
  private static Optional<Charset> declared(byte[] bytes) {
    Matcher declaration =
        DECLARATION.matcher(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
    return declaration.lookingAt()
            && Charset.isSupported(declaration.group(1))
            && !declaration.group(1).matches("(?i)utf.*")
        ? Optional.of(Charset.forName(declaration.group(1)))
        : Optional.empty();
  }

  /** Returns the encoding that a byte-order mark, or the zero bytes of UTF-16, give away. */
  private static @Nullable Charset marked(byte[] bytes) {
    if (startsWith(bytes, 0xFF, 0xFE, 0, 0) || startsWith(bytes, 0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    } else if (startsWith(bytes, 0xFF, 0xFE)) {
      return UTF_16LE;
    } else if (startsWith(bytes, 0xFE, 0xFF)) {
      return UTF_16BE;
    } else if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
      return UTF_8;
    }
    int[] zeros = new int[2];
    for (int at = 0; at < bytes.length; at++) {
      zeros[at % 2] += bytes[at] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most > bytes.length / 10 && most > 4 * Math.min(zeros[0], zeros[1])) {
      return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
    }
    return null;
  }

  /** Keeps what is UTF-8 in Western text, as rows get pasted together from different sources. */
  private static Decoded guess(byte[] bytes, Optional<Charset> other) {
    if (other.isPresent()) {
      String text = new String(bytes, other.get());
      return new Decoded(
          text, other.get().name(), false, CharMatcher.ascii().negate().indexIn(text));
    }
    Charset western = Charset.forName("windows-1252");
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer out = CharBuffer.allocate(bytes.length);
    int firstGuess = -1;
    while (decoder.decode(in, out, true).isError()) {
      firstGuess = firstGuess < 0 ? out.position() : firstGuess;
      out.put(new String(new byte[] {in.get()}, western));
    }
    return new Decoded(out.flip().toString(), western.name(), false, firstGuess);
  }

  static Optional<String> strictly(byte[] bytes, Charset charset) {
    try {
      return Optional.of(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
    } catch (CharacterCodingException e) {
      return Optional.empty();
    }
  }

  static boolean startsWith(byte[] bytes, int... prefix) {
    return bytes.length >= prefix.length
        && IntStream.range(0, prefix.length).allMatch(at -> bytes[at] == (byte) prefix[at]);
  }
}
