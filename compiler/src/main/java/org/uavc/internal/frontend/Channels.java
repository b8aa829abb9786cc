package org.uavc.internal.frontend;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.uavc.diagnostic.Diagnostic;
import org.uavc.diagnostic.DiagnosticException;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Formula;
import org.uavc.internal.formula.Operation;
import org.uavc.internal.formula.PlanQuantity;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.mission.Channel;
import org.uavc.internal.mission.Propagation;
import org.uavc.internal.syntax.Expression;
import org.uavc.internal.syntax.Statement;
import org.uavc.internal.units.Dimension;

/** The {@code channel} statement. */
record Channels(Declarations mission) {
  private static final double SPEED_OF_LIGHT = 299_792_458;

  private static final ValueSpec NOISE = new ValueSpec("the noise", Dimension.POWER, 1e-30, 1e3);
  private static final ValueSpec BANDWIDTH =
      new ValueSpec("the bandwidth", Dimension.FREQUENCY, 1e-3, 1e15);
  private static final ValueSpec FREQUENCY =
      new ValueSpec("the frequency", Dimension.FREQUENCY, 1e3, 1e16);
  private static final ValueSpec EXPONENT = ValueSpec.plain("the exponent", 0.1, 20);
  private static final ValueSpec LINE_OF_SIGHT_A = ValueSpec.plain("`a`", 1e-6, 1e3);
  private static final ValueSpec LINE_OF_SIGHT_B = ValueSpec.plain("`b`", 0, 10);

  /** The gain at 1 m lies between these, in dB. */
  private static final int LEAST_GAIN = -300;

  private static final int MOST_GAIN = 100;

  /** A loss or a gap lies between 0 dB and this. */
  private static final int MOST_LOSS = 200;

  /** An ordinary link, on which a channel's formula is tried. */
  private static final Scalar SAMPLE_RANGE = Scalar.of(100, Dimension.LENGTH);

  private static final Scalar SAMPLE_ELEVATION = Scalar.of(Math.PI / 4, Dimension.NONE);

  Channel read(Statement.Channel channel) {
    BlockKind model = BlockKind.model(channel.model(), "channel", BlockKind.channels());
    BlockFields fields = new BlockFields(channel.fields(), "the channel", channel.span(), model);
    Propagation propagation =
        model == BlockKind.FORMULA
            ? formula(fields.get("gain"))
            : model == BlockKind.AIR_TO_GROUND ? airToGround(fields) : twoLaws(fields);
    Double bandwidth =
        fields
            .find("bandwidth")
            .map(value -> mission.evaluator.number(value, BANDWIDTH))
            .orElse(null);
    double gap = fields.find("gap").map(value -> loss(value, "the gap")).orElse(1.0);
    return new Channel(propagation, noise(fields.get("noise"), bandwidth), bandwidth, gap);
  }

  /** Drops the blocked state where there are no buildings, and asks for it where there are. */
  Channel inTown(Channel written, Statement.Channel statement) {
    Propagation propagation = written.propagation();
    if (mission.town.get().isEmpty()) {
      return new Channel(
          propagation.given(true), written.noise(), written.bandwidth(), written.gap());
    }
    if (propagation instanceof Propagation.AirToGround) {
      throw Faults.error(
          "channel-with-buildings",
          statement.model().span(),
          "`air_to_ground` averages over buildings that are not known, but this mission has its own",
          "use `path_loss` with `blocked_exponent` or `blocked_loss`");
    }
    if (propagation instanceof Propagation.PowerLaw) {
      throw Faults.error(
          "missing-field",
          statement.span(),
          "with buildings, the channel needs `blocked_exponent` or `blocked_loss`",
          "add `blocked_loss = 20 dB`, or the like; with `0 dB`, buildings do not weaken a link");
    }
    return written;
  }

  static DiagnosticException missingBandwidth(String user, Span span) {
    return Faults.error(
        "missing-bandwidth",
        span,
        user + " needs a bandwidth",
        "add `bandwidth = 1 MHz`, or the like, to the channel");
  }

