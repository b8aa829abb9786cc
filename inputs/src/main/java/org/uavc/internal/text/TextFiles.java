package org.uavc.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;

/** Reads text files as editors and spreadsheets save them. */
public final class TextFiles {
  public static final int MAX_BYTES = 8 << 20;

  /** Text written twice through Windows' text mode ends its lines in CR CR LF. */
  private static final Pattern LINE_END = Pattern.compile("\r\r\n|\r\n|[\r\\x85\\u2028\\u2029]");

  private static final Pattern PILE_OF_MARKS = Pattern.compile("\\p{M}{32}");

  private TextFiles() {}

  /** Reads a file; {@code blame} is where it was asked for. */
  public static TextFile read(Path path, Span blame) {
    return decode(bytes(path, blame), path.toString(), null);
  }

  /** Decodes the content of a file, in the given encoding unless it is marked with another. */
  public static TextFile decode(byte[] bytes, String name, @Nullable Charset encoding) {
    return decode(bytes, name, encoding, MAX_BYTES);
  }

  /** The same, for a kind of file with a limit of its own. */
  public static TextFile decode(byte[] bytes, String name, @Nullable Charset encoding, int most) {
    BinaryFormats.refuse(bytes, name);
    Encodings.Decoded decoded = Encodings.decode(bytes, encoding);
    TextFile file = of(decoded.text(), name, most);
    BinaryFormats.refuseZeros(file);
    int broken = decoded.damaged() ? file.text().indexOf(Encodings.REPLACEMENT) : -1;
    if (broken >= 0) {
      throw new DiagnosticException(
          Diagnostic.error(
                  "bad-encoding",
                  file.span(broken, 1),
                  "these bytes are not valid " + decoded.encoding())
              .withHelp("the file may be cut short or in another encoding; save it as UTF-8"));
    }
    if (decoded.firstGuess() < 0) {
      return file;
    }
    int offset = tidy(decoded.text().substring(0, decoded.firstGuess())).length();
    Diagnostic guess =
        Diagnostic.warning(
                "code-page",
                file.span(offset, 1),
                "the file is not UTF-8, so it was read in the code page " + decoded.encoding())
            .withHelp(
                "if letters look wrong, save it as UTF-8; a station file also takes"
                    + " { encoding = \"windows-1250\" } or the like");
    return new TextFile(name, file.text(), List.of(guess));
  }

  /** Returns a file as release 1 decoded it, if its code page is now guessed differently. */
  public static Optional<TextFile> formerReading(byte[] bytes, TextFile file) {
    return file.warnings().isEmpty()
        ? Optional.empty()
        : Optional.of(new TextFile(file.name(), tidy(Encodings.formerly(bytes)), List.of()))
            .filter(former -> !former.text().equals(file.text()));
  }

  /** Gives text that came from no file the same care. */
  public static TextFile of(String text, String name) {
    return of(text, name, MAX_BYTES);
  }

  private static TextFile of(String text, String name, int most) {
    if (text.length() > most) {
      throw tooLarge(name, Span.wholeFile(name), most);
    }
    return new TextFile(name, tidy(text), List.of());
  }

  /** Finds a file that another one names, with either kind of slash. */
  public static Path resolve(Path folder, String written, Span blame) {
    try {
      Path path = folder.resolve(written);
      return Files.exists(path) ? path : folder.resolve(written.replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw new DiagnosticException(
          Diagnostic.error("bad-path", blame, "this system cannot open a file of that name")
              .withHelp("use a UTF-8 locale, or rename the file with plain letters"));
    }
  }

  /** Joins letters with their accents, so that a name is the same however it was typed. */
  public static String composed(String text) {
    // No script piles up marks like this, and sorting them takes quadratic time.
    return PILE_OF_MARKS.matcher(text).find()
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFC);
  }

  private static String tidy(String text) {
    // Joined files hold byte-order marks midway, and DOS tools end a file with Ctrl-Z.
    String bare = text.replace("\uFEFF", "");
    int end = bare.length();
    while (end > 0 && bare.charAt(end - 1) == 0x1A) {
      end--;
    }
    String lines = LINE_END.matcher(bare.substring(0, end)).replaceAll("\n");
    return composed(lines);
  }

  /** Reads a file of any kind, within the limit on size. */
  public static byte[] bytes(Path path, Span blame) {
    return bytes(path, blame, MAX_BYTES);
  }

  /** Reads a file of at most so many bytes. */
  public static byte[] bytes(Path path, Span blame, int most) {
    if (Files.isDirectory(path)) {
      throw unreadable(path, blame, "it is a folder");
    }
    try (InputStream in = Files.newInputStream(path)) {
      byte[] bytes = in.readNBytes(most + 1);
      if (bytes.length > most) {
        throw tooLarge(path.toString(), blame, most);
      }
      return bytes;
    } catch (NoSuchFileException e) {
      Diagnostic missing = Diagnostic.error("missing-file", blame, "there is no file " + path);
      throw new DiagnosticException(
          lookalike(path)
              .map(name -> missing.withHelp("did you mean " + name + "?"))
              .orElse(missing));
    } catch (AccessDeniedException e) {
      throw unreadable(path, blame, "permission is denied");
    } catch (IOException e) {
      throw unreadable(path, blame, String.valueOf(e.getMessage()).replace(path + ": ", ""));
    }
  }

  /** Finds a neighbour that differs in letter case or by an extension, which Windows hides. */
  private static Optional<String> lookalike(Path path) {
    String wanted = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
    try (Stream<Path> files = Files.list(path.toAbsolutePath().resolveSibling("."))) {
      return files
          .limit(10_000)
          .map(file -> String.valueOf(file.getFileName()))
          .filter(name -> (name.toLowerCase(Locale.ROOT) + ".").startsWith(wanted + "."))
          .sorted()
          .findFirst();
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  private static DiagnosticException unreadable(Path path, Span blame, String cause) {
    return new DiagnosticException(
        Diagnostic.error("unreadable-file", blame, "cannot read " + path + ": " + cause));
  }

  private static DiagnosticException tooLarge(String name, Span blame, int most) {
    return new DiagnosticException(
        Diagnostic.error(
            "file-too-large",
            blame,
            name + " is too large: the limit on file size is " + (most >> 20) + " MiB"));
  }
}
