package org.pbfj.app;

import org.apache.commons.logging.Log;
import org.apache.commons.logging.LogFactory;
import org.apache.commons.logging.impl.LogFactoryImpl;
import org.apache.commons.logging.impl.NoOpLog;

/** PDFBox's log in the standalone jar, which says nothing that a file's row does not. */
public final class PrivateLog {
  private PrivateLog() {}

  /** Only the jar's own copy of Commons Logging reads these, so no host's logger changes. */
  public static void silence() {
    if (LogFactory.class.getName().startsWith("org.pbfj.")) {
      System.setProperty(LogFactory.class.getName(), LogFactoryImpl.class.getName());
      System.setProperty(Log.class.getName(), NoOpLog.class.getName());
    }
  }
}
