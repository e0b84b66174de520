package mountaintour.cli.option;

import java.util.HashSet;
import java.util.Set;

/**
 * Sets the most common options exactly as picocli would, for the parser that avoids loading
 * picocli. A command line with any other option is left to picocli, so a new option need not be
 * added here.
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
   * Sets an option that takes no value, such as {@code --once}.
   *
   * @return false if {@code name} is not a supported option of that kind, or was already given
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
   * @return false if the option or value is not supported here, or if the option was already given
   *     and is not repeatable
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
