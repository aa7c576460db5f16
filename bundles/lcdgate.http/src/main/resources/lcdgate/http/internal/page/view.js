// What is left of a frame at 60 Hz goes to scrolling and typing.
const BUDGET_MS = 8;

const views = new WeakMap();
const due = new Set();
let scheduled = false;

const observer = new IntersectionObserver(
  entries => entries.forEach(({target, isIntersecting}) => views.get(target)?.(isIntersecting)),
  {rootMargin: '25%'});

/** Puts off the drawing of one node until it is in view, and then does only the newest. */
export class View {
  #node;
  #visible = false;
  #jobs = new Map();

  constructor(node) {
    this.#node = node;
    views.set(node, visible => {
      this.#visible = visible;
      this.#enqueue();
    });
    observer.observe(node);
  }

  /** A job replaces the one of the same name that has not run yet. */
  draw(name, job) {
    this.#jobs.set(name, job);
    this.#enqueue();
  }

  close() {
    observer.unobserve(this.#node);
    this.#jobs.clear();
  }

  run() {
    if (this.#visible) {
      const jobs = [...this.#jobs.values()];
      this.#jobs.clear();
      jobs.forEach(job => job());
    }
  }

  #enqueue() {
    if (this.#visible && this.#jobs.size) {
      due.add(this);
      schedule();
    }
  }
}

function schedule() {
  if (!scheduled && due.size) {
    scheduled = true;
    requestAnimationFrame(runSome);
  }
}

function runSome() {
  const end = performance.now() + BUDGET_MS;
  scheduled = false;
  for (const view of due) {
    due.delete(view);
    view.run();
    if (performance.now() > end) {
      break;
    }
  }
  schedule();
}
