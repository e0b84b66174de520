package mountaintour.cli.command;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import mountaintour.application.port.in.AssignBlocksUseCase;
import mountaintour.application.wording.Phrases;

/**
 * Formats the table of vehicle counts that the {@code blocks} command prints. Each row covers all
 * dates on which the GTFS feed has the same service, such as all ordinary weekdays. The last line
 * gives the total over all dates.
 */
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
      LocalDate first = day.dates().get(0);
      lines.add(
          ROW_FORMAT.formatted(
              lines.size(), dateCount, first, day.blocks(), day.vehicles(), day.fewest()));
      totalDates += dateCount;
      vehicleDays += dateCount * day.vehicles();
      fewestVehicleDays += dateCount * day.fewest();
    }
    String dates = Phrases.count(totalDates, "date");
    String needed = Phrases.count(vehicleDays, "vehicle-day");
    String verdict = compareWithFewest(vehicleDays, fewestVehicleDays);
    lines.add("Over " + dates + ", the ids need " + needed + ": " + verdict + ".");
    return lines;
  }

  private static String compareWithFewest(long needed, long fewest) {
    if (needed == fewest) {
      return "the fewest";
    }
    double percent = Math.ceil(1000.0 * (needed - fewest) / fewest) / 10;
    return String.format(Locale.ROOT, "%.1f%% above the fewest, %d", percent, fewest);
  }
}
