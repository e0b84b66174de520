package mountaintour.file.gtfs.copy;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.file.gtfs.files.FeedFile;

/** What to write in the block_id column of trips.txt, by the line on which each row begins. */
final class BlockColumn {
  private static final String HEADING = "block_id";

  private final boolean isNew;
  private final int position;
  private final Map<Long, String> cellsByLine = new HashMap<>();

  /** Takes a file that stands at its header, and the block ids by trip id. */
  BlockColumn(FeedFile trips, Map<String, String> blockIds) throws IOException, InputException {
    FeedFile.Field trip = trips.required("trip_id");
    FeedFile.Field block = trips.incidental(HEADING);
    isNew = !block.isPresent();
    position = isNew ? trips.columns() : block.position();
    if (isNew) {
      cellsByLine.put(trips.line(), HEADING);
    }
    while (trips.next()) {
      String old = trips.text(block);
      String id = blockIds.getOrDefault(trips.text(trip), old);
      if (isNew || !id.equals(old)) {
        if (trips.mayBeShifted(block) && !(old.isEmpty() && trips.shiftedText(block).isEmpty())) {
          throw trips.shifted(); // the cell may be another column's
        }
        cellsByLine.put(trips.line(), id);
      }
    }
  }

  /** Whether the file lacks the column, which then comes after its last. */
  boolean isNew() {
    return isNew;
  }

  int position() {
    return position;
  }

  /** Is empty for a row that stays as it is. */
  Optional<String> cell(long line) {
    return Optional.ofNullable(cellsByLine.get(line));
  }
}
