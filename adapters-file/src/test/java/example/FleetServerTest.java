package example;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpServer;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import mountaintour.application.Question;
import mountaintour.application.ShiftOptions;
import org.junit.jupiter.api.Test;

class FleetServerTest {
  // The first tour arrives a minute too late for the second.
  private static final String TABLE =
      """
      from,to,departure,arrival
      Alder,Birch,08:00,08:31
      Birch,Alder,08:30,09:00
      """;

  @Test
  void aTableIsAnsweredWithItsFleet() throws Exception {
    HttpResponse<String> response = send("POST", TABLE, Question.FLEET);

    assertThat(response.statusCode()).isEqualTo(200);
    assertThat(response.body()).isEqualTo("case 1: fleet of 2\n");
  }

  @Test
  void theWholeQuestionApplies() throws Exception {
    Question withShifts =
        Question.builder().fleet(true).shift(ShiftOptions.upTo(Duration.ofMinutes(1))).build();

    assertThat(send("POST", TABLE, withShifts).body()).isEqualTo("case 1: fleet of 1\n");
  }

  @Test
  void aBadCaseIsReportedAndTheGoodOneIsStillAnswered() throws Exception {
    String unbalanced = "2\n2 1 5\n2 0 3\n2 4 4\n1 6 3\n";
    String sample = "2\n2 1 5\n2 0 3\n1 4 4\n1 6 3\n";

    HttpResponse<String> response = send("POST", "2\n" + unbalanced + sample, Question.FLEET);

    assertThat(response.statusCode()).isEqualTo(422);
    assertThat(response.body()).startsWith("request:").endsWith("case 2: fleet of 2\n");
  }

  @Test
  void notesReachTheClient() throws Exception {
    String body = send("POST", "Winter timetable\n" + TABLE, Question.FLEET).body();

    assertThat(body).contains("note: 1 row not read", "case 1: fleet of 2");
  }

  @Test
  void onlyPostIsAllowed() throws Exception {
    assertThat(send("PUT", TABLE, Question.FLEET).statusCode()).isEqualTo(405);
  }

  private static HttpResponse<String> send(String method, String body, Question question)
      throws Exception {
    HttpServer server = FleetServer.start(0, question);
    try {
      InetSocketAddress address = server.getAddress();
      assertThat(address.getAddress().isLoopbackAddress()).isTrue();
      String host = address.getAddress().getHostAddress();
      URI uri = new URI("http", null, host, address.getPort(), "/fleet", null, null);
      HttpRequest request =
          HttpRequest.newBuilder(uri)
              .method(method, HttpRequest.BodyPublishers.ofString(body))
              .build();
      HttpClient client = HttpClient.newBuilder().proxy(HttpClient.Builder.NO_PROXY).build();
      return client.send(request, HttpResponse.BodyHandlers.ofString());
    } finally {
      server.stop(0);
    }
  }
}
