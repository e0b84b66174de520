package mountaintour.cli.option;

import static mountaintour.cli.option.OptionConverters.toCharset;
import static mountaintour.cli.option.OptionConverters.toChoice;
import static mountaintour.cli.option.OptionConverters.toDate;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import javax.inject.Inject;
import mountaintour.application.Formats;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The command-line options that say how to read an input file. They give the format and the
 * encoding, and select the columns, rows, sheets, dates or GTFS routes to read.
 */
public final class InputOptions {
  @Option(
      names = "--input-format",
      paramLabel = "KIND",
      completionCandidates = InputFormatNames.class,
      description = "The input format: ${COMPLETION-CANDIDATES}. Default: detected.")
  @Nullable String format;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The input's encoding, such as windows-1252. Default: UTF-8 or UTF-16.")
  @Nullable String encoding;

  @Option(
      names = "--columns",
      paramLabel = "ROLE=HEADING",
      split = ",",
      description =
          "Assign roles to a table's columns, by heading or number, as in from=Von,to=3,arrival=none. Use from-to=Route if one column holds both ends, times=h.mm if 6.30 means 06:30, and times=minutes or times=seconds if times are counted from midnight.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--where",
      paramLabel = "COLUMN=VALUE",
      description =
          "Read only a table's rows with this value. An asterisk matches any text. Repeatable.")
  List<String> where = new ArrayList<>();

  @Option(
      names = "--layout",
      paramLabel = "LAYOUT",
      completionCandidates = LayoutNames.class,
      description = "A table's layout: ${COMPLETION-CANDIDATES}. Default: one row per tour.")
  @Nullable String layout;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The workbook sheet to read. Repeatable. Default: the first with a timetable.")
  List<String> sheets = new ArrayList<>();

  @Option(names = "--skip-bad-rows", description = "Leave out a table's bad rows, with a warning.")
  boolean skipBadRows;

  @Option(
      names = "--date",
      paramLabel = "DATE",
      description =
          "Read the tours of this date, such as 2025-04-28, and repeat them daily. Default for a feed: its busiest date.")
  @Nullable String date;

  @Option(
      names = "--week",
      paramLabel = "DATE",
      description = "Read the seven days from this date, and repeat them weekly.")
  @Nullable String week;

  @Option(names = "--all-dates", description = "Find a fleet for each kind of day in a feed.")
  boolean allDates;

  @Option(names = "--route", paramLabel = "NAME", description = "A feed route to read. Repeatable.")
  List<String> routes = new ArrayList<>();

  @Option(
      names = "--mode",
      paramLabel = "NAME",
      description = "A feed's mode to read, such as ferry, rail, bus, tram or subway. Repeatable.")
  List<String> modes = new ArrayList<>();

  @Option(names = "--fail-on-warning", description = "Fail if there is any warning.")
  boolean failOnWarning;

  private final Formats formats;

  @Inject
  public InputOptions(Formats formats) {
    this.formats = formats;
  }

  /**
   * Converts these command-line options to the application's {@link ReadOptions}.
   *
   * @throws IllegalArgumentException if a value is invalid, or two options conflict
   */
  public ReadOptions toReadOptions() {
    ReadOptions options = ReadOptions.DEFAULT;
    if (format != null) {
      options =
          options.withFormat(toChoice("--input-format", format, new InputFormatNames(formats)));
    }
    if (encoding != null) {
      options = options.withEncoding(toCharset("--encoding", encoding));
    }
    return options.withSelection(toSelection());
  }

  public boolean failsOnWarning() {
    return failOnWarning;
  }

  private Selection toSelection() {
    Selection.Builder selection = Selection.builder();
    for (String column : columns) {
      String[] sides = column.split("=", 2);
      if (sides.length < 2 || sides[1].isBlank()) {
        throw new IllegalArgumentException(
            "--columns: '" + column + "' is not in the form from=Origin");
      }
      selection.column(sides[0].strip().toLowerCase(Locale.ROOT), sides[1].strip());
    }
    for (String condition : where) {
      String[] sides = condition.split("=", 2);
      if (sides.length < 2 || sides[0].isBlank()) {
        throw new IllegalArgumentException(
            "--where: '" + condition + "' is not in the form line=7");
      }
      selection.where(sides[0].strip(), sides[1].strip());
    }
    if (date != null && week != null) {
      throw new IllegalArgumentException("give --date or --week, not both");
    } else if (date != null) {
      selection.date(toDate("--date", date));
    } else if (week != null) {
      selection.week(toDate("--week", week));
    }
    selection.sheets(sheets).skipBadRows(skipBadRows).allDates(allDates);
    if (layout != null) {
      selection.layout(toChoice("--layout", layout, new LayoutNames()));
    }
    for (String route : routes) {
      selection.route(route);
    }
    for (String mode : modes) {
      selection.mode(mode);
    }
    return selection.build();
  }

  /** The names that {@code --input-format} accepts, including those added by plug-ins. */
  public record InputFormatNames(Formats formats) implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return formats.readers().keySet().iterator();
    }
  }

  /** The names that {@code --layout} accepts. */
  static final class LayoutNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return List.of("stops-across", "stops-down", "calls").iterator();
    }
  }
}
