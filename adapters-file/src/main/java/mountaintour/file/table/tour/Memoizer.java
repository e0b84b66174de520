package mountaintour.file.table.tour;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Caches the results of parsers, because a column repeats a few values many times. */
public final class Memoizer {
  static final int MAX_CACHE_SIZE = 200_000;

  private Memoizer() {}

  /** Returns a function that calls {@code parser} and caches a bounded number of its results. */
  public static <S, T> Function<S, T> memoize(Function<S, T> parser) {
    Map<S, T> cache = new HashMap<>();
    return input -> {
      T cached = cache.get(input);
      if (cached == null && cache.size() == MAX_CACHE_SIZE) {
        cache.clear();
      }
      return cached == null ? cache.computeIfAbsent(input, parser) : cached;
    };
  }
}
