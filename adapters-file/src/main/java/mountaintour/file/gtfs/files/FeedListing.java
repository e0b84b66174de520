package mountaintour.file.gtfs.files;

import static mountaintour.application.Printable.quoted;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Printable;
import mountaintour.application.wording.Phrases;
import mountaintour.file.zip.ZipArchive;

/**
 * The entries of a zip that make up a GTFS feed. All of the feed's files come from a single folder
 * in the zip, whatever else the zip contains.
 */
public final class FeedListing {
  private static final int MAX_NAMES_SHOWN = 5;

  private final Map<GtfsFile, ZipArchive.Entry> files = new EnumMap<>(GtfsFile.class);
  // Files that a user may mistake for part of the feed, such as old/trips.txt or frequencies.csv.
  private final List<String> ignoredNames = new ArrayList<>();
  private final Set<GtfsFile> ignoredKinds = EnumSet.noneOf(GtfsFile.class);

  private FeedListing() {}

  /**
   * Finds the files of a GTFS feed among the entries of a zip.
   *
   * @throws InputException if the zip holds several feeds, lacks a required file, or has two copies
   *     of one file
   */
  public static FeedListing of(List<ZipArchive.Entry> entries) throws InputException {
    FeedListing listing = new FeedListing();
    String folder = findFeedFolder(entries);
    for (ZipArchive.Entry entry : entries) {
      Optional<GtfsFile> kind = GtfsFile.fromSimilarName(fileNameOf(entry));
      if (kind.isPresent()) {
        listing.add(kind.get(), entry, folder);
      }
    }
    listing.requireMandatoryFiles(entries);
    return listing;
  }

  /**
   * Maps each GTFS file in the feed to its zip entry. The files iterate in the order in which they
   * must be read.
   */
  public Map<GtfsFile, ZipArchive.Entry> files() {
    return Collections.unmodifiableMap(files);
  }

  /**
   * Returns at most one note, which lists the ignored files that look like GTFS files, such as
   * old/trips.txt. The note becomes a warning if ignoring a file may change the tours, as when the
   * zip has frequencies.csv but no frequencies.txt.
   */
  public List<Note> notes() {
    for (GtfsFile kind : ignoredKinds) {
      if (kind.affectsTours() && !files.containsKey(kind)) {
        String advice =
            ". The feed has no %s, so rename or move that file if it belongs to the feed."
                .formatted(kind.fileName());
        return List.of(Note.warning(0, describeIgnoredFiles() + advice));
      }
    }

    return ignoredNames.isEmpty() ? List.of() : List.of(new Note(0, describeIgnoredFiles()));
  }

  private String describeIgnoredFiles() {
    return "files in another folder or without a GTFS file name are not read: "
        + list(ignoredNames);
  }

  private static String list(Collection<String> names) {
    return Phrases.abbreviatedList(names.stream().map(Printable::quoted).toList(), MAX_NAMES_SHOWN);
  }

  private void add(GtfsFile kind, ZipArchive.Entry entry, String feedFolder) throws InputException {
    if (!folderOf(entry).equals(feedFolder) || !kind.hasName(fileNameOf(entry))) {
      ignoredNames.add(entry.name());
      ignoredKinds.add(kind);
      return;
    }
    ZipArchive.Entry duplicate = files.put(kind, entry);
    if (duplicate != null) {
      String names = quoted(duplicate.name()) + " and " + quoted(entry.name());
      throw new InputException(0, "the feed has both " + names + ". Remove one of them.");
    }
  }

  /**
   * Returns the folder in the zip that holds the feed, or the empty string for the zip's top level.
   * This is the outermost folder that contains trips.txt or stop_times.txt. Subfolders that also
   * contain those files are assumed to be backups.
   *
   * @throws InputException if there are several outermost folders with those files
   */
  private static String findFeedFolder(List<ZipArchive.Entry> entries) throws InputException {
    TreeSet<String> folders = new TreeSet<>();
    for (ZipArchive.Entry entry : entries) {
      if (GtfsFile.indicatesFeed(fileNameOf(entry))) {
        folders.add(folderOf(entry));
      }
    }
    // A folder sorts just before the folders within it.
    if (!folders.isEmpty() && !folders.last().startsWith(folders.first())) {
      throw new InputException(
          0,
          "the zip holds several feeds, in " + list(folders) + ". Unpack it and name one folder.");
    }
    return folders.isEmpty() ? "" : folders.first();
  }

  private void requireMandatoryFiles(List<ZipArchive.Entry> entries) throws InputException {
    Set<GtfsFile> missing = EnumSet.of(GtfsFile.TRIPS, GtfsFile.STOP_TIMES, GtfsFile.STOPS);
    if (!files.containsKey(GtfsFile.CALENDAR_DATES)) {
      missing.add(GtfsFile.CALENDAR);
    }
    missing.removeAll(files.keySet());
    if (missing.isEmpty()) {
      return;
    }
    List<String> nestedZips =
        entries.stream()
            .filter(entry -> !fileNameOf(entry).startsWith("._")) // macOS metadata files
            .map(ZipArchive.Entry::name)
            .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".zip"))
            .toList();
    if (missing.contains(GtfsFile.TRIPS) && !nestedZips.isEmpty()) {
      throw new InputException(
          0, "the zip holds other zips: " + list(nestedZips) + ". Unpack it and name one of them.");
    }
    String problem =
        files.isEmpty()
            ? "this zip is neither a GTFS feed nor an .xlsx workbook"
            : "the feed is incomplete";
    String names = missing.stream().map(GtfsFile::fileName).collect(Collectors.joining(", "));
    String ignored = ignoredNames.isEmpty() ? "" : ", and " + describeIgnoredFiles();
    throw new InputException(0, problem + ": it has no " + names + ignored);
  }

  /**
   * Returns the folder part of the entry's path with a trailing slash, or the empty string for an
   * entry at the top level of the zip.
   */
  private static String folderOf(ZipArchive.Entry entry) {
    String path = entry.name();
    int start = path.startsWith("./") ? 2 : path.startsWith("/") ? 1 : 0;
    return path.substring(start, path.lastIndexOf('/') + 1);
  }

  private static String fileNameOf(ZipArchive.Entry entry) {
    return entry.name().substring(entry.name().lastIndexOf('/') + 1);
  }
}
