package example;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import java.io.IOException;
import javax.inject.Inject;
import mountaintour.application.Note;
import mountaintour.application.Problem;
import mountaintour.application.Question;
import mountaintour.application.ReadOptions;
import mountaintour.application.SolvedCase;
import mountaintour.application.port.in.AnswerUseCase;

/** A driving adapter: answers a timetable in a POST request with the size of its fleet. */
final class FleetEndpoint implements HttpHandler {
  private final AnswerUseCase useCase;
  private final Question question;

  @Inject
  FleetEndpoint(AnswerUseCase useCase, Question question) {
    this.useCase = useCase;
    this.question = question;
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      if (!exchange.getRequestMethod().equals("POST")) {
        exchange.getResponseHeaders().set("Allow", "POST");
        exchange.sendResponseHeaders(405, -1);
        return;
      }
      Reply reply = new Reply();
      useCase.answer(exchange.getRequestBody(), ReadOptions.DEFAULT, question, reply);
      reply.send(exchange);
    }
  }

  /** Collects a line of text for each answer, problem and note. */
  private static final class Reply implements AnswerUseCase.Listener {
    private final StringBuilder text = new StringBuilder();
    private int status = 200;

    @Override
    public void solved(SolvedCase answer) {
      text.append("case " + answer.solved().number() + ": fleet of " + answer.fleet().vehicles());
      text.append('\n');
    }

    @Override
    public void problem(Problem problem) {
      text.append(problem.in("request")).append('\n');
      status = 422;
    }

    @Override
    public void note(Note note) {
      text.append(note.in("request")).append('\n');
    }

    void send(HttpExchange exchange) throws IOException {
      byte[] body = text.toString().getBytes(UTF_8);
      exchange.getResponseHeaders().set("Content-Type", "text/plain; charset=utf-8");
      exchange.sendResponseHeaders(status, body.length);
      exchange.getResponseBody().write(body);
    }
  }
}
