package mountaintour.file.contest;

import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoMap;
import dagger.multibindings.StringKey;
import mountaintour.application.port.out.AnswerChecker;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.application.port.out.TimetableWriter;

/** Registers the {@code contest} input format. */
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
