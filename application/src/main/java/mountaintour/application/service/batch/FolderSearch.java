package mountaintour.application.service.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import mountaintour.application.Formats;
import mountaintour.application.port.in.BatchUseCase;
import mountaintour.application.port.out.JobStore;
import mountaintour.application.wording.Phrases;

/** Which kinds of file a batch takes from a folder, and what it says of the others. */
record FolderSearch(Formats formats, BatchUseCase.Request request) {
  private static final int MAX_NAMES_SHOWN = 10;

  Set<String> extensions() {
    Set<String> extensions = new TreeSet<>(formats.extensions(request.options().read()));
    if (request.flags().contains(BatchUseCase.Flag.ALL_FORMATS)) {
      formats.readers().values().forEach(reader -> extensions.addAll(reader.extensions()));
    }
    return extensions;
  }

  /** A note for each format that is taken only on request, if the search left files of it. */
  List<String> notesOnSkippedFiles(JobStore.Batch batch) {
    List<String> notes = new ArrayList<>();
    formats
        .readers()
        .forEach(
            (format, reader) -> {
              List<String> skipped =
                  reader.isSearchedByDefault() ? List.of() : batch.passedOver(reader.extensions());
              if (!skipped.isEmpty()) {
                notes.add(
                    "passed over %s; --input-format %s takes such files, and --all-formats takes every kind"
                        .formatted(Phrases.abbreviatedList(skipped, MAX_NAMES_SHOWN), format));
              }
            });
    return notes;
  }
}
