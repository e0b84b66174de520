package mountaintour.file.csv;

import static org.assertj.core.api.Assertions.assertThat;

import mountaintour.application.contract.SolutionWriterContract;
import mountaintour.application.port.out.SolutionWriter;
import mountaintour.file.Run;
import org.junit.jupiter.api.Test;

class CsvRouteWriterTest extends SolutionWriterContract {
  @Override
  protected SolutionWriter writer() {
    return CsvModule.writer();
  }

  @Test
  void eachLegIsARowAndNamesStayText() {
    String table =
        "name,from,to,departure,arrival\n@a,=1+1,\"B, C\",6:00,7:00\n-b,\"B, C\",=1+1,8:00,9:00\n";

    assertThat(Run.of(table, "csv").output().lines().skip(1))
        .containsExactly(
            "1,1,1,'@a,'=1+1,\"B, C\",1,06:00,1,07:00,second,21600,21600,25200,32400,32400,true",
            "1,2,2,'-b,\"B, C\",'=1+1,1,08:00,1,09:00,second,3600,28800,32400,32400,32400,true");
  }
}
