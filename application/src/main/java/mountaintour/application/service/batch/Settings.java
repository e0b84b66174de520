package mountaintour.application.service.batch;

import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import mountaintour.application.Plugin;
import mountaintour.application.ReadOptions;
import mountaintour.application.Selection;
import mountaintour.application.SolveOptions;
import mountaintour.application.digest.UnambiguousText;

/** The options and plug-ins of a batch as one text, which differs whenever one of them does. */
final class Settings {
  private Settings() {}

  static String of(SolveOptions options, List<Plugin> plugins) {
    ReadOptions read = options.read();
    return UnambiguousText.of(
        List.of(
            List.of(options.format(), options.workLimit(), options.byteOrderMark()),
            List.of(read.format(), read.encoding().map(Charset::name), read.strict()),
            Stream.of(Selection.Choice.values())
                .map(choice -> value(read.selection(), choice))
                .toList(),
            options.question().key(),
            plugins.stream().map(Plugin::version).sorted().toList()));
  }

  private static Object value(Selection selection, Selection.Choice choice) {
    return switch (choice) {
      case COLUMNS ->
          List.of(
              List.copyOf(selection.columns().keySet()), List.copyOf(selection.columns().values()));
      case SHEET -> selection.sheets();
      case SKIP_BAD_ROWS -> selection.skipsBadRows();
      case DATE -> selection.date();
      case WEEK -> selection.isWeek();
      case ALL_DATES -> selection.isAllDates();
      case ROUTE -> selection.routes();
      case MODE -> selection.modes();
      case LAYOUT -> selection.layout();
      case WITHIN, PER -> "in the question";
    };
  }
}
