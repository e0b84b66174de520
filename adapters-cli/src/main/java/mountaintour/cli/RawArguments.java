package mountaintour.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import mountaintour.cli.console.StandardStreams;

/**
 * What must be known of the arguments before a parser is made, since making one is slow and starts
 * the log.
 *
 * @param words the arguments, with any command first: {@code -v X} is {@code X -v}, and {@code help
 *     X} is {@code X --help}
 * @param mayBeVerbose whether one of them looks like {@code --verbose}; the parser has the last
 *     word
 * @param asksForHelp whether one of them looks like {@code --help}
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

  /** The input to solve, if the arguments say no more than that. */
  Optional<String> soleInput() {
    int first = !words.isEmpty() && words.get(0).equals("solve") ? 1 : 0;
    String input = words.size() > first ? words.get(first) : StandardStreams.STANDARD;
    boolean isInput = input.equals(StandardStreams.STANDARD) || looksLikePath(input);
    return isInput && words.size() <= first + 1 ? Optional.of(input) : Optional.empty();
  }

  /** No command has a dot or a slash. */
  static boolean looksLikePath(String word) {
    return !word.startsWith("-") && (word.contains(".") || word.contains("/"));
  }
}
