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
import mountaintour.file.table.header.TableShape;

/**
 * Options to add to the user's.
 *
 * @param premise what must be true for them to be right, as a clause
 * @param columns what {@code --columns} takes, in order
 */
record Amendment(
    String premise,
    Optional<TableShape> layout,
    Map<String, String> columns,
    Optional<LocalDate> date) {
  static final Amendment NONE = new Amendment("", Optional.empty(), Map.of(), Optional.empty());

  Amendment withLayout(TableShape shape, String why) {
    return new Amendment(and(why), Optional.of(shape), columns, date);
  }

  Amendment withColumns(Map<String, String> more, String why) {
    Map<String, String> all = new LinkedHashMap<>(columns);
    all.putAll(more);
    return new Amendment(and(why), layout, all, date);
  }

  Amendment withDate(LocalDate day) {
    return new Amendment(premise, layout, columns, Optional.of(day));
  }

  /** What a table makes of the user's choices, with these added. */
  Selection addedTo(ReadOptions options) {
    Selection given = options.selection();
    Selection.Builder selection = Selection.builder().skipBadRows(given.skipsBadRows());
    given.columns().forEach(selection::column);
    columns.forEach(selection::column);
    layout.map(TableShape::label).or(given::layout).ifPresent(selection::layout);
    given.date().or(() -> date).ifPresent(given.isWeek() ? selection::week : selection::date);
    ReaderHints.of(options).partColumn().ifPresent(selection::per);
    return selection.build();
  }

  /** As in {@code if each row is a call at a stop, add --layout calls}. */
  String inWords() {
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
