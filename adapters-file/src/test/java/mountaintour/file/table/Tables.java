package mountaintour.file.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mountaintour.application.Case;
import mountaintour.application.EmptyRunOptions;
import mountaintour.application.InputException;
import mountaintour.application.Names;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.SolveOptions;
import mountaintour.application.Unit;
import mountaintour.domain.Tour;
import mountaintour.file.MountainTour;
import mountaintour.file.Run;

/**
 * Reads tables for tests. In a table, a tilde ends a line. Tours are shown as {@code from>to
 * day-hh:mm+duration}.
 */
final class Tables {
  private Tables() {}

  /** The tours as they are read, in input order, each with its day of the week. */
  static String tours(String table, String options) throws IOException, InputException {
    InputStream text = new ByteArrayInputStream(bytes(table));
    Case read = MountainTour.create().reading().read(text, readOptions(options), note -> {}).get(0);
    return IntStream.range(0, read.timetable().tours())
        .mapToObj(tour -> tour(read.timetable().tour(tour), read.names()))
        .collect(Collectors.joining(" "));
  }

  private static String tour(Tour tour, Names names) {
    return "%s>%s %d-%s+%s"
        .formatted(
            names.camp(tour.from()),
            names.camp(tour.to()),
            tour.departure() / 86_400 + 1,
            LocalTime.ofSecondOfDay(tour.departure() % 86_400),
            Unit.SECOND.readable(tour.duration()).replace(" ", ""));
  }

  static Run run(String table, String options) {
    return Run.of(
        bytes(table), SolveOptions.DEFAULT.withFormat("csv").withRead(readOptions(options)));
  }

  /**
   * The options are {@code date D}, {@code week D}, {@code base B} or {@code layout L}, and then
   * what --columns takes; {@code skip} skips bad rows, and {@code column:value} is --where.
   */
  static ReadOptions readOptions(String options) {
    String[] words = Objects.requireNonNullElse(options, "").split("[ ,]", -1);
    Selection.Builder selection = Selection.builder();
    ReadOptions read =
        words[0].equals("base") ? ReadOptions.DEFAULT.withBase(words[1]) : ReadOptions.DEFAULT;
    switch (words[0]) {
      case "date" -> selection.date(LocalDate.parse(words[1]));
      case "week" -> selection.week(LocalDate.parse(words[1]));
      case "layout" -> selection.layout(words[1]);
      default -> {}
    }
    selection.skipBadRows(List.of(words).contains("skip"));
    Stream.of(words)
        .map(word -> word.split("=", 2))
        .filter(sides -> sides.length == 2)
        .forEach(sides -> selection.column(sides[0], sides[1]));
    Stream.of(words)
        .map(word -> word.split(":", 2))
        .filter(sides -> sides.length == 2)
        .forEach(sides -> selection.where(sides[0], sides[1]));
    return read.withSelection(selection.build());
  }

  static List<String> warnings(String table, String options) {
    return run(table, options).notes().stream()
        .filter(note -> note.contains(": warning: "))
        .toList();
  }

  static Run fleet(String table, Selection selection) {
    return Run.of(
        bytes(table),
        SolveOptions.DEFAULT.withRead(
            ReadOptions.DEFAULT.withSelection(selection).withFleet(true)));
  }

  static List<String> notesWithEmptyRuns(String table, Selection selection) {
    ReadOptions read =
        ReadOptions.DEFAULT
            .withSelection(selection)
            .withEmptyRuns(EmptyRunOptions.NONE.withTours());
    return Run.of(bytes(table), SolveOptions.DEFAULT.withRead(read)).notes();
  }

  private static byte[] bytes(String table) {
    return table.replace('~', '\n').getBytes(UTF_8);
  }
}
