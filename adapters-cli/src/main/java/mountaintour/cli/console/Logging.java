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

/**
 * Sets up logging by choosing SLF4J's provider, which must happen before the first logger is
 * created.
 */
public final class Logging {
  // False in a run without --verbose, and when a program with its own logging embeds this one.
  private static boolean usesLogback;

  private Logging() {}

  /**
   * Chooses the SLF4J provider: Logback if {@code mayBeVerbose} is true, and otherwise a provider
   * that discards everything and starts faster. Even with Logback, nothing is logged until {@link
   * #enableDebug} is called.
   *
   * <p>Call this method before parsing the arguments. Setting up the parser creates loggers, and
   * the provider cannot change once a logger exists.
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

  /** Turns on debug logging, for the {@code --verbose} option. */
  public static void enableDebug() {
    if (usesLogback) {
      Logback.enableDebug();
    }
  }

  /**
   * Holds all code that refers to Logback. Keeping this code in a nested class lets the JVM load
   * the outer class {@code Logging} without loading Logback.
   */
  private static final class Logback {
    static void configure(OutputStream err) {
      if (!(LoggerFactory.getILoggerFactory() instanceof LoggerContext context)) {
        return; // an earlier logger in this JVM has already fixed the provider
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
