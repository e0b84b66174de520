package mountaintour.application.draft;

import java.text.Normalizer;
import java.util.Locale;

/** Names match whatever their letter case, outer spaces or Unicode normal form. */
public final class NameKey {
  private NameKey() {}

  /** The text by which names are compared: equal keys mean one name. */
  public static String of(String name) {
    if (isPlain(name)) {
      return name.strip().toLowerCase(Locale.ROOT);
    }
    String folded =
        Normalizer.normalize(name, Normalizer.Form.NFKC)
            .strip()
            .toUpperCase(Locale.ROOT)
            .toLowerCase(Locale.ROOT);
    return Normalizer.normalize(folded, Normalizer.Form.NFKC);
  }

  /** The name as results show it. */
  public static String spelling(String name) {
    return isPlain(name) ? name.strip() : Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
  }

  /**
   * Whether a name is all ASCII and Latin-1 letters but the sharp s. Those are the same in every
   * composed form, so Unicode's tables, which are slow to load, are not needed.
   */
  private static boolean isPlain(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c >= 0x80 && (c < 0xc0 || c > 0xff || c == 0xdf)) {
        return false;
      }
    }
    return true;
  }
}
