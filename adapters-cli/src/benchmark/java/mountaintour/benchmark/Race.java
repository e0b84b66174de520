package mountaintour.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Times several shell commands in alternation, so that a change in the machine's speed affects all
 * of them equally.
 */
final class Race {
  private final Path folder;
  private final List<TimedCommand> entries = new ArrayList<>();
  private String preparation = "";

  Race(Path folder) {
    this.folder = folder;
  }

  /**
   * Adds a command that must print {@code answers}. If {@code answers} is empty, the output is not
   * checked.
   */
  TimedCommand add(String name, String command, String answers) {
    return add(name, command, printed -> answers.isEmpty() || printed.equals(answers));
  }

  private TimedCommand add(String name, String command, Predicate<String> outputCheck) {
    TimedCommand entry = new TimedCommand(name, command, outputCheck, new ArrayList<>());
    entries.add(entry);
    return entry;
  }

  /** Adds a command whose output must begin with {@code answer}. */
  TimedCommand addExpectingPrefix(String name, String command, String answer) {
    return add(name, command, printed -> printed.startsWith(answer));
  }

  /** Adds a command whose output must end with {@code answer}. */
  TimedCommand addExpectingSuffix(String name, String command, String answer) {
    return add(name, command, printed -> printed.endsWith(answer));
  }

  /** Sets a command that runs, untimed, before each round. */
  void setPreparation(String command) {
    preparation = command;
  }

  /**
   * Runs all commands once to warm the caches, and then for the given number of timed {@code
   * rounds}. The output of every run is checked.
   */
  List<TimedCommand> run(int rounds) throws IOException, InterruptedException {
    for (int round = 0; round <= rounds; round++) {
      time(preparation);
      for (TimedCommand entry : entries) {
        double seconds = time(entry.command());
        if (!entry.outputCheck().test(Files.readString(folder.resolve("stdout")))) {
          throw new IllegalStateException("wrong answers from " + entry.command());
        }
        if (round > 0) {
          entry.seconds().add(seconds);
        }
      }
    }
    return entries;
  }

  /**
   * Returns a shell command that runs {@code command} in the folder where the benchmark was
   * started.
   */
  static String inUserFolder(String command) {
    return "cd " + quoted(System.getProperty("user.dir")) + " && exec " + command;
  }

  static String inUserFolder(String command, Path input) {
    return inUserFolder(command) + " < " + quoted(input.toString());
  }

  static String quoted(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  private double time(String command) throws IOException, InterruptedException {
    Process process = start(command);
    long started = System.nanoTime();
    if (process.waitFor() != 0) {
      throw new IllegalStateException("in " + folder + ", this failed: " + command);
    }
    return (System.nanoTime() - started) / 1e9;
  }

  private Process start(String command) throws IOException {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", command).directory(folder.toFile());
    Files.deleteIfExists(folder.resolve("stdout"));
    shell.redirectOutput(folder.resolve("stdout").toFile());
    // Some peers print their progress, which should cost them as little as it can.
    return shell.redirectError(ProcessBuilder.Redirect.DISCARD).start();
  }
}
