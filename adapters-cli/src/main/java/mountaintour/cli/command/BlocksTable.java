package mountaintour.cli.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import mountaintour.application.port.in.AssignBlocksUseCase;
import mountaintour.application.wording.Phrases;

/** What {@code blocks} prints: a row for each kind of day, and the sum over all dates. */
final class BlocksTable {
  private static final String ROW_FORMAT = "%4s  %7s  %-10s  %6s  %8s  %6s";

  private BlocksTable() {}

  static List<String> format(List<AssignBlocksUseCase.DayFigures> days) {
    List<String> lines = new ArrayList<>();
    lines.add(ROW_FORMAT.formatted("case", "dates", "first", "blocks", "vehicles", "fewest"));
    long totalDates = 0;
    long vehicleDays = 0;
    long fewestVehicleDays = 0;
    for (AssignBlocksUseCase.DayFigures day : days) {
      int dateCount = day.dates().size();
      lines.add(
          ROW_FORMAT.formatted(
              lines.size(),
              dateCount,
              day.dates().get(0),
              day.blocks(),
              day.vehicles(),
              day.fewest()));
      totalDates += dateCount;
      vehicleDays += dateCount * day.vehicles();
      fewestVehicleDays += dateCount * day.fewest();
    }
    String verdict =
        vehicleDays == fewestVehicleDays
            ? "the fewest"
            : String.format(
                Locale.ROOT,
                "%.1f%% above the fewest, %d",
                Math.ceil(1000.0 * (vehicleDays - fewestVehicleDays) / fewestVehicleDays) / 10,
                fewestVehicleDays);
    lines.add(
        "Over "
            + Phrases.count(totalDates, "date")
            + ", the ids need "
            + Phrases.count(vehicleDays, "vehicle-day")
            + ": "
            + verdict
            + ".");
    return lines;
  }
}
