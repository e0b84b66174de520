package mountaintour.file.table.advice;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.draft.ReaderHints;
import mountaintour.file.table.header.Layout;

/**
 * Command-line options that the user could add to make a rejected table readable.
 *
 * @param premise the condition under which these options are right, worded for the user, such as
 *     "the table has a row for each stop"
 * @param columns the entries of the {@code --columns} option, in order
 */
record SuggestedOptions(
    String premise,
    Optional<Layout> layout,
    Map<String, String> columns,
    Optional<LocalDate> date) {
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

  SuggestedOptions withDottedTimes() {
    return withColumns(Map.of("times", "h.mm"), "6, 6.05 and 6.3 mean 06:00, 06:05 and 06:30");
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
    layout.map(Layout::label).or(given::layout).ifPresent(selection::layout);
    given.date().or(() -> date).ifPresent(given.isWeek() ? selection::week : selection::date);
    ReaderHints.of(options).partColumn().ifPresent(selection::per);
    return selection.build();
  }

  /**
   * Returns this suggestion as a sentence for the user, such as {@code If the table has a row for
   * each stop, add --layout stops-down}.
   */
  String describe() {
    return "If "
        + premise
        + ", add"
        + layout.map(suggested -> " --layout " + suggested.label()).orElse("")
        + (columns.isEmpty() ? "" : " " + columnsOption())
        + date.map(day -> " --date " + day).orElse("");
  }

  String columnsOption() {
    return columns.entrySet().stream()
        .map(column -> column.getKey() + "=" + column.getValue())
        .collect(joining(",", "--columns ", ""));
  }
}
