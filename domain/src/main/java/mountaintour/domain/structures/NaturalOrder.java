package mountaintour.domain.structures;

/**
 * Compares names in the order that people expect. Sequences of digits are compared as numbers, so
 * "Line 2" comes before "Line 10", and names that begin with a digit come before all others.
 */
public final class NaturalOrder {
  private NaturalOrder() {}

  /**
   * Compares two names as a {@link java.util.Comparator} does. Returns 0 only if they are equal
   * strings, so "01" and "1" are distinct.
   */
  public static int compare(String a, String b) {
    int order = Boolean.compare(digitsEnd(a, 0) == 0, digitsEnd(b, 0) == 0);
    int i = 0;
    int j = 0;
    while (order == 0 && i < a.length() && j < b.length()) {
      int endA = digitsEnd(a, i);
      int endB = digitsEnd(b, j);
      boolean bothNumbers = endA > i && endB > j;
      order =
          bothNumbers
              ? compareNumbers(significantDigits(a, i, endA), significantDigits(b, j, endB))
              : Character.compare(a.charAt(i), b.charAt(j));
      i = bothNumbers ? endA : i + 1;
      j = bothNumbers ? endB : j + 1;
    }
    order = order != 0 ? order : Integer.compare(a.length() - i, b.length() - j);
    return order != 0 ? order : a.compareTo(b);
  }

  private static int compareNumbers(String a, String b) {
    return a.length() != b.length() ? Integer.compare(a.length(), b.length()) : a.compareTo(b);
  }

  /**
   * Returns the digits of {@code text} from {@code start} to {@code end}, without leading zeros.
   */
  private static String significantDigits(String text, int start, int end) {
    int first = start;
    while (first < end && text.charAt(first) == '0') {
      first++;
    }
    return text.substring(first, end);
  }

  private static int digitsEnd(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }
}