  private Propagation.PowerLaw powerLaw(BlockFields fields) {
    Evaluator evaluator = mission.evaluator;
    double exponent =
        fields.find("exponent").map(value -> evaluator.number(value, EXPONENT)).orElse(2.0);
    if (fields.either("gain_at_1m", "frequency").equals("gain_at_1m")) {
      return new Propagation.PowerLaw(gainAtOneMetre(fields.get("gain_at_1m")), exponent);
    }
    double ratio =
        SPEED_OF_LIGHT / (4 * Math.PI * evaluator.number(fields.get("frequency"), FREQUENCY));
    return new Propagation.PowerLaw(ratio * ratio, exponent);
  }

  private Propagation twoLaws(BlockFields fields) {
    Propagation.PowerLaw clear = powerLaw(fields);
    Optional<Double> exponent =
        fields.find("blocked_exponent").map(value -> mission.evaluator.number(value, EXPONENT));
    Optional<Double> loss = fields.find("blocked_loss").map(value -> loss(value, "a loss"));
    return exponent.isEmpty() && loss.isEmpty()
        ? clear
        : new Propagation.BySight(
            clear,
            new Propagation.PowerLaw(
                clear.gain() / loss.orElse(1.0), exponent.orElse(clear.exponent())));
  }

  private Propagation airToGround(BlockFields fields) {
    return new Propagation.AirToGround(
        powerLaw(fields),
        mission.evaluator.degrees(fields.get("a"), LINE_OF_SIGHT_A),
        mission.evaluator.number(fields.get("b"), LINE_OF_SIGHT_B),
        loss(fields.get("los_loss"), "a loss"),
        loss(fields.get("nlos_loss"), "a loss"));
  }

  /** A name of the mission's own hides the bare {@code line_of_sight}, as it hides any built-in. */
  private Propagation formula(Expression written) {
    String name = Builtin.LINE_OF_SIGHT.word();
    if (mission.arity(name) == 0 || mission.symbols.find(name).map(Symbol::value).isPresent()) {
      return custom(written, mission.evaluator);
    }
    Propagation clear = custom(written, mission.evaluator.with(name, Scalar.of(1, Dimension.NONE)));
    Propagation blocked =
        custom(written, mission.evaluator.with(name, Scalar.of(0, Dimension.NONE)));
    return clear.equals(blocked) ? clear : new Propagation.BySight(clear, blocked);
  }

  private Propagation custom(Expression written, Evaluator evaluator) {
    Span span = written.span();
    Formula range = mission.formulas.read(new PlanQuantity.LinkRange(), span);
    Formula elevation = mission.formulas.read(new PlanQuantity.LinkElevation(), span);
    refuseDecibels(written, evaluator);
    Scalar gain =
        gain(
            written,
            evaluator,
            Scalar.of(range, Dimension.LENGTH),
            Scalar.of(elevation, Dimension.NONE));
    if (!gain.dimension().matches(Dimension.NONE)) {
      throw Faults.error(
          "wrong-dimension",
          span,
          "the gain must be a plain ratio, but this is " + gain.describe(),
          "divide the range by its unit, as in `1e-6 * (range / 1 m)^-2`");
    }
    Formula formula = mission.arithmetic.formula(gain, span);
    for (Formula term : Formula.inOrder(List.of(formula))) {
      Operation operation = term.operation();
      if ((operation instanceof Operation.Read && !term.equals(range) && !term.equals(elevation))
          || operation instanceof Operation.Sight
          || operation.readsOtherSlots()) {
        throw Faults.error(
            "not-constant",
            term.span(),
            "a channel's gain may depend on `range`, `elevation` and `line_of_sight` alone",
            "write a gain that depends on more with `let`, and use it in formulas");
      }
    }
    return new Propagation.Custom(formula);
  }

