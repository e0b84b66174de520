package mountaintour.application.report;

import static org.assertj.core.api.Assertions.assertThat;

import mountaintour.application.InputException;
import mountaintour.application.PublishedBlocks;
import mountaintour.application.draft.NamedStops;
import mountaintour.application.draft.Tag;
import mountaintour.application.draft.TimetableDraft;
import org.junit.jupiter.api.Test;

class PublishedBlockCounterTest {
  private final TimetableDraft draft = new TimetableDraft(/* weekly= */ false, new NamedStops(), 0);

  @Test
  void aBlockIsOutFromItsFirstDepartureToItsLastArrival() throws InputException {
    add("a", 100);
    add("a", 500);
    add("b", 300);
    add("c", 560);

    assertThat(PublishedBlockCounter.count(draft)).hasValue(new PublishedBlocks(3, 2, 0));
  }

  @Test
  void theDayIsTakenOnce() throws InputException {
    add("early", 0);
    add("late", 86_400);

    assertThat(PublishedBlockCounter.count(draft)).hasValue(new PublishedBlocks(2, 1, 0));
  }

  @Test
  void aTripOnAFrequencyCountsOnceAsHavingNoBlock() throws InputException {
    add("a", 100, 200, 300);
    assertThat(PublishedBlockCounter.count(draft)).isEmpty();

    add("b", 100);
    assertThat(PublishedBlockCounter.count(draft)).hasValue(new PublishedBlocks(1, 1, 1));
  }

  private void add(String block, long... departures) throws InputException {
    draft.add(1, "", "A", "A", 60, departures);
    draft.tagLast(Tag.BLOCK, block);
  }
}
