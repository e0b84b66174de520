package mountaintour.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import mountaintour.cli.console.StandardStreams;

/**
 * The command-line arguments, with the few facts about them that are needed before parsing.
 * Creating a parser is slow and initialises logging, so these facts are found by a quick scan.
 *
 * @param words the arguments, reordered so that any command comes first: {@code -v fleet} becomes
 *     {@code fleet -v}, and {@code help fleet} becomes {@code fleet --help}
 * @param mayBeVerbose whether an argument looks like {@code --verbose}; the parser decides later
 *     whether it really is that option
 * @param asksForHelp whether an argument is {@code -h} or {@code --help}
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
   * Returns the input to solve if the arguments have the form {@code [solve] [FILE]}, and otherwise
   * empty. A missing file is returned as {@code -}, which means standard input.
   */
  Optional<String> soleInput() {
    int first = !words.isEmpty() && words.get(0).equals("solve") ? 1 : 0;
    String input = words.size() > first ? words.get(first) : StandardStreams.STANDARD;
    boolean isInput = input.equals(StandardStreams.STANDARD) || looksLikePath(input);
    return isInput && words.size() <= first + 1 ? Optional.of(input) : Optional.empty();
  }

  /**
   * Returns whether {@code word} is clearly a path rather than an option or a command. No command's
   * name contains a dot or a slash.
   */
  static boolean looksLikePath(String word) {
    return !word.startsWith("-") && (word.contains(".") || word.contains("/"));
  }
}
