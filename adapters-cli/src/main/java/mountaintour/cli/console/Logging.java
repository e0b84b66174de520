package mountaintour.cli.console;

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
public final class Logging {
  // Is false in a quiet run, and where another program runs this one and has logging of its own.
  private static boolean usesLogback;

  private Logging() {}

  /**
   * All logging is detail for {@code --verbose}, so a quiet run need not wait for Logback. The use
   * cases make their loggers before the arguments are parsed, so this must be told sooner.
   */
  public static void configure(boolean mayBeVerbose, OutputStream err) {
    usesLogback = mayBeVerbose;
    System.setProperty("slf4j.internal.verbosity", "WARN");
    if (usesLogback) {
      System.setProperty("slf4j.provider", "ch.qos.logback.classic.spi.LogbackServiceProvider");
      Logback.configure(err);
    } else {
      System.setProperty("slf4j.provider", "org.slf4j.helpers.NOP_FallbackServiceProvider");
    }
  }

  /** Turns the log on, once the parser has confirmed {@code --verbose}. */
  public static void enableDebug() {
    if (usesLogback) {
      Logback.enableDebug();
    }
  }

  /** A class of its own, so that checking {@code Logging} loads nothing of Logback. */
  private static final class Logback {
    static void configure(OutputStream err) {
      if (!(LoggerFactory.getILoggerFactory() instanceof LoggerContext context)) {
        return; // an earlier logger in this JVM has chosen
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
      context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.OFF);
      context.getLogger(Logger.ROOT_LOGGER_NAME).addAppender(appender);
    }

    static void enableDebug() {
      if (LoggerFactory.getILoggerFactory() instanceof LoggerContext context) {
        context.getLogger(Logger.ROOT_LOGGER_NAME).setLevel(Level.DEBUG);
      }
    }
  }
}
