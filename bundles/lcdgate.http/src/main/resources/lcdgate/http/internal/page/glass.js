// Half a period of an HD44780's own blinking.
const BLINK_MS = 410;

/** Draws frames on a canvas, by the layout from which the gateway also draws glass.png. */
export class Glass {
  #canvas;
  #fullSize = document.createElement('canvas');
  #look;
  #frame;
  #otherPhase = false;
  #resizes = new ResizeObserver(() => this.#paint());
  #blinker = setInterval(() => this.#blink(), BLINK_MS);

  constructor(canvas) {
    this.#canvas = canvas;
    this.#resizes.observe(canvas.parentElement);
  }

  set look(look) {
    this.#look = look;
    [this.#fullSize.width, this.#fullSize.height] = look.size;
    this.#paint();
  }

  set frame(frame) {
    this.#frame = frame;
    this.#paint();
  }

  close() {
    clearInterval(this.#blinker);
    this.#resizes.disconnect();
  }

  #blink() {
    this.#otherPhase = !this.#otherPhase;
    if (this.#frame?.blinkDots) {
      this.#paint();
    }
  }

  #paint() {
    if (!this.#look) {
      return;
    }
    const colours = this.#frame?.backlight ? this.#look.light : this.#look.dark;
    const dots = (this.#otherPhase && this.#frame?.blinkDots) || this.#frame?.dots || [];
    draw(this.#fullSize.getContext('2d'), this.#look, colours, dots);
    this.#canvas.parentElement.style.setProperty('--glow', colours.background);

    // The browser's own scaling of a canvas would drop the thin gaps between dots unevenly.
    const [width, height] = this.#look.size;
    const scale = Math.max(1, this.#canvas.clientWidth * devicePixelRatio) / width;
    this.#canvas.width = Math.round(width * scale);
    this.#canvas.height = Math.max(1, Math.round(height * scale));
    const pen = this.#canvas.getContext('2d');
    pen.imageSmoothingQuality = 'high';
    pen.drawImage(this.#fullSize, 0, 0, this.#canvas.width, this.#canvas.height);
  }
}

function draw(pen, look, colours, dots) {
  const ink = (x, y) => (dots[y]?.[x] === '#' ? colours.lit : colours.unlit);
  pen.fillStyle = colours.background;
  pen.fillRect(0, 0, ...look.size);
  look.tops.forEach((top, y) =>
    look.lefts.forEach((left, x) => {
      pen.fillStyle = ink(x, y);
      pen.fillRect(left, top, ...look.dot);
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
