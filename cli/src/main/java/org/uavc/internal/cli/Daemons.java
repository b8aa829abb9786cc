package org.uavc.internal.cli;

/** Starts threads that do not keep the process alive. */
final class Daemons {
  private Daemons() {}

  static void start(String name, Runnable task) {
    Thread thread = new Thread(task, name);
    thread.setDaemon(true);
    thread.start();
  }
}
