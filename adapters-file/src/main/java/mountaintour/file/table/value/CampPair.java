package mountaintour.file.table.value;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import mountaintour.application.Printable;

/** Both camps of a tour in one cell, as in {@code Alder - Birch}. */
public record CampPair(String from, String to) {
  // The surest kind comes first, so that a hyphen within a name gives way to an arrow.
  private static final List<Pattern> SEPARATORS =
      Stream.of(
              "[-=\u2013\u2014]{0,3}>{1,2}|[\u2192\u21d2\u21e8\u2794\u279c\u279d\u279e\u27a1\u27f6]\ufe0f?",
              "(?iU)\\s(-{1,2}|[\u2010-\u2015\u2212]|to)\\s|(?<=\\S)-to-(?=\\S)",
              "[\u2013-\u2015]",
              "-{1,2}|[\u2010-\u2012\u2212\uff0d]")
          .map(Pattern::compile)
          .toList();
  private static final Pattern VIA = Pattern.compile(" \\(?via .+"); // a street may be called Via
  private static final Pattern BACKWARD_ARROW =
      Pattern.compile("[<\u2190\u2194\u21c4\u21c6\u21d0\u21d4\u27f5\u27f7]");

  /** Throws {@link IllegalArgumentException} unless the cell splits in just one way. */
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
