package mountaintour.application.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.stream.Stream;
import mountaintour.application.Names;
import org.junit.jupiter.api.Test;

class ShiftedNamesTest {
  /** A default would drop the fact in silence, such as the dwell that block ids depend on. */
  @Test
  void everyMethodOfNamesIsForwarded() {
    assertThat(
            Stream.of(ShiftedNames.class.getMethods())
                .filter(
                    method ->
                        method.getDeclaringClass() == Names.class
                            && !Modifier.isStatic(method.getModifiers()))
                .map(Method::getName))
        .isEmpty();
  }
}
