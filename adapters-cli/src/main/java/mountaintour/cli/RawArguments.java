package mountaintour.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import mountaintour.cli.console.StandardStreams;

/**
 * The command-line arguments before parsing, with two facts that a quick scan finds in them. The
 * program needs these facts to set up logging and to choose a parser. It cannot ask picocli for
 * them, because picocli is slow to start and creating its commands initialises logging.
 *
 * @param words the arguments, with two forms rewritten so that the command comes first: {@code -v
 *     fleet} becomes {@code fleet -v}, and {@code help fleet} becomes {@code fleet --help}
 * @param mayBeVerbose whether any argument looks like {@code -v} or {@code --verbose}
 * @param asksForHelp whether any argument is {@code -h} or {@code --help}
 */
record RawArguments(List<String> words, boolean mayBeVerbose, boolean asksForHelp) {
  static RawArguments of(String... args) {
    List<String> words = new ArrayList<>(List.of(args));
    if (words.size() > 1
        && List.of("-v", "--verbose").contains(words.get(0))
        && !words.get(1).startsWith("-")) {
      Collections.swap(words, 0, 1);
    }
    if (!words.isEmpty() && words.get(0).equals("help")) {
      words.remove(0);
      words.add("--help");
    }
    boolean mayBeVerbose = false;
    boolean asksForHelp = false;
    for (String word : words) {
      boolean isShortOption = word.startsWith("-") && !word.startsWith("--");
      mayBeVerbose |= isShortOption ? word.contains("v") : word.startsWith("--verbose");
      asksForHelp |= word.equals("-h") || word.equals("--help");
    }
    return new RawArguments(words, mayBeVerbose, asksForHelp);
  }

  /**
   * Returns the input file if the arguments have the simple form {@code [solve] [FILE]}, with no
   * options. If {@code FILE} is omitted, the result is {@code -}, which means standard input.
   * Returns empty for all other arguments.
   */
  Optional<String> soleInput() {
    int first = !words.isEmpty() && words.get(0).equals("solve") ? 1 : 0;
    String input = words.size() > first ? words.get(first) : StandardStreams.STANDARD;
    boolean isInput = input.equals(StandardStreams.STANDARD) || looksLikePath(input);
    return isInput && words.size() <= first + 1 ? Optional.of(input) : Optional.empty();
  }

  /**
   * Returns whether {@code word} is clearly a file path. That is so if it contains a dot or a
   * slash, which no command name does, and does not start with a hyphen as options do.
   */
  static boolean looksLikePath(String word) {
    return !word.startsWith("-") && (word.contains(".") || word.contains("/"));
  }
}
