package mountaintour.application;

/** Makes text from users' files safe to print on a terminal. */
public final class Printable {
  private static final int MAX_QUOTED_LENGTH = 80;

  private Printable() {}

  /**
   * Returns {@code text} with all {@linkplain #isControl control characters} replaced, so that it
   * prints on one line. White space such as a line break becomes a space, and any other control
   * character becomes U+FFFD.
   */
  public static String of(String text) {
    String safe = text;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isControl(c)) {
        safe = safe.replace(c, Character.isWhitespace(c) ? ' ' : '\ufffd');
      }
    }
    return safe;
  }

  /**
   * Returns {@code text} in single quotes, for use in a message. Text longer than 80 characters is
   * cut off and ends in {@code ...}.
   */
  public static String quoted(String text) {
    return "'"
        + (text.length() > MAX_QUOTED_LENGTH ? text.substring(0, MAX_QUOTED_LENGTH) + "..." : text)
        + "'";
  }

  /**
   * Returns whether the character {@code c} is a control code, a line separator, or a mark that
   * changes the direction of text.
   */
  public static boolean isControl(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
