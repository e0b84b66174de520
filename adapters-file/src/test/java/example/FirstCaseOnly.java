package example;

import dagger.Component;
import dagger.Module;
import dagger.Provides;
import javax.inject.Named;
import mountaintour.application.port.in.ReadUseCase;
import mountaintour.file.FileAdapters;
import mountaintour.file.MountainTour;

/** A component whose {@code ask} and {@code read} use a {@link ReadUseCase} of its own. */
@Component(modules = {FileAdapters.class, FirstCaseOnly.Mine.class})
interface FirstCaseOnly extends MountainTour {
  @Override
  @Named("mine")
  ReadUseCase reading();

  @Module
  interface Mine {
    @Provides
    @Named("mine")
    static ReadUseCase mine(ReadUseCase usual) {
      return (input, options, notes) -> usual.read(input, options, notes).subList(0, 1);
    }
  }
}
