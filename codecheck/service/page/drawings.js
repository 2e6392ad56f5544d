// The sheet's figures on the page. Those along the beam can show a place, and the elevation's parts can be chosen.
import { h } from "./dom.js";

const PIXELS_A_UNIT = 1.1;

// How wide to have a figure drawn, in its own units, for its lettering to be readable in this element.
export const widthFor = (pixels) => Math.min(Math.max(Math.round(pixels / PIXELS_A_UNIT / 20) * 20, 320), 760);

// The page's policy allows no inline style, so a drawing that has one stays an image.
function picture(title, svg) {
  const parsed = !/<style|\sstyle=/.test(svg) && new DOMParser().parseFromString(svg, "image/svg+xml");
  if (parsed && !parsed.querySelector("parsererror")) return document.importNode(parsed.documentElement, true);
  return h("img", { alt: title, src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
}

// `axis` gives the beam's length, and its two ends as shares of the figure's width.
export function figure({ title, svg, axis }) {
  const marker = axis && h("i", { class: "marker", hidden: true });
  const made = h("figure", {}, h("div", { class: "picture" }, picture(title, svg), marker), h("figcaption", {}, title));
  made.mark = (at, tone) => {
    if (!marker) return;
    marker.hidden = typeof at !== "number";
    marker.className = `marker ${tone}`;
    marker.style.left = `${100 * (axis.left + ((axis.right - axis.left) * at) / axis.length)}%`;
  };
  return made;
}

export function letChoose(drawn, form) {
  for (const part of drawn.querySelectorAll("[data-key]")) {
    part.ownerSVGElement.setAttribute("role", "group");
    // A line is too thin to hit, so each has a wide, clear copy.
    for (const line of part.querySelectorAll("polyline, polygon")) {
      if (/^spans?\b/.test(part.dataset.key)) break;
      const copy = line.cloneNode();
      copy.setAttribute("class", "reach");
      part.append(copy);
    }
    const name = form.nameOf(part.dataset.key);
    const tip = document.createElementNS(part.namespaceURI, "title");
    tip.textContent = name;
    part.prepend(tip);
    for (const [attribute, value] of Object.entries({ role: "button", tabindex: 0, "aria-label": name })) part.setAttribute(attribute, value);
    part.addEventListener("click", () => form.focus(part.dataset.key));
    part.addEventListener("keydown", (event) => {
      if (event.key !== "Enter" && event.key !== " ") return;
      event.preventDefault();
      form.focus(part.dataset.key);
    });
  }
}
