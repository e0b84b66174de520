package mountaintour.file.html.common;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Chooses colours for things that have to be told apart, and may have a colour of their own. */
final class Palette {
  /** Any two differ plainly, and those that differ most come first. */
  static final List<Colour> COLOURS =
      IntStream.of(
              0x1f62a8, 0xf08c1a, 0x2e9e5b, 0xcf3339, 0x9467d0, 0x56c1e8, 0xe9cf3c, 0x8a5a2b,
              0xf29ac4, 0x0f6f66, 0xa9d872, 0xb52a8f, 0x8a8f1f, 0x5b2f91, 0xf7c59a, 0x4d8ff0,
              0x3fd0a8, 0x7d1f3a, 0xb9aef5, 0xf0707a, 0x1897a8, 0xd860e0, 0x3f5a14, 0xb5ecec)
          .mapToObj(Colour::new)
          .toList();

  private Palette() {}

  /**
   * A colour for each wish. A wish is granted if it differs plainly from the paper and from those
   * granted before it. The others get {@link #COLOURS}, which repeat once all are used.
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
