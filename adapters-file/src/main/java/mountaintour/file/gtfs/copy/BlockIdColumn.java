package mountaintour.file.gtfs.copy;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.file.gtfs.files.FeedFileReader;

/** What to write in the block_id column of trips.txt, by the line on which each row begins. */
final class BlockIdColumn {
  private static final String HEADING = "block_id";

  private final boolean isNew;
  private final int position;
  private final Map<Long, String> cellsByLine = new HashMap<>();

  /** Takes a file that stands at its header, and the block ids by trip id. */
  BlockIdColumn(FeedFileReader file, Map<String, String> blockIds)
      throws IOException, InputException {
    FeedFileReader.Column tripIdColumn = file.requiredColumn("trip_id");
    FeedFileReader.Column blockIdColumn = file.incidentalColumn(HEADING);
    isNew = !blockIdColumn.isPresent();
    position = isNew ? file.columnCount() : blockIdColumn.position();
    if (isNew) {
      cellsByLine.put(file.line(), HEADING);
    }
    while (file.nextRow()) {
      String oldId = file.text(blockIdColumn);
      String newId = blockIds.getOrDefault(file.text(tripIdColumn), oldId);
      if (isNew || !newId.equals(oldId)) {
        if (file.mayBeShifted(blockIdColumn)
            && !(oldId.isEmpty() && file.shiftedText(blockIdColumn).isEmpty())) {
          throw file.shiftedRowError(); // the cell may be another column's
        }
        cellsByLine.put(file.line(), newId);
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
  Optional<String> newCellAt(long line) {
    return Optional.ofNullable(cellsByLine.get(line));
  }
}
