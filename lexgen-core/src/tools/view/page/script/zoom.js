// Zooming and dragging a picture. At first it is fitted to its frame, which the style sheet does.

import { button } from "./dom.js";

const MAX_ZOOM = 40;
const ZOOM_STEP = 1.5;
/** A pointer that moves fewer pixels than this has clicked, and not dragged. */
const MIN_DRAG = 4;

/** Puts `picture` in `frame`. @param {HTMLElement} frame @param {Element} picture */
export function showPicture(frame, picture) {
  const [, , width, height] = (picture.getAttribute("viewBox") ?? "").split(" ");
  frame.style.setProperty("--width", width);
  frame.style.setProperty("--height", height);
  if (picture !== frame.firstChild) frame.replaceChildren(picture);
}

/** Lets the picture in `frame` be zoomed and dragged, and returns the buttons for that.
 * @param {HTMLElement} frame */
export function zoomButtons(frame) {
  let zoom = 1;
  /** Keeps the point under (`x`, `y`) where it is. @param {number} factor
   * @param {number} [x] @param {number} [y] */
  const zoomBy = (factor, x, y) => {
    const [box, picture] = [frame.getBoundingClientRect(), frame.firstElementChild];
    if (!picture) return;
    x ??= box.left + box.width / 2;
    y ??= box.top + box.height / 2;
    const before = picture.getBoundingClientRect();
    zoom = Math.min(MAX_ZOOM, Math.max(1, zoom * factor));
    frame.style.setProperty("--zoom", String(zoom));
    frame.classList.toggle("zoomed", zoom > 1);
    const after = picture.getBoundingClientRect();
    frame.scrollLeft += after.left + ((x - before.left) * after.width) / before.width - x;
    frame.scrollTop += after.top + ((y - before.top) * after.height) / before.height - y;
  };
  frame.addEventListener("wheel", (event) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    zoomBy(
      ZOOM_STEP ** Math.max(-1, Math.min(1, -event.deltaY / 50)),
      event.clientX,
      event.clientY,
    );
  });
  onPinch(frame, zoomBy);
  scrollByDragging(frame);
  const buttons = [
    button("−", () => zoomBy(1 / ZOOM_STEP)),
    button("+", () => zoomBy(ZOOM_STEP)),
    button("Fit", () => zoomBy(0)),
  ];
  ["Zoom out", "Zoom in", "Fit the picture"].forEach((name, i) => (buttons[i].ariaLabel = name));
  return buttons;
}

/** @param {HTMLElement} frame @param {(factor: number, x: number, y: number) => void} zoomBy */
function onPinch(frame, zoomBy) {
  let spread = 0;
  frame.addEventListener("touchstart", () => (spread = 0), { passive: true });
  frame.addEventListener("touchmove", (event) => {
    if (event.touches.length !== 2) return;
    if (event.cancelable) event.preventDefault();
    const [a, b] = [event.touches[0], event.touches[1]];
    const now = Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
    if (spread) zoomBy(now / spread, (a.clientX + b.clientX) / 2, (a.clientY + b.clientY) / 2);
    spread = now;
  });
}

/** A finger scrolls the frame by itself, so this is for the mouse. @param {HTMLElement} frame */
function scrollByDragging(frame) {
  /** @type {{ x: number, y: number, left: number, top: number } | null} */
  let start = null;
  frame.addEventListener("pointerdown", ({ pointerType, clientX: x, clientY: y, target }) => {
    const isOnPicture = pointerType === "mouse" && target !== frame;
    start = isOnPicture ? { x, y, left: frame.scrollLeft, top: frame.scrollTop } : null;
  });
  frame.addEventListener("pointermove", ({ buttons, clientX, clientY, pointerId }) => {
    if (buttons !== 1) start = null;
    if (!start) return;
    const [dx, dy] = [clientX - start.x, clientY - start.y];
    // Once the frame has the pointer, letting go clicks no state.
    if (Math.hypot(dx, dy) >= MIN_DRAG) frame.setPointerCapture(pointerId);
    frame.scrollTo(start.left - dx, start.top - dy);
  });
}
