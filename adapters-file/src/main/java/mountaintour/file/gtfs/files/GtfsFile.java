package mountaintour.file.gtfs.files;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Problem;

/** The files of a feed that are read, in the order of reading: a file may refer to those before. */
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

  /** The kind that a name suggests, whatever its letter case and its ending. */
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

  /** Whether a folder that has a file of this name is meant to be a feed. */
  static boolean indicatesFeed(String fileName) {
    return TRIPS.hasName(fileName) || STOP_TIMES.hasName(fileName);
  }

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
