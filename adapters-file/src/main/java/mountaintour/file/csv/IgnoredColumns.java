package mountaintour.file.csv;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import mountaintour.application.InputException;
import mountaintour.file.text.TimeText;

/** Watches the columns that are not read, in case one says when the tours run. */
final class IgnoredColumns {
  private static final Pattern DAYS_LATER = Pattern.compile("\\+[1-9]");
  private static final int WORKING_DAYS = 5;

  private final Header header;
  private final List<Integer> ignored;
  // The columns that have held days in every row so far, and whether any row ran less than daily.
  private final Map<Integer, Boolean> holdingDays = new TreeMap<>();

  IgnoredColumns(Header header) {
    this.header = header;
    ignored = header.ignored();
    if (!header.has(Column.DAYS)) {
      ignored.forEach(position -> holdingDays.put(position, false));
    }
  }

  /** Throws {@link IllegalArgumentException} if the row's meaning would be lost. */
  void inspect(Row row) {
    for (int position : ignored) {
      String cell = row.cell(position);
      if (DAYS_LATER.matcher(cell).matches() && isAboutDays(position)) {
        throw new IllegalArgumentException(
            "'%s' in the column '%s' is not read; put it after the time, as in 00:10%1$s"
                .formatted(cell, header.heading(position)));
      }
      holdingDays.computeIfPresent(
          position,
          (key, weekly) -> {
            int days = dayCount(cell);
            return days == 0 ? null : weekly || days < 7;
          });
    }
  }

  /** Refuses a weekly timetable that would otherwise be solved as a daily one. */
  void requireNoDays(long line) throws InputException {
    for (Map.Entry<Integer, Boolean> column : holdingDays.entrySet()) {
      if (column.getValue()) {
        throw new InputException(
            line,
            "the column '"
                + header.heading(column.getKey())
                + "' holds days; call it 'days', or remove it if every tour runs daily");
      }
    }
    long named =
        ignored.stream().filter(position -> dayCount(header.heading(position)) == 1).count();
    if (named >= WORKING_DAYS && !header.has(Column.DAYS)) {
      throw new InputException(
          line, "there is a column for each day; put them in one called 'days', as in Mon-Fri");
    }
  }

  private boolean isAboutDays(int position) {
    return header.heading(position).toLowerCase(Locale.ROOT).contains("day");
  }

  /** Two letters alone are more likely a code, such as an airline's, than a day. */
  private static int dayCount(String text) {
    try {
      return text.length() < 3 ? 0 : TimeText.days(text).size();
    } catch (IllegalArgumentException e) {
      return 0;
    }
  }
}
