package mountaintour.file.plain;

import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.Set;

/**
 * Pads table cells so that the columns line up in a terminal, allowing for wide and zero-width
 * characters. The first column is aligned to the right, and the others to the left.
 */
final class ColumnAligner {
  private static final Set<UnicodeScript> WIDE_SCRIPTS =
      EnumSet.of(
          UnicodeScript.HAN, UnicodeScript.HANGUL, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA);

  private final int[] widths;

  ColumnAligner(String[] headings) {
    widths = new int[headings.length];
    widenToFit(headings);
  }

  void widenToFit(String[] cells) {
    for (int i = 0; i < widths.length; i++) {
      widths[i] = Math.max(widths[i], displayWidth(cells[i]));
    }
  }

  String formatLine(String[] cells) {
    StringBuilder line = new StringBuilder(128);
    int gap = 2 + widths[0] - displayWidth(cells[0]);
    for (int i = 0; i < widths.length; i++) {
      line.append(" ".repeat(gap)).append(cells[i]);
      gap = i == 0 ? 2 : 2 + widths[i] - displayWidth(cells[i]);
    }
    return line.append('\n').toString();
  }

  private static int displayWidth(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      width += c < 0x300 ? 1 : Character.isLowSurrogate(c) ? 0 : displayWidth(text.codePointAt(i));
    }
    return width;
  }

  private static int displayWidth(int c) {

    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean kanaMarkOrEmoji = (c >= 0x3000 && c <= 0x30ff) || (c >= 0x1f300 && c <= 0x1faff);
    return kanaMarkOrEmoji || WIDE_SCRIPTS.contains(UnicodeScript.of(c)) ? 2 : 1;
  }
}