  /** Papers give path loss in decibels, and a formula copied from one comes out negative. */
  private void refuseDecibels(Expression written, Evaluator evaluator) {
    Scalar sample;
    try {
      sample = gain(written, evaluator, SAMPLE_RANGE, SAMPLE_ELEVATION);
    } catch (DiagnosticException undefinedThere) {
      return; // It is wrong in another way, or meant for other ranges.
    }
    if (sample.isConstant() && sample.si() < 0) {
      throw Faults.error(
          "out-of-range",
          written.span(),
          "the gain is a ratio and cannot be negative, but at 100 m and 45 deg this is "
              + Faults.number(sample.si()),
          "for a path loss L in decibels, write `10^(-L / 10)`");
    }
  }

  private static Scalar gain(
      Expression written, Evaluator evaluator, Scalar range, Scalar elevation) {
    return evaluator.with("range", range).with("elevation", elevation).scalar(written);
  }

  private double noise(Expression written, @Nullable Double bandwidth) {
    Value value = mission.evaluator.value(written);
    if (value instanceof Scalar density
        && density.isConstant()
        && density.dimension().matches(Dimension.NOISE_DENSITY)) {
      if (bandwidth == null) {
        throw missingBandwidth("a noise density", written.span());
      }
      value = Scalar.of(Math.min(density.si() * bandwidth, Double.MAX_VALUE), Dimension.POWER);
    }
    double noise = NOISE.accept(value, written, mission.evaluator.written(written));
    if (noise > 1e-3) {
      warnOfLostSign(written.span(), "noise above 0 dBm drowns most radios");
    }
    return noise;
  }

  private double gainAtOneMetre(Expression use) {
    Expression written = mission.evaluator.written(use);
    Scalar gain = ratio(use, "the gain");
    // A plain number can only be a ratio between 0 and 1; any other was meant in dB.
    if (gain.isPlain() && (gain.si() <= 0 || gain.si() >= 1)) {
      throw needsDecibels("the gain", written);
    }
    within(gain, LEAST_GAIN, MOST_GAIN, "the gain", written);
    if (gain.si() > 1) {
      warnOfLostSign(written.span(), "with a gain above 0 dB, the channel amplifies");
    }
    return gain.si();
  }

  private double loss(Expression use, String what) {
    Expression written = mission.evaluator.written(use);
    Scalar loss = ratio(use, what);
    if (loss.isPlain() && loss.si() < 1) {
      throw needsDecibels(what, written);
    }
    within(loss, 0, MOST_LOSS, what, written);
    if (loss.isPlain() && loss.si() > 1 && written instanceof Expression.Literal literal) {
      mission.log.add(
          Diagnostic.warning(
                  "unlikely-value", written.span(), "without a unit, this is read as a ratio")
              .withHelp("if it is in decibels, write `" + literal.number() + " dB`"));
    }
    return loss.si();
  }

  private Scalar ratio(Expression use, String what) {
    Scalar value = mission.evaluator.constant(use);
    if (!value.dimension().matches(Dimension.NONE)) {
      throw Faults.error(
          "wrong-dimension",
          mission.evaluator.written(use).span(),
          what + " must be in dB, but this is " + value.describe());
    }
    return value;
  }

  private static void within(Scalar ratio, int least, int most, String what, Expression written) {
    double decibels = 10 * Math.log10(ratio.si());
    if (decibels < least || decibels > most) {
      throw Faults.error(
          "out-of-range",
          written.span(),
          what + " must lie between " + least + " dB and " + most + " dB");
    }
  }

  private static DiagnosticException needsDecibels(String what, Expression written) {
    return Faults.error(
        "missing-unit",
        written.span(),
        what + " needs a unit",
        Units.advice(written, List.of("dB")));
  }

  private void warnOfLostSign(Span span, String message) {
    mission.log.add(
        Diagnostic.warning("unlikely-value", span, message).withHelp("is a minus sign missing?"));
  }
}
