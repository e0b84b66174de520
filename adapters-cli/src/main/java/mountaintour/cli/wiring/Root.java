package mountaintour.cli.wiring;

import dagger.Component;
import mountaintour.file.FileAdapters;
import mountaintour.file.MountainTour;

/** Everything that the commands drive. */
@Component(modules = FileAdapters.class)
public interface Root extends MountainTour {
  static Root create() {
    return DaggerRoot.create();
  }
}
