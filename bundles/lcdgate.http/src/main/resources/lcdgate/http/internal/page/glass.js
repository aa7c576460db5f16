// Half a period of an HD44780's own blinking.
const BLINK_MS = 410;

/** Draws frames on a canvas, by the layout from which the gateway also draws glass.png. */
export class Glass {
  #canvas;
  #view;
  #look;
  #frame;
  #width = 0;
  #otherPhase = false;
  #blinker;
  #resizes = new ResizeObserver(([{contentRect}]) => {
    this.#width = contentRect.width;
    this.#repaint();
  });

  // The glass in the layout's own pixels, and the colours and dots that it holds.
  #fullSize;
  #drawn;

  constructor(canvas, view) {
    this.#canvas = canvas;
    this.#view = view;
    this.#resizes.observe(canvas);
  }

  set look(look) {
    this.#look = look;
    this.#drawn = null;
    this.#repaint();
  }

  set frame(frame) {
    this.#frame = frame;
    if (frame.blinkDots) {
      this.#blinker ??= setInterval(() => this.#blink(), BLINK_MS);
    } else {
      this.#blinker = clearInterval(this.#blinker);
    }
    this.#repaint();
  }

  close() {
    clearInterval(this.#blinker);
    this.#resizes.disconnect();
  }

  #blink() {
    this.#otherPhase = !this.#otherPhase;
    this.#repaint();
  }

  #repaint() {
    this.#view.draw('glass', () => this.#look && this.#width && this.#paint());
  }

  #paint() {
    const colours = this.#frame?.look ?? this.#look.dark;
    const dots = (this.#otherPhase && this.#frame?.blinkDots) || this.#frame?.dots || [];
    const before = this.#drawn?.colours === JSON.stringify(colours) ? this.#drawn.dots : null;
    if (!before) {
      this.#fullSize = new OffscreenCanvas(...this.#look.size);
      this.#canvas.parentElement.style.setProperty('--glow', colours.background);
    }
    draw(this.#fullSize.getContext('2d'), this.#look, colours, dots, before);
    this.#drawn = {colours: JSON.stringify(colours), dots};

    // The browser's own scaling of a canvas would drop the thin gaps between dots unevenly.
    const [width, height] = this.#look.size;
    const scale = this.#width * devicePixelRatio / width;
    this.#canvas.width = Math.max(1, Math.round(width * scale));
    this.#canvas.height = Math.max(1, Math.round(height * scale));
    const pen = this.#canvas.getContext('2d');
    pen.imageSmoothingQuality = 'high';
    pen.drawImage(this.#fullSize, 0, 0, this.#canvas.width, this.#canvas.height);
  }
}

/** Draws the dots that differ from `before`. Shapes have soft edges, and are all drawn anew. */
function draw(pen, look, colours, dots, before) {
  const ink = (x, y) => (dots[y]?.[x] === '#' ? colours.lit : colours.unlit);
  if (!before || look.shapes.length) {
    pen.fillStyle = colours.background;
    pen.fillRect(0, 0, ...look.size);
  }
  look.tops.forEach((top, y) =>
    look.lefts.forEach((left, x) => {
      if (!before || before[y]?.[x] !== dots[y]?.[x]) {
        pen.fillStyle = ink(x, y);
        pen.fillRect(left, top, ...look.dot);
      }
    }));
  for (const shape of look.shapes) {
    pen.fillStyle = ink(shape.x, shape.y);
    pen.beginPath();
    for (const points of shape.polygons) {
      pen.moveTo(points[0], points[1]);
      for (let i = 2; i < points.length; i += 2) {
        pen.lineTo(points[i], points[i + 1]);
      }
    }
    pen.fill();
  }
}
