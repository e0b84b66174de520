package mountaintour.domain.structures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A text for each of some numbered items, such as each tour's part. An item that was given none has
 * the empty text.
 */
public final class Tags {
  private final List<String> texts = new ArrayList<>(List.of(""));
  private final Map<String, Integer> numbers = new HashMap<>(Map.of("", 0));
  private MostlyZero byItem = new MostlyZero();
  private int latest; // the number last put, which the next item mostly shares

  public Tags() {}

  public void put(int item, String text) {
    if (!texts.get(latest).equals(text)) {
      latest = numbers.getOrDefault(text, texts.size());
      if (latest == texts.size()) {
        numbers.put(text, latest);
        texts.add(text);
      }
    }
    byItem.set(item, latest);
  }

  /** Gives one text to the items from one up to, but not at, another. */
  public void put(int from, int to, String text) {
    if (from < to) {
      put(from, text);
      byItem.set(from, to, latest);
    }
  }

  public String text(int item) {
    return texts.get(number(item));
  }

  /** A number below {@link #count} that items share exactly when they share their text. */
  public int number(int item) {
    return byItem.get(item);
  }

  public int count() {
    return texts.size();
  }

  public Tags copy() {
    Tags copy = new Tags();
    copy.texts.addAll(texts.subList(1, texts.size()));
    copy.numbers.putAll(numbers);
    copy.byItem = byItem.copy();
    return copy;
  }
}
