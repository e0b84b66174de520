package mountaintour.file.gtfs.files;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;

/**
 * The files of a GTFS feed that this program reads. They are read in the order of these constants,
 * because a file may refer to ids in an earlier file.
 */
public enum GtfsFile {
  AGENCY,
  ROUTES,
  CALENDAR,
  CALENDAR_DATES,
  TRIPS,
  FREQUENCIES,
  STOPS,
  STOP_TIMES,
  TRANSFERS;

  private final String namePrefix = name().toLowerCase(Locale.ROOT) + ".";

  /**
   * Returns the GTFS file that {@code fileName} resembles, ignoring letter case and the extension.
   * For example, both Trips.txt and trips.csv give {@link #TRIPS}.
   */
  static Optional<GtfsFile> fromSimilarName(String fileName) {
    for (GtfsFile kind : values()) {
      if (fileName.regionMatches(
          /* ignoreCase= */ true, 0, kind.namePrefix, 0, kind.namePrefix.length())) {
        return Optional.of(kind);
      }
    }
    return Optional.empty();
  }

  public String fileName() {
    return namePrefix + "txt";
  }

  boolean hasName(String fileName) {
    return fileName().equalsIgnoreCase(fileName);
  }

  /**
   * Returns whether {@code fileName} is trips.txt or stop_times.txt, in any letter case. A folder
   * that contains either file is taken to be a GTFS feed.
   */
  static boolean indicatesFeed(String fileName) {
    return TRIPS.hasName(fileName) || STOP_TIMES.hasName(fileName);
  }

  /**
   * Returns whether this file is needed to build the tours. An error in a file that is not needed,
   * such as agency.txt, does not make the whole feed unreadable.
   */
  public boolean affectsTours() {
    return this != AGENCY && this != TRANSFERS;
  }

  public Note note(long line, String message) {
    return new Note(line, fileName() + ": " + message);
  }

  public Note warning(long line, String message) {
    return Note.warning(line, fileName() + ": " + message);
  }

  public Problem problem(long line, String message) {
    return new Problem(line, fileName() + ": " + message);
  }

  public InputException error(long line, String message) {
    return new InputException(List.of(problem(line, message)));
  }
}
