package mountaintour.file.table.header;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/**
 * A meaning that a word in a column heading can have. Each constant lists the words with that
 * meaning. A word can have several meanings: the airline abbreviation {@code std} means
 * "scheduled", "departs" and "time".
 */
public enum Term {
  ORIGIN("from origin orig source src"),
  DESTINATION("to destination dest dst target"),
  START("start starting started begin beginning pickup boarding"),
  END("end ending ended finish final terminus dropoff"),
  DEPARTS(
      "departure departures depart departs departing departed dep dept leave leaves leaving std etd atd"),
  ARRIVES("arrival arrivals arrive arrives arriving arrived arr reach reaches sta eta ata"),
  STATION("camp stop station airport port"),
  PLACE("stn apt harbour harbor pier place location loc terminal point"),
  CITY("city town"),
  CODE("code iata icao id"),
  NAME("name"),
  NUMBER("no nr num number"),
  SEQUENCE("seq sequence order index islno sno"),
  TIME("time times clock hhmm timestamp datetime std sta etd eta atd ata"),
  MIDNIGHT("midnight since after past"),
  AM_PM("ampm meridiem meridian"),
  SCHEDULED("scheduled schedule sched sch crs planned plan timetabled published std sta"),
  ACTUAL("actual act real estimated est expected predicted etd eta atd ata"),
  UTC("utc gmt zulu"),
  LOCAL("local lt"),
  ZONE("tz timezone"),
  OFFSET("offset"),
  LATER("diff difference change variation shift plus later next after"),
  OVERNIGHT("overnight"),
  DATE("date dates datum fecha"),
  DAY("day weekday dow"),
  DAYS("days weekdays"),
  OPERATES(
      "week wk runs operating operation operations operates op ops traffic type active served available flown sailings calendar pattern"),
  VALID("valid validity effective"),
  FREQUENCY("frequency freq"),
  MONTH("month"),
  YEAR("year"),
  DURATION("duration durations dur elapsed"),
  TRAVEL(
      "travel journey flight fl ride run trip block running transit total sailing crossing voyage"),
  HOURS("h hh hr hrs hour hours"),
  MINUTES("m mm min mins minute minutes mmss"),
  SECONDS("s sec secs second seconds"),
  TRIP("tour trip flight fl train run voyage journey"),
  LINE("service route bus line ferry"),
  FILLER("of the in on at and taken"),
  AIRBORNE("air airborne"),
  /**
   * Heading words which suggest that a row stands for more than one tour, such as a tour and its
   * return.
   */
  MORE_TOURS("return headway interval"),
  /** Words for a time or date that is not a tour's departure, arrival or duration. */
  OTHER_TIME(
      "delay delays delayed late early variance deviation last updated update modified created"
          + " added edited changed checked verified reviewed inspected inspection printed issued"
          + " issue retrieved scraped crawled fetched recorded exported imported expires expiry"
          + " until discontinued booking booked purchase sale search advance left taxi wheels halt"
          + " dwell layover stopover wait waiting turnaround checkin maintenance cleaning birth"
          + " opened built break rest pause lunch loading unloading charging connection"),
  /** Words for data that has no bearing on the timetable, such as fares and platforms. */
  UNRELATED(
      "fare price cost revenue gate platform track lat lon lng latitude longitude elevation"
          + " altitude country state region market blk distance dist km miles zone div"
          + " platforms tracks gates seats capacity classes cars coaches decks berths elev height climb"),
  REMARK("comment comments note notes remark remarks info description"),
  /** The term for every word that is not in the vocabulary. */
  UNKNOWN("");

  /** The terms that show a heading to be about the start or the end of a tour. */
  static final Set<Term> TOUR_ENDS = Set.of(ORIGIN, DESTINATION, START, END, DEPARTS, ARRIVES);

  private static final Map<String, Set<Term>> BY_SPELLING = new HashMap<>();

  static {
    for (Term term : values()) {
      for (String spelling : term.spellings.split(" ", -1)) {
        BY_SPELLING.computeIfAbsent(spelling, key -> EnumSet.noneOf(Term.class)).add(term);
      }
    }
  }

  private final String spellings;

  Term(String spellings) {
    this.spellings = spellings;
  }

  static Set<Term> forWord(String word) {
    return BY_SPELLING.getOrDefault(word, Set.of(UNKNOWN));
  }

  static boolean isKnown(String word) {
    return !forWord(word).contains(UNKNOWN);
  }

  /**
   * Returns the arrival counterpart of this departure term, such as {@code DESTINATION} for {@code
   * ORIGIN}. Returns this term itself if it has no counterpart.
   */
  Term atArrival() {
    return switch (this) {
      case ORIGIN -> DESTINATION;
      case START -> END;
      case DEPARTS -> ARRIVES;
      default -> this;
    };
  }
}
