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
  private final Map<String, Integer> idByText = new HashMap<>(Map.of("", 0));
  private LazyIntArray idByItem = new LazyIntArray();
  private int lastId; // the number last put, which the next item mostly shares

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

  /** Gives one text to the items from one up to, but not at, another. */
  public void put(int from, int to, String text) {
    if (from < to) {
      put(from, text);
      idByItem.set(from, to, lastId);
    }
  }

  public String text(int item) {
    return texts.get(textId(item));
  }

  /** A number below {@link #count} that items share exactly when they share their text. */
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
