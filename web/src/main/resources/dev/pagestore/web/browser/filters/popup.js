/** @import { Attributes, Child } from "../dom.js" */
import { element, newId, setAttributes } from "../dom.js";

const MARGIN = 8;

/** A dialog under its button. It closes on Escape, and when the focus goes elsewhere. */
export class Popup {
  #opener;

  /**
   * @param {HTMLElement} opener
   * @param {Attributes} attributes
   * @param {...Child} children
   */
  constructor(opener, attributes, ...children) {
    this.#opener = opener;
    this.root = element(
      "div",
      { class: "popup", id: newId(), tabindex: -1, hidden: true, ...attributes },
      ...children,
    );
    setAttributes(opener, {
      "aria-haspopup": "dialog",
      "aria-expanded": false,
      "aria-controls": this.root.id,
    });
    // Safari gives a pressed button no focus, so the dialog would close and open again.
    opener.addEventListener("mousedown", (event) => !this.root.hidden && event.preventDefault());
    this.root.addEventListener("keydown", (event) => event.key === "Escape" && this.close());
    this.root.addEventListener("focusout", ({ relatedTarget }) => {
      const stays = relatedTarget instanceof Node && this.root.contains(relatedTarget);
      if (!stays && !this.root.contains(document.activeElement)) {
        this.#show(false);
      }
    });
  }

  toggle() {
    if (this.root.hidden) {
      this.#show(true);
      keepInView(this.root);
      this.root.focus({ preventScroll: true });
    } else {
      this.close();
    }
  }

  close() {
    this.#opener.focus();
    this.#show(false);
  }

  /** @param {boolean} open */
  #show(open) {
    this.root.hidden = !open;
    setAttributes(this.#opener, { "aria-expanded": open });
  }
}

/**
 * Moves what has just opened back from the window's right edge.
 *
 * @param {HTMLElement} popup
 */
export function keepInView(popup) {
  popup.style.left = "";
  const { left, right } = popup.getBoundingClientRect();
  const over = right - (document.documentElement.clientWidth - MARGIN);
  popup.style.left = over > 0 ? `${-Math.min(over, left - MARGIN)}px` : "";
  popup.scrollIntoView({ block: "nearest" });
}
