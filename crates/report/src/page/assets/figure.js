// A live figure: its switch of measures, its panels and their legends.

// The width of a row of panels, and of the widest panel, in units of the drawing.
const [ROW, WIDEST] = [1080, 760];

class Figure {
  constructor(node) {
    const { views, first, key, lists } = JSON.parse(node.firstElementChild.textContent);
    Object.assign(this, { views, key, lists, view: views[first], hidden: new Set() });
    this.switches = views.map((view) => this.button(() => (this.view = view), view.against.join(" + ")));
    this.reset = this.button(() => this.hidden.clear(), "Show all curves");
    const switches = element("div", { class: "switch", role: "group", "aria-label": "Measure of work" }, ...this.switches);
    this.body = element("div", {});
    node.append(element("div", { class: "controls" }, views.length > 1 ? switches : "", this.reset), this.body);
    this.draw();
  }

  button(change, ...content) {
    const button = element("button", { type: "button" }, ...content);
    button.onclick = (event) => {
      // The legends are made anew, and the keyboard keeps its place in them.
      const buttons = () => [...this.body.querySelectorAll("button")];
      const place = buttons().indexOf(button);
      change(event);
      this.draw();
      buttons()[place]?.focus({ preventScroll: true });
    };
    return button;
  }

  // A panel's curves, each with a key that is the same in every view.
  curves(panel) {
    const { key, lists } = this;
    return panel.curves.map((curve) => ({ ...curve, key: JSON.stringify(curve[key]), x: lists[curve.x], y: lists[curve.y] }));
  }

  panel(panel, curves, width) {
    const shown = curves.filter((curve) => !this.hidden.has(curve.key));
    const bands = panel.bands
      .filter((band) => shown.some((curve) => curve.style.colour === band.style.colour))
      .map(({ style, x, low, high }) => ({ style, x: this.lists[x], low: this.lists[low], high: this.lists[high] }));
    const { node } = new Panel(panel, shown, bands, width);
    if (this.view.chart.separateLegends) node.append(this.legend(curves));
    return node;
  }

  legend(curves) {
    const entries = new Map(curves.map((curve) => [JSON.stringify([curve.label, curve.style]), curve]));
    const entry = ({ key, label, style }) => {
      const toggle = (event) => {
        if (event.shiftKey) for (const other of curves) this.hidden.add(other.key);
        if (!this.hidden.delete(key)) this.hidden.add(key);
      };
      const sample = shape("svg", { viewBox: "0 0 36 8" }, shape("path", { class: "sample", d: "M0 4H36", ...pen(style) }));
      const title = "Click to hide or show. Shift-click to show alone.";
      return filled(this.button(toggle, sample, label), { title, "aria-pressed": !this.hidden.has(key) }, []);
    };
    return element("div", { class: "legend" }, ...[...entries.values()].map(entry));
  }

  draw() {
    const { chart } = this.view;
    this.switches.forEach((button, index) => button.setAttribute("aria-pressed", this.views[index] === this.view));
    this.reset.hidden = this.hidden.size === 0;
    const columns = Math.max(Math.min(chart.panels.length, chart.columns ?? 2), 1);
    const width = Math.min(ROW / columns, WIDEST);
    const curves = chart.panels.map((panel) => this.curves(panel));
    const panels = chart.panels.map((panel, index) => this.panel(panel, curves[index], width));
    this.body.replaceChildren(
      ...chart.warnings.map((warning) => element("p", { class: "warning" }, warning)),
      chart.separateLegends ? "" : this.legend(curves.flat()),
      element("div", { class: "panels", style: `--columns: ${columns}; --widest: ${1.15 * width}px` }, ...panels),
      chart.caption ? element("p", { class: "notes" }, chart.caption) : "",
    );
  }
}
