package org.uavc.internal.search;

import com.google.common.base.Ticker;
import java.time.Duration;
import java.util.function.BooleanSupplier;

/**
 * Tells a search when to stop: at a cancellation, or in time to finish by its limit. Thread-safe.
 */
public final class SearchClock {
  /** Whatever is kept back for the end, the search has this part of its time. */
  private static final double LEAST_SHARE = 0.5;

  private final Ticker ticker;
  private final long began;
  private final double limit;
  private final BooleanSupplier cancelled;
  private volatile double end;
  private volatile boolean cutShort;
  private volatile boolean abandoned;

  SearchClock(Settings settings, Ticker ticker) {
    this.ticker = ticker;
    began = ticker.read();
    Duration allowed = settings.timeLimit();
    limit = allowed == null ? Double.POSITIVE_INFINITY : allowed.toMillis() / 1e3;
    end = limit;
    cancelled = settings.cancelled();
  }

  public double seconds() {
    return (ticker.read() - began) / 1e9;
  }

  /** Returns the seconds that the search has left, which are infinite without a limit. */
  public double secondsLeft() {
    return end - seconds();
  }

  /** Keeps so many seconds back from the limit, to make the plan and write its files. */
  public void reserve(double seconds) {
    end = Math.max(LEAST_SHARE * limit, limit - Math.max(0, seconds));
  }

  /** Returns a signal that turns true on cancellation, or once a part of the time left is spent. */
  public BooleanSupplier until(double part) {
    double now = seconds();
    return () -> {
      boolean over =
          cancelled.getAsBoolean() || seconds() >= Math.min(end, now + part * (end - now));
      if (over) {
        cutShort = true;
      }
      return over;
    };
  }

  /** Records that nobody waits for the search any longer. */
  void abandon() {
    abandoned = true;
  }

  /** Returns whether even the work that may go on past the limit has become useless. */
  public boolean isAbandoned() {
    return abandoned;
  }

  /** Records that some work was left out for lack of time. */
  public void cutShort() {
    cutShort = true;
  }

  /** Returns whether a time limit or a cancellation has ended any of the work. */
  public boolean wasCutShort() {
    return cutShort;
  }
}
