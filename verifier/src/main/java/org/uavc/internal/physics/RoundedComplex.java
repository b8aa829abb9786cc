package org.uavc.internal.physics;

/** A computed complex value, with what rounding leaves of each part. */
record RoundedComplex(Rounded re, Rounded im) {
  static final RoundedComplex UNDEFINED = new RoundedComplex(Rounded.UNDEFINED, Rounded.UNDEFINED);

  static RoundedComplex cis(Rounded angle) {
    return new RoundedComplex(angle.wave(Math::cos), angle.wave(Math::sin));
  }

  RoundedComplex conjugate() {
    return new RoundedComplex(re, im.negated());
  }

  RoundedComplex plus(RoundedComplex other) {
    return new RoundedComplex(re.plus(other.re), im.plus(other.im));
  }

  RoundedComplex times(RoundedComplex other) {
    return new RoundedComplex(
        re.times(other.re).plus(im.times(other.im).negated()),
        re.times(other.im).plus(im.times(other.re)));
  }

  RoundedComplex over(RoundedComplex other) {
    boolean real = other.im.value() == 0 && other.im.error() == 0;
    RoundedComplex above = real ? this : times(other.conjugate());
    Rounded below = real ? other.re : other.re.power(2).plus(other.im.power(2));
    return new RoundedComplex(above.re.over(below), above.im.over(below));
  }

  double modulus() {
    return Math.hypot(re.value(), im.value());
  }

  /** Returns the most by which the value may be off. */
  double error() {
    return re.error() + im.error();
  }
}
