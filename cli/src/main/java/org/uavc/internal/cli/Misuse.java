package org.uavc.internal.cli;

import com.google.common.collect.Maps;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.uavc.internal.syntax.Spelling;
import org.uavc.internal.units.Unit;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Words picocli's complaints about a command line, with a suggestion where one is close. */
final class Misuse {
  private Misuse() {}

  static void explain(Terminal terminal, ParameterException misuse) {
    CommandLine command = misuse.getCommandLine();
    Optional<String> suggestion = Optional.empty();
    if (misuse instanceof UnmatchedArgumentException extra && !extra.getUnmatched().isEmpty()) {
      String word = extra.getUnmatched().get(0);
      if (word.startsWith("-")) {
        String flag = word.replaceFirst("=.*", "");
        terminal.error("`" + name(command) + "` has no flag '" + flag + "'");
        suggestion =
            nearest(
                flag,
                Maps.filterValues(command.getCommandSpec().optionsMap(), it -> !it.hidden())
                    .keySet());
      } else if (command.getParent() == null) {
        terminal.error("there is no command '" + word + "'");
        suggestion =
            word.endsWith(".uav")
                ? Optional.of("uavc compile-and-solve " + word)
                : nearest(word, command.getHelp().subcommands().keySet());
      } else {
        terminal.error("`" + name(command) + "` did not expect '" + word + "'");
        if (Unit.named(word).isPresent()) {
          terminal.help("join a number to its unit, as in 30" + word + ", or quote the two");
          return;
        }
      }
    } else {
      terminal.error(reworded(misuse));
    }
    terminal.help(
        suggestion
            .map(word -> "did you mean '" + word + "'?")
            .orElse("see `" + name(command) + " --help`"));
  }

  /** Checks a flag's value against the choices that it has. */
  static String oneOf(String flag, String value, Collection<String> choices) {
    if (!choices.contains(value)) {
      throw new UsageException(
          flag
              + ": '"
              + value
              + "' is not one of "
              + String.join(", ", choices)
              + hint(value, choices));
    }
    return value;
  }

  /** Returns the end of a message about a wrong word: a question, or nothing. */
  static String hint(String value, Collection<String> choices) {
    return nearest(value, choices).map(word -> "; did you mean '" + word + "'?").orElse("");
  }

  private static String reworded(ParameterException misuse) {
    if (misuse instanceof MissingParameterException missing && !missing.getMissing().isEmpty()) {
      ArgSpec first = missing.getMissing().get(0);
      if (first.isPositional()) {
        return "`" + name(misuse.getCommandLine()) + "` needs a " + first.paramLabel() + " file";
      }
    }
    String message =
        String.valueOf(misuse.getMessage())
            .replaceFirst("^Invalid value for positional parameter [^(]*\\(([^)]*)\\):", "for $1,")
            .replaceFirst("^Missing required parameter for option '([^']*)'.*", "$1 needs a value")
            .replaceFirst("^Invalid value for option '([^']*)'( \\([^)]*\\))?:", "$1:")
            .replaceFirst(
                "^Value for option (option )?'([^']*)'.* should be in (\\S+) format.* but was (.*)",
                "$2: '$4' is not NAME=VALUE");
    return message.substring(0, 1).toLowerCase(Locale.ROOT) + message.substring(1);
  }

  private static String name(CommandLine command) {
    return command.getCommandSpec().qualifiedName();
  }

  /** A choice that is spelt nearly so, or else one that holds the word, as a longer name does. */
  private static Optional<String> nearest(String word, Collection<String> choices) {
    String bare = word.replaceFirst("^-+", "").toLowerCase(Locale.ROOT);
    List<String> spelt = choices.stream().filter(choice -> !choice.matches("-.")).toList();
    return Spelling.closest(word, spelt)
        .or(
            () ->
                spelt.stream()
                    .filter(choice -> bare.length() > 2 && choice.contains(bare))
                    .findFirst());
  }
}
