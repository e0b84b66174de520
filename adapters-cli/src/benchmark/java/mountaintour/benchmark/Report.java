package mountaintour.benchmark;

/** Prints the rows of the table. */
final class Report {
  private Report() {}

  static void header() {
    System.out.println(
        "| workload | median | compared with | ratio | target |\n|---|---|---|---|---|");
  }

  static void asFast(Entry entry, Entry other, String target) {
    row(
        entry,
        other.toString(),
        "%.1f× as fast".formatted(other.median() / entry.median()),
        target);
  }

  static void asLong(Entry entry, Entry other, String target) {
    row(
        entry,
        other.toString(),
        "%.2f× the time".formatted(entry.median() / other.median()),
        target);
  }

  static void alone(Entry entry, String target) {
    row(entry, "", "", target);
  }

  private static void row(Entry entry, String other, String ratio, String target) {
    System.out.printf(
        "| %s | %.2f s | %s | %s | %s |%n", entry.name(), entry.median(), other, ratio, target);
  }
}
