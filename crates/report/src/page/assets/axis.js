// The extent and the ticks of an axis. On a log axis, positions are exponents.

class Axis {
  // Covers the values, with room at both ends as fractions of the length.
  constructor(scale, values, before, after) {
    this.log = scale === "log";
    let [low, high] = [Infinity, -Infinity];
    for (const position of values.map((value) => this.position(value))) {
      if (Number.isFinite(position)) [low, high] = [Math.min(low, position), Math.max(high, position)];
    }
    if (low > high) [low, high] = [0, 1];
    if (this.log && Math.floor(high) <= Math.ceil(low)) [low, high] = [Math.floor(low), Math.ceil(high)];
    if (high - low <= 1e-12 * Math.abs(high)) high = low + (this.log ? 1 : Math.max(Math.abs(low), 1));
    this.length = (high - low) / (1 - before - after);
    this.low = low - before * this.length;
  }

  position(value) {
    if (value === null) return NaN;
    return this.log ? Math.log10(value) : value;
  }

  // From 0 at the start of the axis to 1 at its end. Not finite where the scale has no such value.
  fraction(value) {
    return (this.position(value) - this.low) / this.length;
  }

  // About `most` round values, as [fraction, text, exponent].
  ticks(most) {
    const unit = 10 ** Math.floor(Math.log10(this.length / most));
    const round = [1, 2, 5, 10].map((factor) => factor * unit).find((step) => this.length / step <= most);
    const step = this.log ? Math.ceil(this.length / most) : round;
    const first = Math.ceil(this.low / step - 1e-9);
    return Array.from({ length: most + 1 }, (_, index) => Number(((first + index) * step).toPrecision(14)))
      .map((at) => [(at - this.low) / this.length, ...(this.log ? ["10", spelled(at)] : [spelled(at, 1e5), ""])])
      .filter(([fraction]) => fraction <= 1 + 1e-9);
  }
}

// A number with all its digits, and with an exponent if it is small or at least `large`.
function spelled(value, large = 1e12) {
  const size = Math.abs(value);
  const plain = size === 0 || (size >= 1e-3 && size < large);
  return plain ? String(value) : value.toExponential().replace("e+", "e");
}
