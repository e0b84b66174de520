package mountaintour.benchmark;

import java.util.List;

/**
 * A shell command in a race, and its times so far.
 *
 * @param answers what it must print; not checked if empty
 */
record Entry(String name, String command, String answers, List<Double> seconds) {
  double median() {
    List<Double> sorted = seconds.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  @Override
  public String toString() {
    return "%s: %.2f s".formatted(name, median());
  }
}
