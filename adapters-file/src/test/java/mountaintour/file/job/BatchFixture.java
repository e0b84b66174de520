package mountaintour.file.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import mountaintour.application.JobRecord;
import mountaintour.application.JobRecord.Status;
import mountaintour.application.SolveOptions;
import mountaintour.application.port.in.BatchUseCase;
import mountaintour.application.port.in.BatchUseCase.Flag;
import mountaintour.file.MountainTour;
import mountaintour.file.path.FileNames;
import org.junit.jupiter.api.io.TempDir;

/** Runs batches on a temporary folder, by default from {@code in} to {@code out}. */
abstract class BatchFixture {
  static final String TABLE = "from,to,departure,arrival\nA,A,6:00,7:00\n";

  @TempDir Path root;
  List<String> inputs = List.of("in");
  String output = "out";
  SolveOptions options = SolveOptions.DEFAULT;
  List<JobRecord> records = List.of();

  List<Status> run(Flag... flags) throws IOException {
    List<String> paths =
        inputs.stream().map(path -> path.startsWith("@") ? path : root + "/" + path).toList();
    BatchUseCase.Request request =
        new BatchUseCase.Request(paths, root + "/" + output, options, 3, Set.of(flags));
    records = MountainTour.create().batch().run(request, (job, done, total) -> {}).finished();
    return records.stream().map(JobRecord::status).toList();
  }

  Path write(String name, String content) throws IOException {
    Path file = root.resolve(FileNames.toPath(root.getFileSystem(), name));
    Files.createDirectories(file.getParent());
    return Files.writeString(file, content);
  }

  String read(String name) throws IOException {
    return Files.readString(root.resolve(FileNames.toPath(root.getFileSystem(), name)));
  }
}
