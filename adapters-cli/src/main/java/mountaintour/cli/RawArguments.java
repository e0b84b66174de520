package mountaintour.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import mountaintour.cli.console.StandardStreams;

/**
 * The command-line arguments, and what a quick look at them shows before they are fully parsed. The
 * program needs to know early whether the user wants verbose logging or help, because the logging
 * and the parser are set up accordingly.
 *
 * @param words the arguments, with the command moved to the front in two cases: {@code -v fleet}
 *     becomes {@code fleet -v}, and {@code help fleet} becomes {@code fleet --help}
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
   * Returns whether {@code word} is clearly a file path, rather than an option or a command. Such a
   * word contains a dot or a slash, and does not start with a hyphen.
   */
  static boolean looksLikePath(String word) {
    return !word.startsWith("-") && (word.contains(".") || word.contains("/"));
  }
}
