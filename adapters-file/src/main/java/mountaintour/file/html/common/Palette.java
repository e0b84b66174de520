package mountaintour.file.html.common;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Chooses a colour for each entry of a chart's legend, such that the colours are easy to tell
 * apart. If the input gives an entry a colour, that colour is used where possible.
 */
final class Palette {
  /**
   * The fallback colours for legend entries whose own colour is missing or unsuitable. Any two of
   * these colours are easy to tell apart, and the most distinct come first.
   */
  static final List<Colour> COLOURS =
      IntStream.of(
              0x1f62a8, 0xf08c1a, 0x2e9e5b, 0xcf3339, 0x9467d0, 0x56c1e8, 0xe9cf3c, 0x8a5a2b,
              0xf29ac4, 0x0f6f66, 0xa9d872, 0xb52a8f, 0x8a8f1f, 0x5b2f91, 0xf7c59a, 0x4d8ff0,
              0x3fd0a8, 0x7d1f3a, 0xb9aef5, 0xf0707a, 0x1897a8, 0xd860e0, 0x3f5a14, 0xb5ecec)
          .mapToObj(Colour::new)
          .toList();

  private Palette() {}

  /**
   * Chooses a colour for each legend entry. An entry keeps its preferred colour unless that colour
   * is too close to white or to the colour of an earlier entry. The other entries get colours from
   * {@link #COLOURS}, which are reused if there are too few.
   *
   * @param preferences the preferred RGB colour of each entry, if it has one
   */
  static List<Colour> choose(List<OptionalInt> preferences) {
    Map<Integer, Colour> accepted = new HashMap<>();
    for (int i = 0; i < preferences.size(); i++) {
      Colour preferred = new Colour(preferences.get(i).orElse(Colour.WHITE.rgb()));
      if (preferred.isDistinctFrom(Colour.WHITE)
          && isDistinctFromAll(preferred, accepted.values())) {
        accepted.put(i, preferred);
      }
    }
    List<Colour> unused =
        COLOURS.stream().filter(colour -> isDistinctFromAll(colour, accepted.values())).toList();
    List<Colour> fallbacks = unused.isEmpty() ? COLOURS : unused;
    List<Colour> chosen = new ArrayList<>();
    int fallbackCount = 0;
    for (int i = 0; i < preferences.size(); i++) {
      chosen.add(
          accepted.containsKey(i)
              ? accepted.get(i)
              : fallbacks.get(fallbackCount++ % fallbacks.size()));
    }
    return chosen;
  }

  private static boolean isDistinctFromAll(Colour colour, Collection<Colour> others) {
    return others.stream().allMatch(colour::isDistinctFrom);
  }
}
