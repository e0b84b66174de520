package mountaintour.file.table.advice;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.draft.ReaderHints;
import mountaintour.file.table.header.Layout;

/**
 * Options to add to the user's.
 *
 * @param premise what must be true for them to be right, as a clause
 * @param columns what {@code --columns} takes, in order
 */
record SuggestedOptions(
    String premise,
    Optional<Layout> layout,
    Map<String, String> columns,
    Optional<LocalDate> date) {
  static final SuggestedOptions NONE =
      new SuggestedOptions("", Optional.empty(), Map.of(), Optional.empty());

  SuggestedOptions withLayout(Layout shape, String why) {
    return new SuggestedOptions(and(why), Optional.of(shape), columns, date);
  }

  SuggestedOptions withColumns(Map<String, String> more, String why) {
    Map<String, String> all = new LinkedHashMap<>(columns);
    all.putAll(more);
    return new SuggestedOptions(and(why), layout, all, date);
  }

  SuggestedOptions withDate(LocalDate day) {
    return new SuggestedOptions(premise, layout, columns, Optional.of(day));
  }

  /** What a table makes of the user's choices, with these added. */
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

  /** As in {@code if each row is a call at a stop, add --layout calls}. */
  String describe() {
    StringJoiner words = new StringJoiner(" ").add("if " + premise + ", add");
    layout.ifPresent(shape -> words.add("--layout " + shape.label()));
    if (!columns.isEmpty()) {
      words.add(columnsOption());
    }
    date.ifPresent(day -> words.add("--date " + day));
    return words.toString();
  }

  String columnsOption() {
    return columns.entrySet().stream()
        .map(column -> column.getKey() + "=" + column.getValue())
        .collect(Collectors.joining(",", "--columns ", ""));
  }

  private String and(String clause) {
    return premise.isEmpty() || clause.isEmpty() ? premise + clause : premise + " and " + clause;
  }
}
