package mountaintour.file.html.common;

import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.application.Printable;
import mountaintour.application.report.ForwardingNames;

/** Names cut to a length that fits a page, which may repeat each of them thousands of times. */
public final class TruncatedNames extends ForwardingNames {
  private static final int MAX_LENGTH = 120;

  private TruncatedNames(Names delegate) {
    super(delegate);
  }

  /** The same case, under short names. */
  public static Case applyTo(Case solved) {
    return new Case(
        solved.number(),
        solved.timetable(),
        solved.unit(),
        new TruncatedNames(solved.names()),
        solved.numbered(),
        solved.warnings());
  }

  /** A user's text as the page shows it. */
  public static String truncate(String text) {
    return truncate(text, MAX_LENGTH);
  }

  public static String truncate(String text, int maxLength) {
    if (text.length() <= maxLength) {
      return Printable.of(text);
    }
    int end = Character.isLowSurrogate(text.charAt(maxLength)) ? maxLength - 1 : maxLength;
    return Printable.of(text.substring(0, end)) + "…";
  }

  @Override
  public String camp(int camp) {
    return truncate(super.camp(camp));
  }

  @Override
  public String tour(int tour) {
    return truncate(super.tour(tour));
  }

  @Override
  public String label(int tour) {
    return truncate(super.label(tour));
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
