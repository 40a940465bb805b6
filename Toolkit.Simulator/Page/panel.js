// One panel on the page: its glass, overlays and figures.

const FADE_MS = 500;
const HEAT = [[0, 0, 0], [80, 20, 120], [200, 55, 85], [250, 145, 30], [255, 250, 190]];

export class Panel {
  constructor(info, overlays) {
    this.info = info;
    this.overlays = overlays;
    this.element = document.querySelector('#panel').content.firstElementChild.cloneNode(true);
    this.glass = this.element.querySelector('.glass');
    this.overlay = this.element.querySelector('.overlay');
    this.overlay.width = info.width;
    this.overlay.height = info.height;
    this.pixels = new OffscreenCanvas(info.width, info.height);
    this.count = info.width * info.height;
    this.levels = new Uint8Array(this.count);
    this.contrast = info.contrast;
    this.sentAt = new Float64Array(this.count).fill(-Infinity);
    this.paintedAt = new Float64Array(this.count).fill(-Infinity);
    this.history = [];
    this.element.querySelector('strong').textContent = info.name;
    this.glass.setAttribute('aria-label', `The glass of ${info.name}`);
    this.element.querySelector('.save').addEventListener('click', () => this.save());
  }

  // A zoom of 0 is true size, which trusts the browser's millimetres.
  resize(zoom) {
    const { width, height, pitch } = this.info;
    this.cell = zoom ? Math.max(1, Math.round(zoom * devicePixelRatio)) : 1;
    this.glass.width = width * this.cell;
    this.glass.height = height * this.cell;
    this.glass.style.width = zoom ? `${this.glass.width / devicePixelRatio}px` : `${width * pitch}mm`;
    this.drawGlass();
  }

  showGlass(bytes) {
    const now = performance.now(), plane = index => bytes.subarray(2 + index * this.count, 2 + (index + 1) * this.count);
    const sent = plane(1), painted = plane(2);
    for (let i = 0; i < this.count; i++) {
      if (sent[i]) this.sentAt[i] = now;
      if (painted[i]) this.paintedAt[i] = now;
    }
    [this.contrast, this.levels, this.changedAt] = [bytes[1], plane(0), now];
    this.drawGlass();
  }

  drawGlass() {
    const { width, height, rowColors, contrast } = this.info;
    const image = new ImageData(width, height);
    const tints = rowColors.map(color => [color >> 16, color >> 8 & 255, color & 255]);

    // The panel is linear in light and the page is not.
    const shades = Array.from({ length: 256 }, (_, level) => Math.min(1, level / 255 * this.contrast / contrast) ** (1 / 2.2));
    for (let i = 0; i < this.count; i++) {
      const tint = tints[Math.floor(i / width)];
      for (let c = 0; c < 3; c++) image.data[4 * i + c] = tint[c] * shades[this.levels[i]];
      image.data[4 * i + 3] = 255;
    }
    this.pixels.getContext('2d').putImageData(image, 0, 0);
    const context = this.glass.getContext('2d'), cell = this.cell, gap = Math.max(1, Math.round(cell * 0.13));
    context.imageSmoothingEnabled = false;
    context.drawImage(this.pixels, 0, 0, this.glass.width, this.glass.height);
    if (cell < 3) return;

    // The real gap is about an eighth of the pitch, so a wider one is drawn fainter.
    context.fillStyle = `rgb(0 0 0 / ${Math.min(1, 0.15 * cell / gap)})`;
    for (let x = 1; x <= width; x++) context.fillRect(x * cell - gap, 0, gap, this.glass.height);
    for (let y = 1; y <= height; y++) context.fillRect(0, y * cell - gap, this.glass.width, gap);
  }

  // While paused, the last marks stay.
  drawOverlay(paused) {
    const { painted, sent, wear } = this.overlays, context = this.overlay.getContext('2d');
    if (!(painted || sent || wear || this.outline)) {
      context.clearRect(0, 0, this.info.width, this.info.height);
      return;
    }
    const now = paused ? this.changedAt : performance.now(), image = new ImageData(this.info.width, this.info.height);
    const strength = time => 170 * Math.max(0, 1 - (now - time) / (paused ? 20 : FADE_MS));
    for (let i = 0; i < this.count; i++) {
      const onBus = sent ? strength(this.sentAt[i]) : 0, drawn = painted ? strength(this.paintedAt[i]) : 0;
      if (onBus) image.data.set([53, 224, 138, onBus], 4 * i);
      else if (drawn) image.data.set([255, 95, 162, drawn], 4 * i);
      else if (wear && this.wear) image.data.set([...heat(this.wear[i]), 255], 4 * i);
    }
    context.putImageData(image, 0, 0);
    if (!this.outline?.width) return;
    const { x, y, width, height } = this.outline;
    context.strokeStyle = '#3d9bff';
    context.strokeRect(x + 0.5, y + 0.5, width - 1, height - 1);
  }

  // Rates are over the last two seconds or so, in the program's own time.
  showTotals(totals, seconds) {
    const { controller, width, height, levels } = this.info, write = (name, text) => { this.element.querySelector(name).textContent = text; };
    this.history = [...this.history.slice(-8), { ...totals, seconds }];
    const first = this.history[0], elapsed = seconds - first.seconds, frames = totals.frames - first.frames;
    write('.chip', `${controller} · ${width}×${height} · ${levels === 2 ? '1 bit' : '4 bits'} · ${totals.bus}${totals.status === 'awake' ? '' : ` · ${totals.status}`}`);
    write('.full', `Full frames: ${totals.fullBytes} B each, at most ${(1 / totals.fullSeconds).toFixed(1)} fps`);
    if (elapsed <= 0) return;
    const load = Math.min(100, 100 * (totals.busSeconds - first.busSeconds) / elapsed);
    write('.figures', `${(frames / elapsed).toFixed(1)} fps · ${frames ? Math.round((totals.bytes - first.bytes) / frames) : 0} B a frame · bus ${load.toFixed(1)}%`);
  }

  save() {
    Object.assign(document.createElement('a'), { download: `${this.info.name}.png`, href: this.glass.toDataURL('image/png') }).click();
  }
}

function heat(value) {
  const at = value * (HEAT.length - 1) / 256, low = HEAT[Math.floor(at)], high = HEAT[Math.floor(at) + 1];
  return low.map((channel, i) => channel + (high[i] - channel) * (at % 1));
}
