package mountaintour.file.table.value;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mountaintour.application.Printable;

/** The start and end camps of a tour, parsed from a single cell such as {@code Alder - Birch}. */
public record CampPair(String from, String to) {
  // The least ambiguous separators come first, so that an arrow wins over a hyphen within a name.
  private static final List<Pattern> SEPARATORS =
      Stream.of(
              "[-=\u2013\u2014]{0,3}>{1,2}|[\u2192\u21d2\u21e8\u2794\u279c\u279d\u279e\u27a1\u27f6]\ufe0f?",
              "(?iU)\\s(-{1,2}|[\u2010-\u2015\u2212]|to)\\s|(?<=\\S)-to-(?=\\S)",
              "[\u2013-\u2015]",
              "-{1,2}|[\u2010-\u2012\u2212\uff0d]")
          .map(Pattern::compile)
          .toList();
  // Matches lower case only, because a street may be called Via
  private static final Pattern VIA = Pattern.compile(" \\(?via .+");
  private static final Pattern BACKWARD_ARROW =
      Pattern.compile("[<\u2190\u2194\u21c4\u21c6\u21d0\u21d4\u27f5\u27f7]");

  /**
   * Splits {@code cell} at an arrow, a dash or the word "to". An ending such as {@code via Cedar}
   * is ignored.
   *
   * @throws IllegalArgumentException unless the cell splits into two camps in exactly one way
   */
  public static CampPair parse(String cell) {
    if (BACKWARD_ARROW.matcher(cell).find()) {
      throw parseError(cell, "has an arrow that points back, so its direction is not clear");
    }
    for (Pattern separator : SEPARATORS) {
      String[] names = separator.split(VIA.matcher(cell).replaceFirst(""), 3);
      if (names.length > 2) {
        throw parseError(cell, "splits in two ways. Put one arrow (->) between its two camps.");
      }
      if (names.length == 2 && !names[0].isBlank() && !names[1].isBlank()) {
        return new CampPair(names[0].strip(), names[1].strip());
      }
    }
    throw parseError(cell, "is not two camps with an arrow, a dash or 'to' between them");
  }

  private static IllegalArgumentException parseError(String cell, String problem) {
    return new IllegalArgumentException("from-to: " + Printable.quoted(cell) + " " + problem);
  }
}
