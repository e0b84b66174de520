package mountaintour.cli.command;

import java.io.File;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import mountaintour.cli.option.OutputFile;
import mountaintour.cli.option.UsualFlags;

/**
 * Reads the usual arguments of {@code solve} and {@code fleet} without picocli, which takes longer
 * to start than a town's fleet takes to find. It gives up on all others, and on any mistake.
 */
public final class UsualArguments {
  private final SolveAction action;
  private final UsualFlags flags;
  private final Deque<String> words;
  private boolean hasInput;
  private boolean hasOutput;

  private UsualArguments(SolveAction action, List<String> words) {
    this.action = action;
    this.words = new ArrayDeque<>(words);
    flags = new UsualFlags(action.format, action.solving);
  }

  /** Tells whether the command is now ready to run. If not, it is of no further use. */
  public static boolean give(Action command, List<String> words) {
    return command instanceof SolveAction action && new UsualArguments(action, words).takeAll();
  }

  private boolean takeAll() {
    boolean usual = true;
    while (usual && !words.isEmpty()) {
      usual = take(words.remove());
    }
    return usual;
  }

  private boolean take(String word) {
    if (isPlain(word)) {
      action.input = new File(word);
      boolean first = !hasInput;
      hasInput = true;
      return first;
    }
    int equals = word.indexOf('=');
    if (equals > 0) {
      return take(word.substring(0, equals), word.substring(equals + 1));
    }
    return flags.set(word) || (!words.isEmpty() && take(word, words.remove()));
  }

  private boolean take(String name, String value) {
    if (!name.equals("-o") && !name.equals("--output")) {
      return isPlain(value) && flags.set(name, value);
    }
    action.output = new File(value);
    boolean first = !hasOutput;
    hasOutput = true;
    return first && isPlain(value) && OutputFile.namesAFile(value);
  }

  private static boolean isPlain(String word) {
    return !word.isEmpty() && !word.startsWith("-");
  }
}
