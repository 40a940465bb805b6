// Keeps the page in step with the program, and finds it again when it restarts.

import { watchInput } from './input.js';
import { Panel } from './panel.js';

const GLASS = 0, RETRY_MS = 500;
const $ = selector => document.querySelector(selector);
const overlays = { painted: false, sent: false, wear: false };
let socket, state, layout, zoomChosen, chosenWidget = -1, widgets = [], panels = new Map();

function send(type, value = true) {
  if (socket.readyState === WebSocket.OPEN) socket.send(JSON.stringify({ type, value }));
}

function connect() {
  socket = new WebSocket(`ws://${location.host}/socket`);
  socket.binaryType = 'arraybuffer';
  socket.onopen = () => {
    layout = undefined;
    showLink(true);
    send('wear', overlays.wear);
  };
  socket.onclose = () => {
    showLink(false);
    setTimeout(connect, RETRY_MS);
  };
  socket.onmessage = ({ data }) => typeof data === 'string' ? receive(JSON.parse(data)) : receivePlanes(new Uint8Array(data));
}

function showLink(online) {
  document.body.classList.toggle('online', online);
  $('#link').textContent = online ? 'Connected' : 'Waiting for the program…';
}

function receive(message) {
  if (message.type === 'state') showState(message);
  else if (message.type === 'tree' && message.id === Number($('#inspect').value)) showTree(message.widgets);
  else if (message.type === 'totals') message.panels.forEach(totals => panels.get(totals.id)?.showTotals(totals, message.seconds));
}

function receivePlanes(bytes) {
  const panel = panels.get(bytes[1]);
  if (bytes[0] === GLASS) panel?.showGlass(bytes.subarray(2));
  else if (panel) panel.wear = bytes.subarray(2);
}

function showState(next) {
  state = next;
  const shape = JSON.stringify([state.panels, state.picker?.options]);
  if (shape !== layout) rebuild();
  layout = shape;
  if (state.picker) $('#picker').value = state.picker.chosen;
  showLine('#problem', state.problem);
  $('#bus').value = state.bus;
  $('#speed').value = state.speed;
  $('#pause').setAttribute('aria-pressed', state.paused);
  $('#cable').setAttribute('aria-pressed', !state.cable);
}

function showLine(selector, text) {
  $(selector).hidden = !text;
  if ($(selector).textContent !== (text ?? '')) $(selector).textContent = text ?? '';
}

function rebuild() {
  const inspected = $('#inspect').selectedIndex;
  panels = new Map(state.panels.map(info => [info.id, new Panel(info, overlays)]));
  $('#panels').replaceChildren(...[...panels.values()].map(panel => panel.element));
  if (!zoomChosen) $('#zoom').value = panels.size === 1 ? 4 : innerWidth >= 1600 ? 3 : 2;
  resize();
  $('#picker-label').hidden = !state.picker;
  $('#picker-label span').textContent = state.picker?.label ?? '';
  $('#picker').replaceChildren(...(state.picker?.options ?? []).map(option => new Option(option.name)));
  $('#inspect').replaceChildren(new Option('Off', -1), ...state.panels.map(info => new Option(info.name, info.id)));
  $('#inspect').selectedIndex = inspected > 0 && inspected <= state.panels.length ? inspected : 0;
  inspect();
}

function resize() {
  panels.forEach(panel => panel.resize(Number($('#zoom').value)));
}

function inspect() {
  chosenWidget = -1;
  showTree([]);
  send('inspect', Number($('#inspect').value));
}

// Rows are reused, so that the keyboard focus survives an update. Widget text only ever goes into textContent.
function showTree(next) {
  const list = $('#tree');
  widgets = next;
  while (list.children.length > widgets.length) list.lastElementChild.remove();
  widgets.forEach((widget, index) => {
    const button = list.children[index]?.firstElementChild ?? addTreeRow(list, index);
    button.textContent = `${widget.focused ? '▸ ' : ''}${widget.title} ${widget.text}`;
    button.title = `${widget.width}×${widget.height} at ${widget.x},${widget.y}`;
    button.style.paddingLeft = `${4 + 9 * widget.depth}px`;
    button.classList.toggle('unseen', !widget.width);
    button.setAttribute('aria-pressed', index === chosenWidget);
  });
  showLine('#origin', widgets[chosenWidget]?.origin);
  panels.forEach((panel, id) => { panel.outline = id === Number($('#inspect').value) ? widgets[chosenWidget] : undefined; });
}

function addTreeRow(list, index) {
  const button = list.appendChild(document.createElement('li')).appendChild(document.createElement('button'));
  button.addEventListener('click', () => {
    chosenWidget = chosenWidget === index ? -1 : index;
    showTree(widgets);
  });
  return button;
}

function drawOverlays() {
  panels.forEach(panel => panel.drawOverlay(state.paused));
  requestAnimationFrame(drawOverlays);
}

$('#picker').addEventListener('change', event => send('pick', event.target.value));
$('#bus').addEventListener('change', event => send('bus', Number(event.target.value)));
$('#speed').addEventListener('change', event => send('speed', Number(event.target.value)));
$('#pause').addEventListener('click', () => send('pause', !state?.paused));
$('#cable').addEventListener('click', () => send('cable', !state?.cable));
$('#step').addEventListener('click', () => send('step'));
$('#zoom').addEventListener('change', () => {
  zoomChosen = true;
  resize();
});
$('#inspect').addEventListener('change', inspect);
for (const name of Object.keys(overlays)) {
  $(`#show-${name}`).addEventListener('change', event => {
    overlays[name] = event.target.checked;
    send('wear', overlays.wear);
  });
}

watchInput(send);
connect();
drawOverlays();
