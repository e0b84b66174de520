package mountaintour.application;

/** Makes users' text safe to show on a terminal. */
public final class Printable {
  private static final int MAX_QUOTED_LENGTH = 80;

  private Printable() {}

  /** The text on one line, with U+FFFD for each character that would control the display. */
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

  /** The text in single quotes, cut short if it would swamp a message. */
  public static String quoted(String text) {
    return "'"
        + (text.length() > MAX_QUOTED_LENGTH ? text.substring(0, MAX_QUOTED_LENGTH) + "..." : text)
        + "'";
  }

  /** Whether a character is a control code, a line separator or changes the text's direction. */
  public static boolean isControl(int c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
