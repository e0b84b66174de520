package mountaintour.application.draft;

import java.text.Normalizer;
import java.util.Locale;

/** Names match whatever their letter case, white space or Unicode normal form. */
public final class NameKey {
  private NameKey() {}

  /** The text by which names are compared: equal keys mean one name. */
  public static String of(String name) {
    if (isSimpleLatin(name)) {
      return withoutSpaces(name).toLowerCase(Locale.ROOT);
    }
    String folded =
        withoutSpaces(Normalizer.normalize(name, Normalizer.Form.NFKC))
            .toUpperCase(Locale.ROOT)
            .toLowerCase(Locale.ROOT);
    return Normalizer.normalize(folded, Normalizer.Form.NFKC);
  }

  /** The text in Unicode's form NFKC. */
  public static String normalise(String text) {
    return isSimpleLatin(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFKC);
  }

  /** The name as results show it. */
  public static String displayForm(String name) {
    return isSimpleLatin(name)
        ? name.strip()
        : Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
  }

  /** Also leaves out the spaces of no width, which pasted text often has. */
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
   * Whether a name is all ASCII and Latin-1 letters but the sharp s. Those are the same in every
   * composed form, so Unicode's tables, which are slow to load, are not needed.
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
