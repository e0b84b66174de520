package mountaintour.file.table;

import static mountaintour.file.table.Claim.Strength.LAST_RESORT;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import mountaintour.file.table.Claim.Strength;

/** The rules that say which columns a heading can be, given what its first cells hold. */
final class Claims {
  private static final Set<Column> TIMES =
      EnumSet.of(Column.DEPARTURE, Column.ARRIVAL, Column.DURATION);

  private final int position;
  private final Heading heading;
  private final List<String> cells;
  private final List<Claim> claims = new ArrayList<>();

  private Claims(int position, Heading heading, List<String> cells) {
    this.position = position;
    this.heading = heading;
    this.cells = cells;
  }

  static List<Claim> of(int position, Heading heading, List<String> cells) {
    Claims rules = new Claims(position, heading, cells);
    if (heading.listed().isPresent()) {
      rules.claimListed(heading.listed().get(), Strength.LISTED);
    } else if (heading.listedWithRemark().isPresent()
        && !heading.has(Word.DATE, Word.OFFSET, Word.ZONE)) {
      rules.claimListed(heading.listedWithRemark().get(), Strength.LISTED_WITH_REMARK);
    } else if (!heading.has(Word.UNRELATED, Word.FURTHER)
        && !(heading.isAboutLeaving() && heading.isAboutArriving())) {
      rules.claimByWords();
    }
    return rules.claims;
  }

  /** A listed heading means what it says, unless its cells plainly hold something else. */
  private void claimListed(Column column, Strength strength) {
    boolean time = column == Column.DEPARTURE || column == Column.ARRIVAL;
    if (time && holdsNames()) {
      claim(ofItsEnd(Column.FROM, Column.TO), Strength.SOME_WORDS);
      claim(column, LAST_RESORT);
    } else if ((time || column == Column.DAYS)
        && holds(Content.DATE)
        && cells.stream().noneMatch(cell -> cell.contains(":"))) {
      claim(ofItsEnd(Column.DATE, Column.ARRIVAL_DATE), Strength.WORDS);
    } else {
      claim(column, strength);
      if (time && cells.isEmpty()) { // its cells may yet turn out to be names
        claim(ofItsEnd(Column.FROM, Column.TO), LAST_RESORT);
      }
    }
  }

  private void claimByWords() {
    boolean hasEnd = heading.isAboutLeaving() || heading.isAboutArriving();
    if (heading.has(Word.OVERNIGHT) || (heading.has(Word.DAY) && heading.has(Word.OFFSET))) {
      claimIf(!heading.isAboutLeaving(), Column.DAYS_LATER);
    } else if (heading.has(Word.ZONE, Word.OFFSET)
        || (heading.has(Word.UTC) && holds(Content.OFFSET))) {
      claimOffset(hasEnd);
    } else if (heading.has(Word.DATE, Word.DAY, Word.FREQUENCY, Word.MONTH, Word.YEAR)
        && !heading.has(Word.TIME, Word.DURATION)) {
      claimCalendar(hasEnd);
    } else if (hasEnd) {
      claimAtAnEnd();
    } else {
      claimForTheWholeTour();
    }
  }

  private void claimOffset(boolean hasEnd) {
    if (heading.has(Word.ZONE, Word.UTC) || holds(Content.OFFSET)) {
      claim(
          hasEnd
              ? ofItsEnd(Column.DEPARTURE_OFFSET, Column.ARRIVAL_OFFSET)
              : Column.DEPARTURE_OFFSET);
    } else if (holds(Content.DAYS_LATER) || heading.has(Word.DATE)) {
      claimIf(!heading.isAboutLeaving(), Column.DAYS_LATER);
    } else {
      claimIf(
          hasEnd && !heading.hasUnknownWord(),
          ofItsEnd(Column.DEPARTURE_OFFSET, Column.ARRIVAL_OFFSET));
    }
  }

  private void claimCalendar(boolean hasEnd) {
    if (heading.hasUnknownWord()) {
      // Such as "day type". IgnoredColumns watches what is not taken here.
      claimIf(
          heading.has(Word.DAY, Word.FREQUENCY)
              && !heading.isAboutArriving()
              && holds(Content.DAYS),
          Column.DAYS);
    } else if (heading.has(Word.MONTH, Word.YEAR)) {
      Column part = heading.has(Word.MONTH) ? Column.MONTH : Column.YEAR;
      claimIf(
          !heading.isAboutArriving() && !(heading.has(Word.YEAR) && heading.has(Word.DAY)),
          heading.has(Word.DAY) ? Column.DAY_OF_MONTH : part);
    } else if (holds(Content.DATE)
        || holds(Content.TIME)
        || (heading.has(Word.DATE) && !holds(Content.DAYS))) {
      claimDate(hasEnd);
    } else {
      claimDays();
    }
  }

