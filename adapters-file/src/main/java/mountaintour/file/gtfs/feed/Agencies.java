package mountaintour.file.gtfs.feed;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import mountaintour.application.InputException;
import mountaintour.file.gtfs.files.FeedFile;

/** The companies that run a feed's routes. */
public final class Agencies {
  private final Map<String, String> names = new HashMap<>();

  void add(FeedFile file) throws IOException, InputException {
    FeedFile.Field id = file.incidental("agency_id");
    FeedFile.Field name = file.incidental("agency_name");
    while (file.next()) {
      names.putIfAbsent(file.text(id), file.text(name));
    }
  }

  /** The id of a route's agency. A feed with one agency need not give it. */
  String id(String written) {
    return written.isEmpty() && names.size() == 1 ? names.keySet().iterator().next() : written;
  }

  /** The agency's name, or the empty string. */
  public String name(String id) {
    return names.getOrDefault(id, "");
  }
}
