package org.uavc.internal.frontend;

import java.util.List;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.Span;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.units.Dimension;

/** The {@code channel} statement. */
final class Channels {
  private static final Measure NOISE = new Measure("the noise", Dimension.POWER, 1e-30, 1e3);
  private static final Measure BANDWIDTH =
      new Measure("the bandwidth", Dimension.FREQUENCY, 1e-3, 1e15);

  /** The gain at 1 m lies between these, in dB. */
  private static final int LEAST_GAIN = -300;

  private static final int MOST_GAIN = 100;

  private Channels() {}

  static Channel read(
      Statement.Channel channel, Scope scope, Evaluator evaluator, Findings findings) {
    Models.require(channel.model(), "channel", List.of("free_space"));
    Fields fields =
        new Fields(
            channel.fields(),
            "the channel",
            channel.span(),
            List.of("gain_at_1m", "noise"),
            "bandwidth");
    Expression gainAt = scope.written(fields.get("gain_at_1m"));
    double gain = gain(evaluator.value(fields.get("gain_at_1m")), gainAt);
    double noise = evaluator.number(fields.get("noise"), NOISE);
    if (gain > 1) {
      findings.add(lostSign(gainAt.span(), "with a gain above 0 dB, the channel amplifies"));
    }
    if (noise > 1e-3) {
      findings.add(lostSign(fields.get("noise").span(), "noise above 0 dBm drowns most radios"));
    }
    Double bandwidth =
        fields.find("bandwidth").map(value -> evaluator.number(value, BANDWIDTH)).orElse(null);
    return new Channel(gain, noise, bandwidth);
  }

  /** Returns the bandwidth, which the thing at this span cannot do without. */
  static double bandwidth(Channel channel, String user, Span span) {
    if (channel.bandwidth() == null) {
      throw Faults.error(
          "missing-bandwidth",
          span,
          user + " needs a bandwidth",
          "add `bandwidth = 1 MHz`, or the like, to the channel");
    }
    return channel.bandwidth();
  }

  private static double gain(Value value, Expression written) {
    if (!(value instanceof Value.Scalar gain) || !gain.dimension().matches(Dimension.NONE)) {
      throw Faults.error(
          "wrong-dimension",
          written.span(),
          "the gain must be in dB, but this is " + value.describe());
    }
    // A plain number can only be a ratio between 0 and 1; any other was meant in dB.
    if (gain.isPlain() && (gain.si() <= 0 || gain.si() >= 1)) {
      throw Faults.error(
          "missing-unit",
          written.span(),
          "the gain needs a unit",
          Units.advice(written, Dimension.NONE));
    }
    double decibels = 10 * Math.log10(gain.si());
    if (decibels < LEAST_GAIN || decibels > MOST_GAIN) {
      throw Faults.error(
          "out-of-range",
          written.span(),
          "the gain must lie between " + LEAST_GAIN + " dB and " + MOST_GAIN + " dB");
    }
    return gain.si();
  }

  private static Diagnostic lostSign(Span span, String message) {
    return Diagnostic.warning("unlikely-value", span, message).withHelp("is a minus sign missing?");
  }
}
