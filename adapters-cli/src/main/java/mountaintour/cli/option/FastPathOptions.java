package mountaintour.cli.option;

import java.util.HashSet;
import java.util.Set;

/**
 * Sets the most common command-line options without using picocli, which is slow to start. Each
 * option is set exactly as picocli would set it. Supporting a new option here is optional, because
 * a command line with an unsupported option falls back on picocli.
 */
public final class FastPathOptions {
  private static final Set<String> REPEATABLE = Set.of("--transfer", "--empty-runs", "--depot");

  private final InputOptions input;
  private final PlanningOptions planning;
  private final OutputOptions output;
  private final Set<String> seen = new HashSet<>();

  public FastPathOptions(InputOptions input, PlanningOptions planning, OutputOptions output) {
    this.input = input;
    this.planning = planning;
    this.output = output;
  }

  /**
   * Turns on the option {@code name}, which must be one that takes no value, such as {@code
   * --once}.
   *
   * @return true if the option was set; false if this class does not support it, or it was already
   *     given
   */
  public boolean trySet(String name) {
    switch (name) {
      case "--once" -> planning.once = true;
      case "--all-dates" -> input.allDates = true;
      default -> {
        return false;
      }
    }
    return seen.add(name);
  }

  /**
   * Sets the option {@code name} to {@code value}.
   *
   * @return true if the option was set; false if this class does not support the option or the
   *     value, or if an option that may be given only once is repeated
   */
  public boolean trySet(String name, String value) {
    String longName = name.equals("-f") ? "--format" : name;
    switch (longName) {
      case "--format" -> output.format = value;
      case "--date" -> input.date = value;
      case "--base" -> planning.base = value;
      case "--start" -> planning.start = value;
      case "--transfer" -> planning.transfers.add(value);
      case "--empty-runs" -> planning.emptyRuns.add(value);
      case "--per" -> planning.per = value;
      case "--depot" -> planning.depots.add(value);
      case "--objective" -> planning.objective = value;
      case "--shift" -> planning.maxShift = value;
      default -> {
        if (!name.equals("--within") || !value.matches("[0-9]{1,9}")) {
          return false;
        }
        planning.withinMetres = Integer.valueOf(value);
      }
    }
    return seen.add(longName) || REPEATABLE.contains(name);
  }
}
