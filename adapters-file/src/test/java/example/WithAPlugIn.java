package example;

import dagger.Component;
import dagger.Module;
import dagger.Provides;
import dagger.multibindings.IntoSet;
import java.util.Map;
import mountaintour.application.Plugin;
import mountaintour.application.port.out.TimetableReader;
import mountaintour.file.FileAdapters;
import mountaintour.file.MountainTour;

/** A component that has the methods of the built-in one, and a plug-in that renames a format. */
@Component(modules = {FileAdapters.class, WithAPlugIn.Mine.class})
interface WithAPlugIn extends MountainTour {
  @Module
  interface Mine {
    @Provides
    @IntoSet
    static Plugin mine() {
      return new Plugin() {
        @Override
        public Map<String, TimetableReader> readers() {
          return Map.of("mine", MountainTour.create().readers().get("contest"));
        }
      };
    }
  }
}
