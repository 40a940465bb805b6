// Turns the keyboard, the wheel and the on-screen controls into taps ('key'), presses ('down') and releases ('up').

const KEYS = {
  ArrowUp: 'Up', ArrowDown: 'Down', ArrowLeft: 'Left', ArrowRight: 'Right',
  Enter: 'Submit', ' ': 'Submit', Escape: 'Cancel', Backspace: 'Cancel', '[': 'Previous', ']': 'Next',
  1: 'Action1', 2: 'Action2', 3: 'Action3', 4: 'Action4',
};
const DETENT_DEGREES = 24, DETENT_SCROLL = 50;

export function watchInput(send) {
  const knob = document.querySelector('#knob'), panels = document.querySelector('#panels');
  let angle = 0, scrolled = 0, grip = null, turned = false;

  // The key that each keyboard key or pointer holds down.
  const held = new Map();

  function press(key, type = 'key') {
    angle += key === 'Next' ? DETENT_DEGREES : key === 'Previous' ? -DETENT_DEGREES : 0;
    knob.firstElementChild.style.rotate = `${angle}deg`;
    send(type, key);
  }

  // The program makes its own repeats, so the browser's are left out.
  function hold(holder, key) {
    if (held.has(holder)) return;
    held.set(holder, key);
    press(key, 'down');
  }

  function letGo(holder) {
    const key = held.get(holder);
    if (held.delete(holder) && ![...held.values()].includes(key)) send('up', key);
  }

  // The page's own controls keep the keys that they need.
  addEventListener('keydown', event => {
    const key = KEYS[event.key], onControl = event.target.matches('button, input');
    if (!key || event.ctrlKey || event.metaKey || event.altKey || event.target.matches('select') || (onControl && key === 'Submit')) return;
    event.preventDefault();
    hold(event.code, key);
  });
  addEventListener('keyup', event => letGo(event.code));

  // A window that has lost the focus is told of no release.
  addEventListener('blur', () => [...held.keys()].forEach(letGo));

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

  for (const button of document.querySelectorAll('[data-key]')) {
    button.addEventListener('pointerdown', event => {
      if (event.button !== 0) return;
      button.setPointerCapture(event.pointerId);
      hold(event.pointerId, button.dataset.key);
    });
    button.addEventListener('lostpointercapture', event => letGo(event.pointerId));

    // A click with no count comes from the keyboard or a screen reader.
    button.addEventListener('click', event => { if (event.detail === 0) press(button.dataset.key); });
  }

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
