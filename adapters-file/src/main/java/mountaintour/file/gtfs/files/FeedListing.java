package mountaintour.file.gtfs.files;

import java.util.ArrayList;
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
 * Picks a feed's files from a zip's. They all come from one folder, whatever else the zip holds.
 */
public final class FeedListing {
  private static final int NAMED = 5;

  private final Map<FileKind, ZipArchive.Entry> files = new EnumMap<>(FileKind.class);
  // Files that a user may take for part of the feed, such as old/trips.txt or frequencies.csv.
  private final List<String> passedOver = new ArrayList<>();
  private final Set<FileKind> kindsPassedOver = EnumSet.noneOf(FileKind.class);

  public FeedListing(List<ZipArchive.Entry> entries) throws InputException {
    String folder = feedFolder(entries);
    for (ZipArchive.Entry entry : entries) {
      Optional<FileKind> kind = FileKind.suggestedBy(fileName(entry));
      if (kind.isEmpty()) {
        continue;
      }
      if (folder(entry).equals(folder) && kind.get().isCalled(fileName(entry))) {
        add(kind.get(), entry);
      } else {
        passedOver.add(Printable.quoted(entry.name()));
        kindsPassedOver.add(kind.get());
      }
    }
    requireWhole(entries);
  }

  public Optional<ZipArchive.Entry> entry(FileKind kind) {
    return Optional.ofNullable(files.get(kind));
  }

  /** A file that is passed over is a mere copy only if the feed has another of its kind. */
  public List<Note> notes() {
    for (FileKind kind : kindsPassedOver) {
      if (kind.bearsOnTours() && !files.containsKey(kind)) {
        return List.of(
            Note.warning(
                0,
                "%s; the feed has no %s, so rename or move the file if it belongs to it"
                    .formatted(unread(), kind.fileName())));
      }
    }
    return passedOver.isEmpty() ? List.of() : List.of(new Note(0, unread()));
  }

  private String unread() {
    return "not read, being in another folder or not named as GTFS names its files: "
        + Phrases.abbreviatedList(passedOver, NAMED);
  }

  private void add(FileKind kind, ZipArchive.Entry entry) throws InputException {
    ZipArchive.Entry twin = files.put(kind, entry);
    if (twin != null) {
      throw new InputException(
          0,
          "the feed has both %s and %s; remove one"
              .formatted(Printable.quoted(twin.name()), Printable.quoted(entry.name())));
    }
  }

  /** Of the folders with trips, the one that holds the others, which are then such as backups. */
  private static String feedFolder(List<ZipArchive.Entry> entries) throws InputException {
    TreeSet<String> folders = new TreeSet<>();
    for (ZipArchive.Entry entry : entries) {
      if (FileKind.marksAFeed(fileName(entry))) {
        folders.add(folder(entry));
      }
    }
    if (folders.isEmpty()) {
      return "";
    }
    // A folder sorts just before those within it.
    if (folders.last().startsWith(folders.first())) {
      return folders.first();
    }
    throw new InputException(
        0,
        "the zip holds several feeds, in "
            + Phrases.abbreviatedList(folders.stream().map(Printable::quoted).toList(), NAMED)
            + "; unpack it and name one folder");
  }

  private void requireWhole(List<ZipArchive.Entry> entries) throws InputException {
    Set<FileKind> missing = EnumSet.of(FileKind.TRIPS, FileKind.STOP_TIMES, FileKind.STOPS);
    if (!files.containsKey(FileKind.CALENDAR_DATES)) {
      missing.add(FileKind.CALENDAR);
    }
    missing.removeAll(files.keySet());
    if (missing.isEmpty()) {
      return;
    }
    List<String> zips =
        entries.stream()
            .filter(entry -> !fileName(entry).startsWith("._")) // what macOS adds to each file
            .map(ZipArchive.Entry::name)
            .filter(name -> name.toLowerCase(Locale.ROOT).endsWith(".zip"))
            .map(Printable::quoted)
            .toList();
    if (missing.contains(FileKind.TRIPS) && !zips.isEmpty()) {
      throw new InputException(
          0,
          "the zip holds other zips: "
              + Phrases.abbreviatedList(zips, NAMED)
              + "; unpack it and name one of them");
    }
    throw new InputException(
        0,
        (files.isEmpty()
                ? "this zip is neither a GTFS feed nor an .xlsx workbook"
                : "the feed is not whole")
            + ": it has no "
            + missing.stream().map(FileKind::fileName).collect(Collectors.joining(", "))
            + (passedOver.isEmpty() ? "" : "; " + unread()));
  }

  /** Ends with a slash, or is empty for the top of the zip. */
  private static String folder(ZipArchive.Entry entry) {
    String path = entry.name();
    int start = path.startsWith("./") ? 2 : path.startsWith("/") ? 1 : 0;
    return path.substring(start, path.lastIndexOf('/') + 1);
  }

  private static String fileName(ZipArchive.Entry entry) {
    return entry.name().substring(entry.name().lastIndexOf('/') + 1);
  }
}
