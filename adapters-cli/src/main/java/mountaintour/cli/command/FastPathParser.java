package mountaintour.cli.command;

import java.io.File;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import mountaintour.cli.option.FastPathOptions;
import mountaintour.cli.option.OptionConverters;

/**
 * Parses the most common arguments of the {@code solve} and {@code fleet} commands without using
 * picocli. This saves time, since starting picocli takes longer than solving a small timetable. If
 * an argument is unsupported or invalid, this parser gives up and the caller falls back on picocli.
 */
public final class FastPathParser {
  private final AbstractSolveCommand command;
  private final FastPathOptions options;
  private final Deque<String> words;
  private boolean hasInput;
  private boolean hasOutput;

  private FastPathParser(AbstractSolveCommand command, List<String> words) {
    this.command = command;
    this.words = new ArrayDeque<>(words);
    options = new FastPathOptions(command.reading, command.planning, command.writing);
  }

  /**
   * Tries to set the options of {@code command} from {@code words}.
   *
   * @return true if the command is ready to run; false if picocli is needed, in which case the
   *     command may be partly filled in and must be discarded
   */
  public static boolean tryParse(AbstractCommand command, List<String> words) {
    return command instanceof AbstractSolveCommand solveCommand
        && new FastPathParser(solveCommand, words).parseAll();
  }

  private boolean parseAll() {
    boolean isSupported = true;
    while (isSupported && !words.isEmpty()) {
      isSupported = parse(words.remove());
    }
    return isSupported;
  }

  private boolean parse(String word) {
    if (isValue(word)) {
      command.input = new File(word);
      boolean isFirst = !hasInput;
      hasInput = true;
      return isFirst;
    }
    int equalsIndex = word.indexOf('=');
    if (equalsIndex > 0) {
      return parse(word.substring(0, equalsIndex), word.substring(equalsIndex + 1));
    }
    return options.trySet(word) || (!words.isEmpty() && parse(word, words.remove()));
  }

  private boolean parse(String name, String value) {
    if (!name.equals("-o") && !name.equals("--output")) {
      return isValue(value) && options.trySet(name, value);
    }
    command.output = new File(value);
    boolean isFirst = !hasOutput;
    hasOutput = true;
    return isFirst && isValue(value) && OptionConverters.canNameFile(value);
  }

  private static boolean isValue(String word) {
    return !word.isEmpty() && !word.startsWith("-");
  }
}
