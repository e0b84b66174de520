package mountaintour.cli.option;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mountaintour.application.Selection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which part of a table, a workbook or a feed is the timetable. */
final class SelectionFlags {
  @Option(
      names = "--columns",
      paramLabel = "ROLE=HEADING",
      split = ",",
      description =
          "A table's columns, by heading or number: from=Von,to=3,arrival=none; also from-to=Route, times=h.mm.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--layout",
      paramLabel = "LAYOUT",
      completionCandidates = Layouts.class,
      description = "A table that has no row for each tour: ${COMPLETION-CANDIDATES}.")
  @Nullable String layout;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "A workbook's sheet; repeat for more. Default: the first with a timetable.")
  List<String> sheets = new ArrayList<>();

  @Option(names = "--skip-bad-rows", description = "Leave out a table's bad rows, with a warning.")
  boolean skipBadRows;

  @Option(
      names = "--date",
      paramLabel = "DATE",
      description = "Repeat this day's tours daily: 2025-04-28. A feed's default: its busiest.")
  @Nullable String date;

  @Option(
      names = "--week",
      paramLabel = "DATE",
      description = "Repeat the seven days from this date weekly.")
  @Nullable String week;

  @Mixin final AllDatesFlag allDates = new AllDatesFlag();

  @Option(
      names = "--route",
      paramLabel = "NAME",
      description = "Take this route of a feed; repeat for more.")
  List<String> routes = new ArrayList<>();

  @Option(
      names = "--mode",
      paramLabel = "NAME",
      description = "Take this mode of a feed: ferry, rail, bus, tram, subway, ...")
  List<String> modes = new ArrayList<>();

  /** Throws {@link IllegalArgumentException} for a value that will not do. */
  Selection selection() {
    Selection.Builder selection = Selection.builder();
    for (String column : columns) {
      String[] sides = column.split("=", 2);
      if (sides.length < 2 || sides[1].isBlank()) {
        throw new IllegalArgumentException("--columns: '" + column + "' is not like from=Origin");
      }
      selection.column(sides[0].strip().toLowerCase(Locale.ROOT), sides[1].strip());
    }
    if (date != null && week != null) {
      throw new IllegalArgumentException("give --date or --week, not both");
    }
    if (date != null) {
      selection.date(day("--date", date));
    }
    if (week != null) {
      selection.week(day("--week", week));
    }
    selection.sheets(sheets).skipBadRows(skipBadRows).allDates(allDates.isGiven);
    if (layout != null) {
      selection.layout(OptionValues.pick("--layout", layout, new Layouts()));
    }

    for (String route : routes) {
      selection.route(route);
    }
    for (String mode : modes) {
      selection.mode(mode);
    }
    return selection.build();
  }

  /** {@link LocalDate#parse} would load a hundred classes. */
  private static LocalDate day(String option, String text) {
    Matcher date = Pattern.compile("(\\d{4})(-?)(\\d\\d)\\2(\\d\\d)").matcher(text.strip());
    String refusal = option + ": '" + text + "' is not a date such as 2025-04-28";
    if (!date.matches()) {
      throw new IllegalArgumentException(refusal);
    }
    try {
      return LocalDate.of(
          Integer.parseInt(date.group(1)),
          Integer.parseInt(date.group(3)),
          Integer.parseInt(date.group(4)));
    } catch (DateTimeException e) {
      throw new IllegalArgumentException(refusal, e);
    }
  }

  static final class Layouts implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("stops-across", "stops-down", "calls").iterator();
    }
  }
}
