// The beam being edited, as a beam file would hold it. It keeps every key, whether or not the form knows it.
import { recall, remember } from "./memory.js";

const MOST_UNDONE = 100;

export const isTable = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

// A span's own sizes mean the same beside its length as in a table of their own, and there the form has their fields.
function withPlainSpans(beam) {
  for (const span of [beam.spans].flat()) {
    if (!isTable(span?.section) || Object.keys(span.section).some((key) => key in span)) continue;
    Object.assign(span, span.section);
    delete span.section;
  }
  return beam;
}

// Events: "change" after any change, and before it "reshape" if the form must be built again.
export class Draft extends EventTarget {
  #earlier = [];
  #typingIn = null;

  constructor(example) {
    super();
    const kept = recall("beam");
    this.beam = isTable(kept) ? kept : structuredClone(example);
  }

  get text() {
    return JSON.stringify(this.beam);
  }

  get canUndo() {
    return this.#earlier.length > 0;
  }

  // Keystrokes in one field are undone together.
  type(key, change) {
    if (key !== this.#typingIn) this.#keep();
    this.#typingIn = key;
    change(this.beam);
    this.#changed();
  }

  reshape(change) {
    this.#keep();
    change(this.beam);
    this.#reshaped();
  }

  replace(beam) {
    this.#keep();
    this.beam = withPlainSpans(structuredClone(beam));
    this.#reshaped();
  }

  undo() {
    if (!this.canUndo) return;
    this.beam = JSON.parse(this.#earlier.pop());
    this.#reshaped();
  }

  #keep() {
    this.#earlier = [...this.#earlier.slice(1 - MOST_UNDONE), this.text];
  }

  #reshaped() {
    this.#typingIn = null;
    this.dispatchEvent(new Event("reshape"));
    this.#changed();
  }

  #changed() {
    remember("beam", this.beam);
    this.dispatchEvent(new Event("change"));
  }
}
