package mountaintour.file.html.common;

import mountaintour.application.Case;
import mountaintour.application.Names;
import mountaintour.application.Printable;
import mountaintour.application.report.ForwardingNames;

/**
 * Wraps the names of a timetable's camps and tours, and truncates long names and labels. The HTML
 * page may repeat each name thousands of times, so long names would make the page huge.
 */
public final class TruncatedNames extends ForwardingNames {
  private static final int MAX_LENGTH = 120;

  private TruncatedNames(Names delegate) {
    super(delegate);
  }

  /**
   * Returns a copy of {@code solved} in which long camp names, tour names and labels are truncated.
   */
  public static Case applyTo(Case solved) {
    return new Case(
        solved.number(),
        solved.timetable(),
        solved.unit(),
        new TruncatedNames(solved.names()),
        solved.numbered(),
        solved.warnings());
  }

  /**
   * Makes {@code text} fit for display: replaces its control characters, and cuts it off with an
   * ellipsis after {@link #MAX_LENGTH} characters.
   */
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
  public String blockId(int tour) {
    return truncate(super.blockId(tour));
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
