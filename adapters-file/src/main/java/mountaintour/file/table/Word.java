package mountaintour.file.table;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The one table of the words that headings are made of. A spelling can have several meanings. */
enum Word {
  START("from origin orig source src start starting started begin beginning pickup boarding"),
  END("to destination dest dst target end ending ended finish final terminus dropoff"),
  DEPARTS(
      "departure departures depart departs departing departed dep dept leave leaves leaving std etd atd"),
  ARRIVES("arrival arrivals arrive arrives arriving arrived arr reach reaches sta eta ata"),
  PLACE(
      "station stn stop airport apt port harbour harbor pier camp place location loc terminal point city town"),
  CITY("city town"),
  CODE("code iata icao id"),
  NAME("name"),
  TIME("time times at clock hhmm timestamp datetime std sta etd eta atd ata"),
  SCHEDULED("scheduled schedule sched sch crs planned plan timetabled published std sta"),
  ACTUAL("actual act real estimated est expected predicted etd eta atd ata"),
  UTC("utc gmt zulu"),
  LOCAL("local lt"),
  ZONE("tz timezone"),
  OFFSET("offset diff difference change variation shift plus later next after"),
  OVERNIGHT("overnight"),
  DATE("date dates datum fecha"),
  DAY("day days weekday weekdays dow"),
  FREQUENCY("frequency freq"),
  MONTH("month"),
  YEAR("year"),
  DURATION("duration durations dur elapsed"),
  TRAVEL(
      "travel journey flight fl ride run trip block running transit total sailing crossing voyage"),
  HOURS("h hh hr hrs hour hours"),
  MINUTES("m mm min mins minute minutes mmss"),
  SECONDS("s sec secs second seconds"),
  VEHICLE("tour trip flight fl train service route bus line ferry run voyage"),
  NUMBER("no nr num number"),
  FILLER("of the in on and week runs operating operation operations operates op ops taken"),
  AIRBORNE("air airborne"),
  /** A column about more tours than the row's own. */
  FURTHER("return headway interval"),
  /** Any of these shows that a column is about something other than the timetable. */
  UNRELATED(
      "delay delays delayed late early updated update modified created added edited changed checked"
          + " verified reviewed inspected inspection printed issued issue retrieved scraped crawled"
          + " fetched recorded exported imported valid validity effective expires expiry until since"
          + " discontinued booking booked purchase sale search advance left fare price cost revenue"
          + " gate platform track lat lon lng latitude longitude country state region market seq blk"
          + " taxi wheels air halt dwell layover stopover wait waiting turnaround checkin distance div"
          + " maintenance birth opened built comment");

  private static final Pattern BOUNDARY =
      Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})");
  private static final Map<String, Set<Word>> MEANINGS = new HashMap<>();
  private static final int LONGEST_COMPOUND = 40;

  static {
    for (Word word : values()) {
      for (String spelling : word.spellings.split(" ", -1)) {
        MEANINGS.computeIfAbsent(spelling, key -> EnumSet.noneOf(Word.class)).add(word);
      }
    }
  }

  private final String spellings;

  Word(String spellings) {
    this.spellings = spellings;
  }

  /** A heading's words in lower case: {@code CRSDepTime} and {@code crsdeptime} both have three. */
  static List<String> split(String heading) {
    return BOUNDARY
        .splitAsStream(
            heading
                .replaceAll("(?i)time.zone", "timezone")
                .replaceAll("(?i)^stop.?(time|date)$", "end $1"))
        .filter(word -> !word.isEmpty())
        .map(word -> word.toLowerCase(Locale.ROOT))
        .flatMap(word -> compound(word).orElse(List.of(word)).stream())
        .toList();
  }

  /** Is empty for a word that is not in the table. */
  static Set<Word> meanings(String word) {
    return MEANINGS.getOrDefault(word, Set.of());
  }

  /** The known words that were run together to make this one, if there are such. */
  private static Optional<List<String>> compound(String text) {
    if (MEANINGS.containsKey(text)) {
      return Optional.of(List.of(text));
    }
    for (int cut = text.length() > LONGEST_COMPOUND ? 0 : text.length() - 2; cut >= 2; cut--) {
      String first = text.substring(0, cut);
      Optional<List<String>> rest =
          MEANINGS.containsKey(first) ? compound(text.substring(cut)) : Optional.empty();
      if (rest.isPresent()) {
        return Optional.of(Stream.concat(Stream.of(first), rest.get().stream()).toList());
      }
    }
    return Optional.empty();
  }
}
