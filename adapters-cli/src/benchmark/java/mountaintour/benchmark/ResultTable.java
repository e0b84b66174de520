package mountaintour.benchmark;

import java.util.List;

/** Prints the benchmark's results as rows of a Markdown table. */
final class ResultTable {
  private ResultTable() {}

  static void printHeader() {
    System.out.println("| workload | median | compared with | ratio |\n|---|---|---|---|");
  }

  static void printSpeedup(TimedCommand entry, List<TimedCommand> others) {
    if (others.isEmpty()) {
      printTime(entry);
    }
    for (TimedCommand other : others) {
      if (entry.median() <= other.median()) {
        printRow(
            entry, other.toString(), "%.1f× as fast".formatted(other.median() / entry.median()));
      } else {
        printTimeRatio(entry, other);
      }
    }
  }

  static void printTimeRatio(TimedCommand entry, TimedCommand other) {
    printRow(entry, other.toString(), "%.1f× the time".formatted(entry.median() / other.median()));
  }

  static void printTime(TimedCommand entry) {
    printRow(entry, "", "");
  }

  private static void printRow(TimedCommand entry, String other, String ratio) {
    System.out.printf("| %s | %.2f s | %s | %s |%n", entry.name(), entry.median(), other, ratio);
  }
}
