// Turns the keyboard, the wheel and the on-screen controls into navigation keys.

const KEYS = {
  ArrowUp: 'Up', ArrowDown: 'Down', ArrowLeft: 'Left', ArrowRight: 'Right',
  Enter: 'Submit', ' ': 'Submit', Escape: 'Cancel', Backspace: 'Cancel', '[': 'Previous', ']': 'Next',
};
const DETENT_DEGREES = 24, DETENT_SCROLL = 50;

export function watchInput(sendKey) {
  const knob = document.querySelector('#knob'), panels = document.querySelector('#panels');
  let angle = 0, scrolled = 0, grip = null, turned = false;

  function press(key) {
    angle += key === 'Next' ? DETENT_DEGREES : key === 'Previous' ? -DETENT_DEGREES : 0;
    knob.firstElementChild.style.rotate = `${angle}deg`;
    sendKey(key);
  }

  // The page's own controls keep the keys that they need.
  addEventListener('keydown', event => {
    const key = KEYS[event.key], onControl = event.target.matches('button, input');
    if (!key || event.ctrlKey || event.metaKey || event.altKey || event.target.matches('select') || (onControl && key === 'Submit')) return;
    event.preventDefault();
    press(key);
  });

  // After a pointer has used a control, the keys go back to the panels.
  let byPointer = false;
  addEventListener('pointerdown', () => { byPointer = true; });
  addEventListener('keydown', () => { byPointer = false; });
  const release = selector => event => { if (byPointer && event.target.closest(selector)) panels.focus({ preventScroll: true }); };
  addEventListener('click', release('button, input'));
  addEventListener('change', release('select'));

  addEventListener('wheel', event => {
    if (!event.target.closest('.bezel, #knob')) return;
    event.preventDefault();
    scrolled += event.deltaMode ? Math.sign(event.deltaY) * DETENT_SCROLL : event.deltaY;
    if (Math.abs(scrolled) < DETENT_SCROLL) return;
    press(scrolled > 0 ? 'Next' : 'Previous');
    scrolled = 0;
  }, { passive: false });

  for (const button of document.querySelectorAll('[data-key]')) button.addEventListener('click', () => press(button.dataset.key));

  function bearing(event) {
    const box = knob.getBoundingClientRect();
    return Math.atan2(event.clientY - box.top - box.height / 2, event.clientX - box.left - box.width / 2) * 180 / Math.PI;
  }
  knob.addEventListener('pointerdown', event => {
    [grip, turned] = [bearing(event), false];
    knob.setPointerCapture(event.pointerId);
  });
  knob.addEventListener('pointermove', event => {
    const moved = grip === null ? 0 : (bearing(event) - grip + 540) % 360 - 180;
    if (Math.abs(moved) < DETENT_DEGREES) return;
    [grip, turned] = [bearing(event), true];
    press(moved > 0 ? 'Next' : 'Previous');
  });
  knob.addEventListener('lostpointercapture', () => { grip = null; });
  knob.addEventListener('click', () => {
    if (!turned) press('Submit');
    turned = false;
  });
}
