package mountaintour.file.html.common;

import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.application.Printable;
import mountaintour.application.report.ForwardingNames;

/** Names cut to a length that fits a page, which may repeat each of them thousands of times. */
public final class ShortNames extends ForwardingNames {
  private static final int MAX_LENGTH = 120;

  private ShortNames(Names given) {
    super(given);
  }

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
    return shorten(super.camp(camp));
  }

  @Override
  public String tour(int tour) {
    return shorten(super.tour(tour));
  }

  @Override
  public String label(int tour) {
    return shorten(super.label(tour));
  }

  @Override
  public String caption() {
    return Printable.of(super.caption());
  }

  @Override
  public String title() {
    return Printable.of(super.title());
  }
}
