package mountaintour.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import ch.qos.logback.classic.Level;
import ch.qos.logback.classic.LoggerContext;
import ch.qos.logback.classic.encoder.PatternLayoutEncoder;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.OutputStreamAppender;
import java.io.OutputStream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Chooses SLF4J's provider, which must happen before the first logger is made. */
final class Logging {
  // Is false where another program runs this one, and has logging of its own.
  private static boolean takenOver;

  private Logging() {}

  /** All logging is detail for {@code --verbose}, so a quiet run need not wait for Logback. */
  static void takeOver() {
    takenOver = true;
    System.setProperty("slf4j.internal.verbosity", "WARN");
    System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
  }

  static void showOn(OutputStream err) {
    if (!takenOver) {
      return;
    }
    System.setProperty("slf4j.provider", "ch.qos.logback.classic.spi.LogbackServiceProvider");
    Logback.writeTo(err);
  }

  /** A class of its own, so that checking {@code Logging} loads nothing of Logback. */
  private static final class Logback {
    static void writeTo(OutputStream err) {
      if (!(LoggerFactory.getILoggerFactory() instanceof LoggerContext context)) {
        return; // an earlier run in this JVM has chosen
      }
      context.reset();
      PatternLayoutEncoder encoder = new PatternLayoutEncoder();
      encoder.setContext(context);
      encoder.setCharset(UTF_8);
      encoder.setPattern("%5relative ms %logger{0}: %msg%n");
      encoder.start();
      OutputStreamAppender<ILoggingEvent> appender = new OutputStreamAppender<>();
      appender.setContext(context);
      appender.setEncoder(encoder);
      appender.setOutputStream(err);
      appender.start();
      context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.DEBUG);
      context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
    }
  }
}
