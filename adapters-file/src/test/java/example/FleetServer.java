package example;

import com.sun.net.httpserver.HttpServer;
import dagger.BindsInstance;
import dagger.Component;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import mountaintour.application.Question;
import mountaintour.file.FormatsModule;
import mountaintour.file.UseCaseModule;

/** Wires {@link FleetEndpoint} to the use cases and the built-in formats, and serves it. */
@Component(modules = {UseCaseModule.class, FormatsModule.class})
interface FleetServer {
  FleetEndpoint endpoint();

  @Component.Factory
  interface Factory {
    FleetServer create(@BindsInstance Question question);
  }

  /** Starts a server that only this machine can reach. Port 0 means any free port. */
  static HttpServer start(int port, Question question) throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    server.createContext("/fleet", DaggerFleetServer.factory().create(question).endpoint());
    server.start();
    return server;
  }
}
