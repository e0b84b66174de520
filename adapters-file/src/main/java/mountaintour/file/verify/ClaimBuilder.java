package mountaintour.file.verify;

import java.util.BitSet;
import java.util.function.IntUnaryOperator;
import mountaintour.application.InputException;
import mountaintour.application.NamedTours;
import mountaintour.application.Printable;
import mountaintour.application.port.out.RouteReader.Claim;
import mountaintour.domain.structures.IntList;

/**
 * Collects the tour numbers of a route that the user wants the {@code verify} command to check. The
 * result is a {@link Claim}, which holds those numbers and says which timetable the route is for.
 * Once the route is certain to be invalid, further tours are ignored.
 */
final class ClaimBuilder {
  private static final int MAX_DIGITS = 9;

  private final long line;
  private final IntUnaryOperator tourCountOfCase;
  private final BitSet taken = new BitSet();

  private final IntList tours = new IntList();
  private int caseNumber;
  private boolean hasBadTour;

  ClaimBuilder(long line, IntUnaryOperator tourCountOfCase) {
    this.line = line;
    this.tourCountOfCase = tourCountOfCase;
  }

  void setCase(String text) throws InputException {
    caseNumber = parseNumber("case", text, 1);
  }

  boolean hasCase() {
    return caseNumber > 0;
  }

  void addTour(String text) throws InputException {
    int tour = parseNumber("tour", text, 0) - 1;
    if (isKnownInvalid()) {
      return;
    }
    tours.add(tour);
    hasBadTour = tour < 0 || tour >= NamedTours.MAX_TOURS || taken.get(tour);
    if (!hasBadTour) {
      taken.set(tour);
    }
  }

  /**
   * Returns whether the tours added so far already make the route invalid. That is so if a tour is
   * repeated, a tour number is out of range, or the route has more legs than the timetable has
   * tours.
   */
  boolean isKnownInvalid() {
    return hasBadTour || (hasCase() && tours.size() > tourCountOfCase.applyAsInt(caseNumber));
  }

  Claim build() {
    return new Claim(caseNumber, line, tours.toArray());
  }

  InputException error(String message) {
    return new InputException(line, message);
  }

  private int parseNumber(String kind, String text, int min) throws InputException {
    String word = text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    boolean isDigits =
        !word.isEmpty()
            && word.length() <= MAX_DIGITS
            && word.chars().allMatch(c -> c >= '0' && c <= '9');
    if (!isDigits || Integer.parseInt(word) < min) {
      throw error(Printable.quoted(word) + " is not a " + kind + " number");
    }
    return Integer.parseInt(word);
  }
}
