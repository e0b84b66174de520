package mountaintour.file.gtfs.feed;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import mountaintour.application.InputException;
import mountaintour.file.gtfs.files.FeedFileReader;

/** The companies that run a feed's routes. */
public final class Agencies {
  private final Map<String, String> namesById = new HashMap<>();

  void read(FeedFileReader file) throws IOException, InputException {
    FeedFileReader.Column id = file.incidentalColumn("agency_id");
    FeedFileReader.Column name = file.incidentalColumn("agency_name");
    while (file.nextRow()) {
      namesById.putIfAbsent(file.text(id), file.text(name));
    }
  }

  /** The id of a route's agency. A feed with one agency need not give it. */
  String resolveId(String writtenId) {
    return writtenId.isEmpty() && namesById.size() == 1
        ? namesById.keySet().iterator().next()
        : writtenId;
  }

  /** The agency's name, or the empty string. */
  public String nameOf(String id) {
    return namesById.getOrDefault(id, "");
  }
}
