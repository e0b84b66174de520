package mountaintour.application.draft;

import static java.text.Normalizer.Form.NFC;
import static java.text.Normalizer.Form.NFKC;

import java.text.Normalizer;
import java.util.Locale;

/**
 * Normalises names so that they can be compared regardless of letter case, white space and Unicode
 * normal form.
 */
public final class NameKey {
  private NameKey() {}

  /**
   * Returns the comparison key of {@code name}. Two names count as the same if their keys are
   * equal.
   */
  public static String of(String name) {
    if (isSimpleLatin(name)) {
      return withoutSpaces(name).toLowerCase(Locale.ROOT);
    }
    String folded =
        withoutSpaces(Normalizer.normalize(name, NFKC))
            .toUpperCase(Locale.ROOT)
            .toLowerCase(Locale.ROOT);
    return Normalizer.normalize(folded, NFKC);
  }

  /** Returns {@code text} in Unicode normal form NFKC. */
  public static String normalise(String text) {
    return isSimpleLatin(text) ? text : Normalizer.normalize(text, NFKC);
  }

  /**
   * Returns {@code name} as results display it: without surrounding white space, and in Unicode
   * normal form NFC.
   */
  public static String displayForm(String name) {
    return isSimpleLatin(name) ? name.strip() : Normalizer.normalize(name.strip(), NFC);
  }

  /**
   * Returns {@code name} without any white space. Also removes zero-width spaces, which pasted text
   * often contains.
   */
  private static String withoutSpaces(String name) {
    StringBuilder kept = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!Character.isWhitespace(c) && c != '\u200b' && c != '\u2060' && c != '\ufeff') {
        kept.append(c);
      }
    }
    return kept.length() == name.length() ? name : kept.toString();
  }

  /**
   * Returns whether {@code name} is simple enough to skip Unicode normalisation, whose tables are
   * slow to load. This is true if every character is ASCII or a Latin-1 letter other than the
   * German sharp s.
   */
  private static boolean isSimpleLatin(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c >= 0x80 && (c < 0xc0 || c > 0xff || c == 0xdf)) {
        return false;
      }
    }
    return true;
  }
}
