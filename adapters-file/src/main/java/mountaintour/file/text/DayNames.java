package mountaintour.file.text;

import static mountaintour.application.Printable.quoted;

import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Recognises the names of the days of the week, in English and some other languages. English names
 * may be abbreviated to two or more letters, but other names must be written in full. The names are
 * listed here because loading them from the JDK's locales would slow down start-up.
 */
final class DayNames {
  private static final List<String> FOREIGN_WEEKS =
      List.of(
          "montag dienstag mittwoch donnerstag freitag samstag sonntag",
          "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
          "mandag tirsdag onsdag torsdag fredag lørdag søndag",
          "måndag tisdag onsdag torsdag fredag lördag söndag",
          "lundi mardi mercredi jeudi vendredi samedi dimanche",
          "lunes martes miércoles jueves viernes sábado domingo",
          "lunes martes miercoles jueves viernes sabado domingo",
          "lunedì martedì mercoledì giovedì venerdì sabato domenica",
          "lunedi martedi mercoledi giovedi venerdi sabato domenica",
          "segundafeira terçafeira quartafeira quintafeira sextafeira sábado domingo",
          "segunda terça quarta quinta sexta sábado domingo",
          "月曜日 火曜日 水曜日 木曜日 金曜日 土曜日 日曜日",
          "星期一 星期二 星期三 星期四 星期五 星期六 星期日");
  private static final Map<String, DayOfWeek> BY_NAME = new HashMap<>();

  static {
    for (DayOfWeek day : DayOfWeek.values()) {
      String english = day.name().toLowerCase(Locale.ROOT) + "s";
      for (int length = 2; length <= english.length(); length++) {
        BY_NAME.put(english.substring(0, length), day);
      }
      for (String week : FOREIGN_WEEKS) {
        BY_NAME.put(week.split(" ", -1)[day.getValue() - 1], day);
      }
    }
  }

  private DayNames() {}

  /**
   * Returns the day that {@code word} names.
   *
   * @param word the name of a day, in lower case
   * @param text the whole text that contains {@code word}, for the error message
   * @throws IllegalArgumentException if {@code word} is not the name of a day
   */
  static DayOfWeek parse(String word, String text) {
    DayOfWeek day = BY_NAME.get(word.replace(".", "").replace(",", ""));
    if (day == null) {
      String where = word.equals(TimeText.normalise(text)) ? "" : " (in " + quoted(text) + ")";
      throw TimeText.parseError(word, "a day such as Mon, Mon-Fri, Sat Sun or daily" + where);
    }
    return day;
  }
}
