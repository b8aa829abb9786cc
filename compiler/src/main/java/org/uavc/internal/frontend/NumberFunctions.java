package org.uavc.internal.frontend;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.uavc.diagnostic.Span;
import org.uavc.internal.formula.Elementary;
import org.uavc.internal.frontend.Value.Amount;
import org.uavc.internal.frontend.Value.Scalar;
import org.uavc.internal.syntax.Expression.Call;
import org.uavc.internal.units.Unit;

/** The built-in functions of a number, which work on an array entry by entry. */
record NumberFunctions(Declarations mission) {
  Value ofAny(Call call, Evaluator evaluator, UnaryOperator<Amount> function) {
    return mission.entrywise(call.span(), evaluator.linear(call.parts().get(0)), function);
  }

  Value ofReal(Call call, Evaluator evaluator, Function<Scalar, Amount> function) {
    return mission.entrywise(
        call.span(),
        evaluator.real(call.parts().get(0), quoted(call)),
        x -> function.apply((Scalar) x));
  }

  Value ofPlain(Call call, Evaluator evaluator, Function<Scalar, Amount> function) {
    return ofReal(call, evaluator, x -> function.apply(plain(x, call)));
  }

  /** The exponential alone takes a complex number too, since papers write a phase with it. */
  Value elementary(Elementary function, Call call, Evaluator evaluator) {
    Span span = call.span();
    Amounts amounts = mission.amounts;
    if (function != Elementary.EXP) {
      return ofPlain(call, evaluator, x -> mission.arithmetic.function(function, x, span));
    }
    return ofAny(
        call,
        evaluator,
        z -> {
          Scalar modulus =
              mission.arithmetic.function(
                  function, plain(amounts.part(z, false, span), call), span);
          return z instanceof Scalar
              ? modulus
              : amounts.products(
                  List.of(modulus, amounts.cis(amounts.part(z, true, span), span)), span);
        });
  }

  Value complex(Call call, Evaluator evaluator) {
    return mission.entrywise(
        call.span(),
        call.parts().stream().map(part -> evaluator.real(part, quoted(call))).toList(),
        parts ->
            mission.amounts.complex((Scalar) parts.get(0), (Scalar) parts.get(1), call.span()));
  }

  Scalar norm(Call call, Evaluator evaluator) {
    List<Scalar> parts =
        Entrywise.entries(placeOrLinear(call, evaluator)).stream()
            .flatMap(entry -> mission.amounts.components(entry, call.span()).stream())
            .toList();
    mission.spend(parts.size(), call.span());
    return mission.arithmetic.norm(parts, call.span());
  }

  /** Returns a call's first argument, for which a station or a site gives its place. */
  Value placeOrLinear(Call call, Evaluator evaluator) {
    return Evaluator.withoutDecibels(evaluator.numeric(call.parts().get(0)), call.parts().get(0));
  }

  private static Scalar plain(Scalar x, Call call) {
    if (!x.isPlain()) {
      String unit = x.dimension().unit();
      boolean isSnr = call.function().text().equals("capacity") && unit.equals("W");
      throw Faults.error(
          "wrong-dimension",
          call.parts().get(0).span(),
          quoted(call) + " takes a plain number, but this is " + x.describe(),
          isSnr
              ? "divide the received power by `noise`"
              : Unit.named(unit).isPresent()
                  ? "divide it by a value of its kind, such as `1 " + unit + "`"
                  : "divide it by a value of its kind");
    }
    return x;
  }

  private static String quoted(Call call) {
    return "`" + call.function().text() + "`";
  }
}
