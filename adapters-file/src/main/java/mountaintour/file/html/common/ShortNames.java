package mountaintour.file.html.common;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.application.Position;
import mountaintour.application.Printable;
import mountaintour.application.PublishedBlocks;

/** Names cut to a length that fits a page, which may repeat each of them thousands of times. */
public record ShortNames(Names names) implements Names {
  private static final int MAX_LENGTH = 120;

  /** The same case, under short names. */
  public static Case of(Case solved) {
    return new Case(
        solved.number(),
        solved.timetable(),
        solved.unit(),
        new ShortNames(solved.names()),
        solved.numbered(),
        solved.warnings());
  }

  /** A user's text as the page shows it. */
  public static String shorten(String text) {
    return shorten(text, MAX_LENGTH);
  }

  public static String shorten(String text, int most) {
    if (text.length() <= most) {
      return Printable.of(text);
    }
    int end = Character.isLowSurrogate(text.charAt(most)) ? most - 1 : most;
    return Printable.of(text.substring(0, end)) + "…";
  }

  @Override
  public String camp(int camp) {
    return shorten(names.camp(camp));
  }

  @Override
  public String tour(int tour) {
    return shorten(names.tour(tour));
  }

  @Override
  public int shift(int tour) {
    return names.shift(tour);
  }

  @Override
  public String label(int tour) {
    return shorten(names.label(tour));
  }

  @Override
  public String caption() {
    return Printable.of(names.caption());
  }

  @Override
  public String title() {
    return Printable.of(names.title());
  }

  @Override
  public Optional<Position> position(int camp) {
    return names.position(camp);
  }

  @Override
  public OptionalInt colour(String feedRoute) {
    return names.colour(feedRoute);
  }

  @Override
  public List<LocalDate> dates() {
    return names.dates();
  }

  @Override
  public Optional<PublishedBlocks> published() {
    return names.published();
  }
}
