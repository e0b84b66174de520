package mountaintour.file.table.advice;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.draft.ReaderHints;
import mountaintour.file.table.header.Layout;
import mountaintour.file.table.tour.ParsedTour;

/**
 * Command-line options that the user could add to make a rejected table readable.
 *
 * @param premise the condition under which these options are right, worded for the user, such as
 *     "the table has a row for each stop"; empty if the error message already offers the options
 * @param columns the entries of the {@code --columns} option, in order
 */
record SuggestedOptions(
    String premise,
    Optional<Layout> layout,
    Map<String, String> columns,
    Optional<LocalDate> date) {
  static final String TIMES = "times";
  static final SuggestedOptions NONE =
      new SuggestedOptions("", Optional.empty(), Map.of(), Optional.empty());

  static SuggestedOptions ofLayout(Layout layout, String premise) {
    return new SuggestedOptions(premise, Optional.of(layout), Map.of(), Optional.empty());
  }

  SuggestedOptions withColumns(Map<String, String> more, String clause) {
    Map<String, String> all = new LinkedHashMap<>(columns);
    all.putAll(more);
    String conjunction = premise.isEmpty() || clause.isEmpty() ? "" : " and ";
    return new SuggestedOptions(premise + conjunction + clause, layout, all, date);
  }

  /** Returns this suggestion once for each way of writing times as plain numbers. */
  List<SuggestedOptions> withNumericTimes() {
    return List.of(
        withColumns(Map.of(TIMES, "h.mm"), "6, 6.05 and 6.3 mean 06:00, 06:05 and 06:30"),
        withColumns(Map.of(TIMES, "minutes"), "times are minutes since midnight"),
        withColumns(Map.of(TIMES, "seconds"), "times are seconds since midnight"));
  }

  /**
   * Returns whether all of these options are new, so that none repeats or contradicts the user's.
   */
  boolean addsTo(Selection given) {
    return (layout.isPresent() || !columns.isEmpty())
        && Collections.disjoint(columns.keySet(), given.columns().keySet());
  }

  SuggestedOptions withDate(LocalDate day) {
    return new SuggestedOptions(premise, layout, columns, Optional.of(day));
  }

  /**
   * Combines these suggested options with the user's own {@code options}. The result includes only
   * the options that affect how a table is read.
   */
  Selection applyTo(ReadOptions options) {
    Selection given = options.selection();
    Selection.Builder selection = Selection.builder().skipBadRows(given.skipsBadRows());
    given.columns().forEach(selection::column);
    columns.forEach(selection::column);
    given.where().forEach((name, values) -> values.forEach(value -> selection.where(name, value)));
    layout.map(Layout::label).or(given::layout).ifPresent(selection::layout);
    given.date().or(() -> date).ifPresent(given.isWeek() ? selection::week : selection::date);
    ReaderHints.of(options).partColumn().ifPresent(selection::per);
    return selection.build();
  }

  /**
   * Returns this suggestion and its effect as a sentence, such as {@code If the table has a column
   * for each stop, add --layout stops-across; line 2 then reads Alder 07:10 to Birch 07:50}.
   *
   * @param first the first tour, as it is read with these options
   */
  String describe(ParsedTour first) {
    String options =
        layout.map(suggested -> " --layout " + suggested.label()).orElse("")
            + (columns.isEmpty() ? "" : " " + columnsOption())
            + date.map(day -> " --date " + day).orElse("");
    String tour =
        layout.equals(Optional.of(Layout.STOPS_DOWN)) ? "the first tour" : "line " + first.line();
    String offer =
        premise.isEmpty() ? "With" + options + ", " : "If " + premise + ", add" + options + "; ";
    return offer + tour + " then reads " + first.describe();
  }

  String columnsOption() {
    return columns.entrySet().stream()
        .map(column -> column.getKey() + "=" + column.getValue())
        .collect(joining(",", "--columns ", ""));
  }
}
