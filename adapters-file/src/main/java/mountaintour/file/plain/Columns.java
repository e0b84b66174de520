package mountaintour.file.plain;

import java.lang.Character.UnicodeScript;
import java.util.EnumSet;
import java.util.Set;

/** Aligns cells in columns as a terminal shows them. The first column is set to the right. */
final class Columns {
  private static final Set<UnicodeScript> WIDE =
      EnumSet.of(
          UnicodeScript.HAN, UnicodeScript.HANGUL, UnicodeScript.HIRAGANA, UnicodeScript.KATAKANA);

  private final int[] widths;

  Columns(String[] headings) {
    widths = new int[headings.length];
    fit(headings);
  }

  void fit(String[] cells) {
    for (int i = 0; i < widths.length; i++) {
      widths[i] = Math.max(widths[i], width(cells[i]));
    }
  }

  String line(String[] cells) {
    StringBuilder line = new StringBuilder(128);
    int gap = 2 + widths[0] - width(cells[0]);
    for (int i = 0; i < widths.length; i++) {
      line.append(" ".repeat(gap)).append(cells[i]);
      gap = i == 0 ? 2 : 2 + widths[i] - width(cells[i]);
    }
    return line.append('\n').toString();
  }

  private static int width(String text) {
    int width = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      width += c < 0x300 ? 1 : Character.isLowSurrogate(c) ? 0 : width(text.codePointAt(i));
    }
    return width;
  }

  private static int width(int c) {

    int type = Character.getType(c);
    if (type == Character.NON_SPACING_MARK || type == Character.FORMAT) {
      return 0;
    }
    boolean kanaMarkOrEmoji = (c >= 0x3000 && c <= 0x30ff) || (c >= 0x1f300 && c <= 0x1faff);
    return kanaMarkOrEmoji || WIDE.contains(UnicodeScript.of(c)) ? 2 : 1;
  }
}
