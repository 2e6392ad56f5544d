// Shows a sheet in a frame that can run no script, and keeps the reader's place when the sheet changes.
import { h } from "./dom.js";

export class SheetFrame {
  #frame = h("iframe", { sandbox: "allow-same-origin", src: "page/frame.html" });
  #loaded = new Promise((resolve) => this.#frame.addEventListener("load", resolve, { once: true }));

  constructor(holder, title = "Calculation sheet") {
    this.#frame.title = title;
    holder.append(this.#frame);
  }

  async show(html) {
    await this.#loaded;
    const root = this.#frame.contentDocument.documentElement;
    const place = root.scrollTop;
    root.innerHTML = html;
    root.scrollTop = place;
  }
}
