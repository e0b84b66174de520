package mountaintour.cli.option;

import java.util.HashSet;
import java.util.Set;

/**
 * Sets the flags that most runs use, just as picocli would. Whatever it does not know is left to
 * picocli, so a new flag need not be here.
 */
public final class UsualFlags {
  private static final Set<String> REPEATABLE = Set.of("--transfer", "--empty-runs", "--depot");

  private final FormatFlags format;
  private final SelectionFlags selection;
  private final QuestionFlags asking;
  private final Set<String> given = new HashSet<>();

  public UsualFlags(FormatFlags format, InputFlags input) {
    this.format = format;
    selection = input.selection;
    asking = input.asking;
  }

  /** Tells whether the word was a flag without a value. */
  public boolean set(String name) {
    switch (name) {
      case "--once" -> asking.fleetFlags.once = true;
      case "--all-dates" -> selection.allDates.isGiven = true;
      default -> {
        return false;
      }
    }
    return given.add(name);
  }

  /** Tells whether the flag took the value. */
  public boolean set(String name, String value) {
    String longName = name.equals("-f") ? "--format" : name;
    switch (longName) {
      case "--format" -> format.name = value;
      case "--date" -> selection.date = value;
      case "--base" -> asking.routeFlags.base = value;
      case "--start" -> asking.routeFlags.start = value;
      case "--transfer" -> asking.transfers.rules.add(value);
      case "--empty-runs" -> asking.emptyRuns.ways.add(value);
      case "--per" -> asking.fleetFlags.per = value;
      case "--depot" -> asking.fleetFlags.depots.add(value);
      case "--shift" -> asking.shiftFlags.most = value;
      default -> {
        if (!name.equals("--within") || !value.matches("[0-9]{1,9}")) {
          return false;
        }
        asking.within = Integer.valueOf(value);
      }
    }
    return given.add(longName) || REPEATABLE.contains(name);
  }
}