  private void claimDate(boolean hasEnd) {
    if (hasEnd && (cells.isEmpty() || holds(Content.TIME))) {
      claim(ofItsEnd(Column.DEPARTURE, Column.ARRIVAL), Strength.SOME_WORDS);
      claim(ofItsEnd(Column.DATE, Column.ARRIVAL_DATE), Strength.ACTUAL);
    } else {
      claim(ofItsEnd(Column.DATE, Column.ARRIVAL_DATE));
    }
  }

  private void claimDays() {
    if (heading.isAboutArriving()) {
      boolean counted =
          cells.stream().anyMatch(cell -> cell.matches("0|[-+(].*|(?i)next day|same day"));
      claim(
          counted || (cells.contains("") && holds(Content.NUMBER))
              ? Column.DAYS_LATER
              : Column.ARRIVAL_DAY);
    } else {
      // A frequency of 15 may be minutes, and of 7 flights a week.
      claimIf(
          heading.has(Word.DAY)
              || holds(Content.DAYS)
              || cells.stream()
                  .anyMatch(cell -> cell.matches("\\d{3,}") && Content.dayCount(cell) > 3),
          Column.DAYS);
    }
  }

  private void claimAtAnEnd() {
    Column place = ofItsEnd(Column.FROM, Column.TO);
    Column time = ofItsEnd(Column.DEPARTURE, Column.ARRIVAL);
    if (heading.has(Word.MINUTES) && !heading.has(Word.HOURS)) {
      claimIf(!heading.hasUnknownWord(), ofItsEnd(Column.DEPARTURE_MINUTE, Column.ARRIVAL_MINUTE));
    } else if (heading.has(Word.TIME, Word.HOURS) && !holdsNames()) {
      claimIf(!heading.has(Word.DURATION), time);
    } else if (heading.has(Word.PLACE, Word.CODE, Word.NAME)) {
      claim(place);
    } else if (!heading.hasUnknownWord() && !heading.has(Word.DURATION)) {
      boolean timed =
          heading.has(
              Word.DEPARTS, Word.ARRIVES, Word.SCHEDULED, Word.ACTUAL, Word.UTC, Word.LOCAL);
      boolean isTime = holds(Content.TIME) || (timed && !holdsNames());
      claim(isTime ? time : place);
      claim(isTime ? place : time, LAST_RESORT);
    }
  }

  private void claimForTheWholeTour() {
    boolean measured = heading.has(Word.TIME, Word.HOURS, Word.MINUTES, Word.SECONDS);
    if (heading.has(Word.DURATION) || (heading.has(Word.TRAVEL) && measured)) {
      claimIf(!heading.has(Word.PLACE), Column.DURATION);
    } else if (heading.weekday().isPresent()) {
      claim(Column.of(heading.weekday().get()));
    } else if (heading.hasUnknownWord()) {
      return;
    } else if ((heading.has(Word.SCHEDULED) && measured && holds(Content.NUMBER))
        || (heading.has(Word.TIME) && heading.has(Word.MINUTES) && !heading.has(Word.HOURS))) {
      claim(Column.DURATION);
    } else if (measured) {
      claim(heading.has(Word.MINUTES) ? Column.DEPARTURE_MINUTE : Column.DEPARTURE, LAST_RESORT);
    } else {
      claimIf(heading.has(Word.VEHICLE), Column.NAME);
    }
  }

  private Column ofItsEnd(Column leaving, Column arriving) {
    return heading.isAboutArriving() ? arriving : leaving;
  }

  private boolean holds(Content content) {
    return Content.mostly(cells) == content;
  }

  private boolean holdsNames() {
    return holds(Content.TEXT) && cells.stream().noneMatch(Stamp::isTime);
  }

  private void claimIf(boolean condition, Column column) {
    if (condition) {
      claim(column);
    }
  }

  private void claim(Column column) {
    claim(column, heading.hasUnknownWord() ? Strength.SOME_WORDS : Strength.WORDS);
  }

  private void claim(Column column, Strength reason) {
    Strength strength = reason;
    if (reason != LAST_RESORT && heading.has(Word.ACTUAL) && !heading.has(Word.SCHEDULED)) {
      strength = Strength.ACTUAL;
    } else if (reason != LAST_RESORT && heading.has(Word.SCHEDULED) && TIMES.contains(column)) {
      strength = Strength.SCHEDULED;
    }
    claims.add(new Claim(position, column, strength, preference(column)));
  }

  /** A code tells camps apart best, and UTC needs no offsets. Both ends then choose alike. */
  private int preference(Column column) {
    return switch (column) {
      case FROM, TO ->
          heading.has(Word.CITY) ? 3 : heading.has(Word.CODE) ? 0 : heading.has(Word.NAME) ? 2 : 1;
      case DEPARTURE, ARRIVAL ->
          heading.has(Word.DATE, Word.HOURS) ? 2 : heading.has(Word.UTC) ? 0 : 1;
      case DATE, ARRIVAL_DATE -> heading.has(Word.DEPARTS, Word.ARRIVES) ? 0 : 1;
      case NAME -> column.plainness(Heading.key(heading.text()));
      default -> 0;
    };
  }
}
