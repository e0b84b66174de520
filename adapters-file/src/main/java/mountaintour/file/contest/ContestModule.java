package mountaintour.file.contest;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoMap;
import dagger.multibindings.StringKey;
import mountaintour.application.port.out.AnswerChecker;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.port.out.TimetableWriter;

/**
 * A Dagger module that provides the reader, the writer and the answer checker for the
 * programming-contest file format.
 */
@Module
public final class ContestModule {
  private ContestModule() {}

  @Provides
  @IntoMap
  @StringKey("contest")
  static TimetableReader reader() {
    return new ContestReader(/* useFastPath= */ true);
  }

  @Provides
  static TimetableWriter writer() {
    return new ContestWriter();
  }

  @Provides
  static AnswerChecker checker() {
    return new TokenAnswerChecker();
  }
}
