package mountaintour.domain.structures;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A compact map from item numbers to strings, such as from each tour to the name of its part. An
 * item that has not been given a string maps to the empty string.
 */
public final class Tags {
  private final List<String> texts = new ArrayList<>(List.of(""));
  private final Map<String, Integer> idByText = new HashMap<>(Map.of("", 0));
  private LazyIntArray idByItem = new LazyIntArray();
  private int lastId; // the id of the last text put, which the next item usually shares

  public Tags() {}

  public void put(int item, String text) {
    if (!texts.get(lastId).equals(text)) {
      lastId = idByText.getOrDefault(text, texts.size());
      if (lastId == texts.size()) {
        idByText.put(text, lastId);
        texts.add(text);
      }
    }
    idByItem.set(item, lastId);
  }

  /** Assigns {@code text} to every item from {@code from} (inclusive) to {@code to} (exclusive). */
  public void put(int from, int to, String text) {
    if (from < to) {
      put(from, text);
      idByItem.set(from, to, lastId);
    }
  }

  public String text(int item) {
    return texts.get(textId(item));
  }

  /**
   * Returns an id for the text of {@code item}, from 0 to {@code count() - 1}. Two items have the
   * same id exactly when they have the same text.
   */
  public int textId(int item) {
    return idByItem.get(item);
  }

  public int count() {
    return texts.size();
  }

  public Tags copy() {
    Tags copy = new Tags();
    copy.texts.addAll(texts.subList(1, texts.size()));
    copy.idByText.putAll(idByText);
    copy.idByItem = idByItem.copy();
    return copy;
  }
}
