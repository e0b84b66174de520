package mountaintour.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import mountaintour.application.port.in.AssignBlocksUseCase;
import mountaintour.application.wording.Phrases;

/** What {@code blocks} prints: a row for each kind of day, and the sum over all dates. */
final class BlocksTable {
  private static final String ROW = "%4s  %7s  %-10s  %6s  %8s  %6s";

  private BlocksTable() {}

  static List<String> lines(List<AssignBlocksUseCase.DayFigures> days) {
    List<String> lines = new ArrayList<>();
    lines.add(ROW.formatted("case", "dates", "first", "blocks", "vehicles", "fewest"));
    long dates = 0;
    long vehicles = 0;
    long fewest = 0;
    for (AssignBlocksUseCase.DayFigures day : days) {
      int count = day.dates().size();
      lines.add(
          ROW.formatted(
              lines.size(), count, day.dates().get(0), day.blocks(), day.vehicles(), day.fewest()));
      dates += count;
      vehicles += count * day.vehicles();
      fewest += count * day.fewest();
    }
    String verdict =
        vehicles == fewest
            ? "the fewest"
            : String.format(
                Locale.ROOT,
                "%.1f%% above the fewest, %d",
                Math.ceil(1000.0 * (vehicles - fewest) / fewest) / 10,
                fewest);
    lines.add(
        "Over "
            + Phrases.count(dates, "date")
            + ", the ids need "
            + Phrases.count(vehicles, "vehicle-day")
            + ": "
            + verdict
            + ".");
    return lines;
  }
}
