// One pair of axes as SVG, and the reading of its nearest point. Text is only ever set as text.

const FRAME = { left: 62, right: 16, top: 6, below: 42 };
// A floor further under the curves than this share of their span is named, and not drawn.
const FLOOR_REACH = 0.75;
// How near to a point, in units of the drawing, the pointer must be.
const REACH = 40;

function filled(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

const element = (tag, attributes, ...children) => filled(document.createElement(tag), attributes, children);
const shape = (tag, attributes, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const pen = ({ colour, dash }) => ({ stroke: colour, "stroke-dasharray": dash.map((part) => part * 0.4).join(" ") });
const isPlaced = ([x, y]) => Number.isFinite(x) && Number.isFinite(y);

// A point that has no place leaves a gap. A lone point is drawn as a dot.
function outline(points) {
  const step = (point, index) => {
    const at = point.map((part) => part.toFixed(1)).join(" ");
    const [before, after] = [index - 1, index + 1].map((other) => isPlaced(points[other] ?? []));
    if (before) return `L${at}`;
    return after ? `M${at}` : `M${at}m-1.5 0h3`;
  };
  return points.map((point, index) => (isPlaced(point) ? step(point, index) : "")).join("");
}

class Panel {
  // `curves` and `bands` are those of `panel` that are shown, with their numbers.
  constructor(panel, curves, bands, width) {
    const height = Math.round(Math.max(0.6 * width, 240));
    [this.width, this.height] = [width - FRAME.left - FRAME.right, height - FRAME.top - FRAME.below];
    this.panel = panel;
    this.floor = panel.floor ? panel.floor[0] : -Infinity;
    this.fit(curves);
    this.curves = curves.map((curve) => {
      const points = curve.x.map((x, index) => this.place(x, curve.y[index]));
      return { ...curve, points, path: shape("path", { class: "curve", d: outline(points), ...pen(curve.style) }) };
    });
    this.dot = shape("circle", { class: "dot", r: 4 });
    // An inner drawing cuts off what leaves the frame.
    const inner = shape("svg", { width: this.width, height: this.height }, ...this.levels());
    inner.append(...bands.map((band) => this.area(band)), ...this.curves.map((curve) => curve.path));
    this.frame = shape("rect", { class: "frame", width: this.width, height: this.height });
    const box = `${-FRAME.left} ${-FRAME.top} ${width} ${height}`;
    const drawing = shape("svg", { viewBox: box, role: "img", "aria-label": `${panel.y.label} against ${panel.x.label}` });
    drawing.append(...this.labels(), inner, ...(panel.marked ? this.marks() : []), this.dot, this.frame);
    this.tip = element("div", { class: "tip" });
    this.node = element("div", { class: "panel" }, element("h5", {}, panel.title), drawing, this.tip);
    drawing.onpointermove = drawing.onpointerdown = (event) => this.read(event);
    drawing.onpointerleave = () => this.show(null);
  }

  fit(curves) {
    const { x, y, guides, ceiling, floor } = this.panel;
    const has = (axis, value) => value !== null && (axis.scale !== "log" || value > 0);
    const points = curves
      .flatMap((curve) => curve.x.map((across, index) => [across, this.raised(curve.y[index])]))
      .filter((point) => has(x, point[0]) && has(y, point[1]));
    const heights = points.map((point) => Math.min(point[1], ceiling)).concat(guides);
    this.floorIsDrawn = floor && new Axis(y.scale, heights, 0, 0).fraction(this.floor) >= -FLOOR_REACH;
    this.x = new Axis(x.scale, points.map((point) => point[0]), 0, 0.02);
    this.y = new Axis(y.scale, this.floorIsDrawn ? [...heights, this.floor] : heights, floor ? 0.08 : 0.03, 0.03);
  }

  raised(value) {
    return value === null ? null : Math.max(value, this.floor);
  }

  level(value) {
    // Browsers drop a line that ends very far away.
    return Math.max(this.height * (1 - this.y.fraction(this.raised(value))), -1e5);
  }

  place(x, y) {
    return [this.width * this.x.fraction(x), this.level(y)];
  }

  levels() {
    const rule = (value) => shape("path", { class: "guide", d: `M0 ${this.level(value)}H${this.width}` });
    const marks = this.panel.guides.map(rule);
    if (this.floorIsDrawn) {
      marks.push(shape("rect", { class: "floor", y: this.level(this.floor), width: this.width, height: this.height }));
    }
    if (this.panel.floor) {
      const text = this.panel.floor[1] + (this.floorIsDrawn ? "" : ", below the axis");
      marks.push(shape("text", { class: "small", x: 6, y: this.height - 4 }, text));
    }
    return marks;
  }

  labels() {
    const tick = (at, text, exponent) =>
      shape("text", at, ...[text, exponent].map((part, raised) =>
        shape("tspan", raised ? { class: "small", dy: -5 } : {}, part.replaceAll("-", "\u2212"))));
    const across = this.x.ticks(Math.round(this.width / 65)).flatMap(([fraction, ...text]) => {
      const x = fraction * this.width;
      const line = shape("path", { class: "grid", d: `M${x} 0v${this.height + 4}` });
      return [line, tick({ x, y: this.height + 19, "text-anchor": "middle" }, ...text)];
    });
    const up = this.y.ticks(7).flatMap(([fraction, ...text]) => {
      const y = (1 - fraction) * this.height;
      const line = shape("path", { class: "grid", d: `M-4 ${y}H${this.width}` });
      return [line, tick({ x: -7, y: y + 4, "text-anchor": "end" }, ...text)];
    });
    const name = (text, at) => shape("text", { "text-anchor": "middle", ...at }, text);
    return [
      ...across,
      ...up,
      name(this.panel.x.label, { class: "x-label", x: this.width / 2, y: this.height + 37 }),
      name(this.panel.y.label, { transform: `translate(${12 - FRAME.left} ${this.height / 2}) rotate(-90)` }),
    ];
  }

  area(band) {
    const edge = (values) => band.x.map((x, index) => this.place(x, values[index])).filter(isPlaced);
    const d = outline([...edge(band.high), ...edge(band.low).reverse()]);
    return shape("path", { class: "band", d, fill: band.style.colour });
  }

  marks() {
    return this.curves.flatMap(({ points, style }) =>
      points.filter(isPlaced).map(([cx, cy]) => shape("circle", { cx, cy, r: 2.8, fill: style.colour })));
  }

  // Finds the stored point nearest to the pointer. Nothing is interpolated.
  read(event) {
    const pointer = new DOMPoint(event.clientX, event.clientY).matrixTransform(this.frame.getScreenCTM().inverse());
    let [nearest, least] = [null, REACH];
    for (const curve of this.curves) {
      curve.points.forEach(([x, y], index) => {
        const distance = Math.hypot(x - pointer.x, y - pointer.y);
        if (distance <= least && y >= 0) [nearest, least] = [{ curve, index }, distance];
      });
    }
    this.show(nearest);
  }

  show(reading) {
    this.node.classList.toggle("reading", reading !== null);
    for (const curve of this.curves) curve.path.classList.toggle("read", curve === reading?.curve);
    if (reading === null) return;
    const { curve, index } = reading;
    const [cx, cy] = curve.points[index];
    filled(this.dot, { cx, cy, fill: curve.style.colour }, []);
    const height = curve.y[index] < this.floor ? `under the ${this.panel.floor[1]}` : spelled(curve.y[index]);
    const line = (axis, value) => element("div", {}, element("span", {}, axis.label), element("output", {}, value));
    this.tip.replaceChildren(
      element("b", {}, curve.label), line(this.panel.x, spelled(curve.x[index])), line(this.panel.y, height));
    const [dot, corner] = [this.dot, this.node].map((node) => node.getBoundingClientRect());
    const left = cx > this.width / 2 ? dot.left - this.tip.offsetWidth - 8 : dot.right + 8;
    this.tip.style.left = `${Math.max(left - corner.left, 0)}px`;
    this.tip.style.top = `${dot.top - corner.top - this.tip.offsetHeight - 4}px`;
  }
}
