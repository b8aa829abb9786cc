package org.uavc.internal.pdf;

import java.io.IOException;
import java.io.UncheckedIOException;

/** Something written to a page. PDFBox declares failures, though its pages here lie in memory. */
interface PageAction {
  void run() throws IOException;

  static void perform(PageAction action) {
    try {
      action.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
