package mountaintour.benchmark;

import java.util.List;
import java.util.function.Predicate;

/**
 * A shell command that is being benchmarked, with the times measured so far.
 *
 * @param outputCheck tests whether the command's output is correct
 */
record TimedCommand(
    String name, String command, Predicate<String> outputCheck, List<Double> seconds) {
  TimedCommand withName(String other) {
    return new TimedCommand(other, command, outputCheck, seconds);
  }

  double median() {
    List<Double> sorted = seconds.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  @Override
  public String toString() {
    return "%s: %.2f s".formatted(name, median());
  }
}
