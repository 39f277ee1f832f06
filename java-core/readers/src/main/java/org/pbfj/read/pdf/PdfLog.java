package org.pbfj.read.pdf;

import java.util.List;
import java.util.function.Supplier;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.apache.commons.logging.impl.LogFactoryImpl;
import org.apache.commons.logging.impl.NoOpLog;

/**
 * Keeps PDFBox's warnings about a file off the console. What PDFBox logs for the host application's
 * own calls still reaches the host's handlers.
 */
final class PdfLog extends Handler {
  private static final ThreadLocal<Boolean> READING = ThreadLocal.withInitial(() -> false);

  /** The loggers are held here because the JDK forgets the settings of one that nobody holds. */
  private static final List<Logger> LOGGERS =
      List.of(Logger.getLogger("org.apache.pdfbox"), Logger.getLogger("org.apache.fontbox"));

  static {
    if (LogFactory.class.getName().startsWith("org.pbfj.")) {
      // The relocated library is ours alone, and so are the properties that are named after it.
      System.setProperty(LogFactory.class.getName(), LogFactoryImpl.class.getName());
      System.setProperty(Log.class.getName(), NoOpLog.class.getName());
    }
    for (Logger logger : LOGGERS) {
      if (logger.getUseParentHandlers()) {
        logger.addHandler(new PdfLog(logger));
        logger.setUseParentHandlers(false);
      }
    }
  }

  private final Logger logger;

  private PdfLog(Logger logger) {
    this.logger = logger;
  }

  static <T> T muted(Supplier<T> reading) {
    READING.set(true);
    try {
      return reading.get();
    } finally {
      READING.remove();
    }
  }

  @Override
  public void publish(LogRecord line) {
    Logger above = READING.get() ? null : logger.getParent();
    for (; above != null; above = above.getUseParentHandlers() ? above.getParent() : null) {
      for (Handler handler : above.getHandlers()) {
        handler.publish(line);
      }
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
