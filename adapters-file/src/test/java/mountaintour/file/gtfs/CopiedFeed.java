package mountaintour.file.gtfs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import mountaintour.application.InputException;
import mountaintour.application.Note;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.in.AssignBlocksUseCase;
import mountaintour.file.MountainTour;

/** What giving a feed block ids left behind, read with none of the product's code. */
record CopiedFeed(
    Map<String, byte[]> files, List<AssignBlocksUseCase.DayFigures> figures, List<Note> notes) {
  static CopiedFeed of(byte[] zip, ReadOptions options, Question question, boolean replace)
      throws IOException, InputException {
    ByteArrayOutputStream copy = new ByteArrayOutputStream();
    List<Note> notes = new ArrayList<>();
    List<AssignBlocksUseCase.DayFigures> figures =
        MountainTour.create()
            .assignBlocks()
            .assign(
                new ByteArrayInputStream(zip),
                copy,
                new AssignBlocksUseCase.Request(options, question, replace),
                notes::add);
    return new CopiedFeed(unzip(copy.toByteArray()), figures, notes);
  }

  static CopiedFeed of(Feeds feed, Question question) throws IOException, InputException {
    return of(feed.zip(), ReadOptions.DEFAULT, question, /* replace= */ false);
  }

  static Map<String, byte[]> unzip(byte[] bytes) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        files.put(entry.getName(), zip.readAllBytes());
      }
    }
    return files;
  }

  /** Of a trips.txt whose third column is the trip and whose fourth is the block. */
  String blockOf(String trip) {
    return new String(files.get("trips.txt"), UTF_8)
        .lines()
        .map(row -> row.split(",", -1))
        .filter(cells -> cells[2].equals(trip))
        .map(cells -> cells.length > 3 ? cells[3] : "")
        .findFirst()
        .orElseThrow();
  }
}
