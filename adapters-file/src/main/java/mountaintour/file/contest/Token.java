package mountaintour.file.contest;

import static java.nio.charset.StandardCharsets.UTF_8;

/**
 * A reusable holder for one token (a number or word) of the input. It stores the token's line
 * number, its value if it is a number, and its first 32 bytes for use in error messages.
 */
final class Token {
  static final String BINARY_DATA_MESSAGE =
      "this is binary data, not text. Save a spreadsheet as .xlsx or CSV.";
  private static final long VALUE_CAP = 1L << 40;

  private final byte[] prefix = new byte[32];
  private int length;
  private long line;
  private long value;
  private boolean allDigits;
  private boolean binary;

  void begin(long lineNumber) {
    line = lineNumber;
    length = 0;
    value = 0;
    allDigits = true;
    binary = false;
  }

  void append(byte b) {
    if (b >= '0' && b <= '9') {
      value = Math.min(value * 10 + (b - '0'), VALUE_CAP);
    } else {
      allDigits = false;
      binary |= b >= 0 && b < ' ';
    }
    if (length < prefix.length) {
      prefix[length++] = b;
    }
  }

  long line() {
    return line;
  }

  int value() {
    return (int) value;
  }

  boolean isBinary() {
    return binary;
  }

  boolean isWithin(int min, int max) {
    return allDigits && value >= min && value <= max;
  }

  /**
   * Returns whether this token was probably meant as a number, even if it is not a valid one, such
   * as {@code -3} or {@code 1.5}.
   */
  boolean looksNumeric() {
    int first = length > 1 && (prefix[0] == '-' || prefix[0] == '+' || prefix[0] == '.') ? 1 : 0;
    return prefix[first] >= '0' && prefix[first] <= '9';
  }

  boolean looksLikeProse() {
    return length > 1 && Character.isLetter(prefix[0]) && Character.isLetter(prefix[1]);
  }

  boolean isCodeFence() {
    return text().startsWith("```") || text().startsWith("~~~");
  }

  String text() {
    return new String(prefix, 0, length, UTF_8) + (length == prefix.length ? "..." : "");
  }

  /**
   * Returns an error message that explains why this token is not a whole number from {@code min} to
   * {@code max}.
   *
   * @param subject what the token should have been, such as {@code the hour}
   */
  String describeMismatch(String subject, int min, int max) {
    if (binary) {
      return BINARY_DATA_MESSAGE;
    }
    String text = text();
    String found;
    if (allDigits) {
      found = value > Integer.MAX_VALUE ? text + ", which is too large" : text;
    } else if (text.matches("-[0-9]+")) {
      found = text + ", which is negative";
    } else if (text.matches("-?[0-9]*[.,][0-9]+")) {
      found = text + ", which has a decimal or grouping mark";
    } else {
      found = "'" + text + "', which is not a number";
    }
    return subject + " is " + found + "; expected a whole number from " + min + " to " + max;
  }
}
