package mountaintour.application.service;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import mountaintour.application.InputException;
import mountaintour.application.Problem;
import mountaintour.application.ReadOptions;
import mountaintour.application.port.in.ValidateUseCase;
import mountaintour.application.port.out.TimetableReader;

final class ValidateService implements ValidateUseCase {
  private final Readers readers;

  ValidateService(Readers readers) {
    this.readers = readers;
  }

  @Override
  public Report validate(InputStream input, ReadOptions options) throws IOException {
    Findings findings = new Findings();
    readers.read(input, options, findings);
    findings.problems.sort(Comparator.comparingLong(Problem::line));
    return new Report(findings.cases, List.copyOf(findings.problems));
  }

  private static final class Findings implements TimetableReader.Listener {
    private final List<Problem> problems = new ArrayList<>();
    private int cases;

    @Override
    public void found(TimetableReader.Draft draft) {
      try {
        draft.build();
        cases++;
      } catch (InputException e) {
        e.problems().forEach(this::malformed);
      }
    }

    @Override
    public void malformed(Problem problem) {
      problems.add(problem);
      if (problems.size() == MAX_PROBLEMS) {
        throw new Readers.Stop();
      }
    }
  }
}
