// Plays the data that moving_map/page.py wrote into the page. Times are ticks, and y points north.
"use strict";
{
  const SECONDS_TO_PLAY = 30; // the whole stretch, at the usual speed
  const FLASH = 0.025; // the share of the stretch for which a result or a miss stays in view
  const MOST_NUMBERED_RSUS = 50; // more than these in view are drawn as dots
  const MOST_ZOOM = 256;

  const data = JSON.parse(document.getElementById("moving-map-data").textContent);
  const root = document.getElementById("moving-map");
  const find = (selector) => root.querySelector(selector);
  const [stage, canvas, slider, speed] = [".stage", "canvas", "input", "select"].map(find);
  const backdrop = document.createElement("canvas"); // all that does not move
  const { colours, rsus } = data;
  const view = { x: 0, y: 0, zoom: 1, scale: 1, width: 0, height: 0 };
  let now = 0;
  let chosen = null;
  let playing = false;
  let nextFrame = 0;

  // ---- The state of the run at one time ----

  /** Undo the packing of a flat list of rows, in which each row is a step from the one before. */
  function unpack(steps, columns) {
    const values = Float64Array.from(steps);
    for (let n = columns; n < values.length; n++) values[n] += values[n - columns];
    return values;
  }

  const tracks = data.tracks.map(([vehicle, ...steps]) => ({ vehicle, rows: unpack(steps, 3) }));

  /** Where a track is at this time, or null before its start and after its end. */
  function position(rows, time) {
    if (time < rows[0] || time > rows.at(-3)) return null;
    let n = 0;
    while (rows[n] < time) n += 3;
    if (rows[n] === time) return [rows[n + 1], rows[n + 2]];
    const share = (time - rows[n - 3]) / (rows[n] - rows[n - 3]);
    return [1, 2].map((axis) => rows[n - 3 + axis] * (1 - share) + rows[n + axis] * share);
  }

  /** The vehicles' positions, by what they carry. */
  function vehiclesAt(time) {
    const carries = new Map();
    for (const [vehicle, given, helpsUntil, carriedUntil] of data.replicas) {
      if (given <= time && time < carriedUntil && carries.get(vehicle) !== "helps") {
        carries.set(vehicle, time < helpsUntil ? "helps" : "spent");
      }
    }
    const vehicles = { empty: [], spent: [], helps: [] };
    for (const { vehicle, rows } of tracks) {
      const point = position(rows, time);
      if (point) vehicles[carries.get(vehicle) ?? "empty"].push(point);
    }
    return vehicles;
  }

  /** Each RSU's open tasks, and those that came back or were missed since the stretch began. */
  function tasksAt(time) {
    const counts = rsus.map(() => ({ open: 0, back: 0, missed: 0 }));
    for (const [released, rsu, count] of data.released) {
      if (released <= time) counts[rsu].open += count;
    }
    for (const [settled, rsu, via, count] of data.settled) {
      if (settled > time) break;
      counts[rsu].open -= count;
      counts[rsu][via < 0 ? "missed" : "back"] += count;
    }
    return counts;
  }

  // ---- Drawing ----

  const toScreen = (x, y) => [
    view.width / 2 + (x - view.x) * view.scale,
    view.height / 2 - (y - view.y) * view.scale,
  ];

  function penOf(surface) {
    const pen = surface.getContext("2d");
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, view.width, view.height);
    pen.lineJoin = pen.lineCap = "round";
    return pen;
  }

  function pathOf(lines) {
    const path = new Path2D();
    for (const corners of lines.map((steps) => unpack(steps, 2))) {
      for (let n = 0; n < corners.length; n += 2) {
        path[n ? "lineTo" : "moveTo"](...toScreen(corners[n], corners[n + 1]));
      }
    }
    return path;
  }

  function circles(centres, radius) {
    const path = new Path2D();
    for (const [x, y] of centres) {
      path.moveTo(x + radius, y);
      path.arc(x, y, radius, 0, 2 * Math.PI);
    }
    return path;
  }

  function paint(pen, path, fill, stroke, lineWidth = 1, rule = "nonzero") {
    Object.assign(pen, { fillStyle: fill, strokeStyle: stroke, lineWidth });
    if (fill) pen.fill(path, rule);
    if (stroke) pen.stroke(path);
  }

  function drawBackdrop() {
    const pen = penOf(backdrop);
    const roadWidth = Math.max(1, (4 / data.metres) * view.scale);
    paint(pen, pathOf(data.buildings), colours.building);
    paint(pen, pathOf(data.roads), null, colours.road, roadWidth);
    for (const rsu of rsus) {
      paint(pen, pathOf(rsu.coverage), `${colours.open}22`, `${colours.open}66`, 1, "evenodd");
    }
  }

  /** A result flies from the RSU that took it in to the task's own. A miss spreads as a ring. */
  function drawSettledTasks(pen) {
    for (const [settled, rsu, via] of data.settled) {
      const age = (now - settled) / (FLASH * data.ticks);
      if (age < 0 || age >= 1) continue;
      const home = toScreen(rsus[rsu].x, rsus[rsu].y);
      pen.globalAlpha = 1 - age * age;
      if (via < 0 || via === rsu) {
        paint(pen, circles([home], 15 + 12 * age), null, via < 0 ? colours.missed : colours.back, 3);
        continue;
      }
      const start = toScreen(rsus[via].x, rsus[via].y);
      const head = start.map((from, axis) => from + (home[axis] - from) * Math.min(1, 1.5 * age));
      paint(pen, new Path2D(`M${start}L${head}`), null, colours.back, 1.5);
      paint(pen, circles([head], 3.5), colours.back);
    }
    pen.globalAlpha = 1;
  }

  /** A line from each RSU to the vehicle that has its channel. */
  function drawTransfers(pen) {
    for (const [sender, rsu, start, end] of data.transfers) {
      if (now < start || now >= end) continue;
      for (const { vehicle, rows } of tracks) {
        const point = vehicle === sender && position(rows, now);
        if (!point) continue;
        const line = `M${toScreen(rsus[rsu].x, rsus[rsu].y)}L${toScreen(...point)}`;
        paint(pen, new Path2D(line), null, colours.sending, 2.5);
      }
    }
  }

  function clockText() {
    const seconds = Math.min(data.begin + now * data.tick, data.end);
    if (!data.zone) return `${Math.floor(seconds + 1e-6).toLocaleString("en")} s`;
    const local = new Date(1000 * (seconds + data.zone.offset)).toISOString();
    return `${local.slice(0, 19).replace("T", " ")} ${data.zone.name}`;
  }

  function draw() {
    const pen = penOf(canvas);
    const [vehicles, tasks] = [vehiclesAt(now), tasksAt(now)];
    const dot = Math.min(Math.max(view.width / 400, (2 / data.metres) * view.scale, 1.5), 5);
    pen.drawImage(backdrop, 0, 0, view.width, view.height);
    drawTransfers(pen);
    for (const [kind, points] of Object.entries(vehicles)) {
      const centres = points.map(([x, y]) => toScreen(x, y));
      if (kind === "helps") paint(pen, circles(centres, 1.7 * dot + 0.6), "#7a4b00");
      paint(pen, circles(centres, kind === "helps" ? 1.7 * dot : dot), colours[kind]);
      find(`[data-count=${kind}]`).textContent = points.length;
    }
    drawSettledTasks(pen);
    for (const kind of ["open", "back", "missed"]) {
      const total = tasks.reduce((sum, counts) => sum + counts[kind], 0);
      find(`[data-count=${kind}]`).textContent = total;
      if (chosen !== null) find(`dd[data-kind=${kind}]`).textContent = tasks[chosen][kind];
    }
    buttons.forEach((button, rsu) => {
      const text = rsus[rsu].releases ? `${tasks[rsu].open}` : "";
      if (button.textContent !== text) button.textContent = text;
      button.classList.toggle("busy", tasks[rsu].open > 0);
    });
    slider.value = now;
    slider.ariaValueText = find(".clock").textContent = clockText();
  }

  /** Fit all to the stage's size and to the part of the map that is looked at. */
  function layOut() {
    if (!stage.clientWidth) return; // hidden, as in print
    const [left, bottom, right, top] = data.view;
    [view.width, view.height] = [stage.clientWidth, stage.clientHeight];
    view.scale = view.zoom * Math.min(view.width / (right - left), view.height / (top - bottom));
    for (const surface of [canvas, backdrop]) {
      surface.width = view.width * devicePixelRatio;
      surface.height = view.height * devicePixelRatio;
    }
    buttons.forEach((button, rsu) => {
      [button.style.left, button.style.top] = toScreen(rsus[rsu].x, rsus[rsu].y).map((p) => `${p}px`);
    });
    find(".rsus").classList.toggle("crowded", rsus.filter(isInView).length > MOST_NUMBERED_RSUS);
    stage.classList.toggle("zoomed", view.zoom > 1);
    const metresPerPixel = data.metres / view.scale;
    const power = 10 ** Math.floor(Math.log10(100 * metresPerPixel));
    const metres = power * [5, 2, 1].find((digit) => digit * power <= 100 * metresPerPixel);
    find(".scale").textContent = metres < 1000 ? `${metres} m` : `${metres / 1000} km`;
    find(".scale").style.width = `${metres / metresPerPixel}px`;
    drawBackdrop();
    draw();
  }

  function isInView(rsu) {
    const [x, y] = toScreen(rsu.x, rsu.y);
    return x > 0 && x < view.width && y > 0 && y < view.height;
  }

  // ---- Controls ----

  function element(tag, text, parent) {
    return parent.appendChild(Object.assign(document.createElement(tag), { textContent: text }));
  }

  function play(wanted) {
    playing = wanted;
    find(".play").textContent = playing ? "Pause" : "Play";
    cancelAnimationFrame(nextFrame);
    let before = null;
    const frame = (milliseconds) => {
      const seconds = Math.min((milliseconds - (before ?? milliseconds)) / 1000, 0.25);
      before = milliseconds;
      if (stage.getBoundingClientRect().bottom > 0) {
        now = (now + (seconds * speed.value) / data.tick) % data.ticks;
        draw();
      }
      nextFrame = requestAnimationFrame(frame);
    };
    if (playing) nextFrame = requestAnimationFrame(frame);
  }

  function choose(rsu) {
    chosen = rsu;
    buttons.forEach((button, place) => (button.ariaPressed = place === chosen));
    find(".figures").hidden = chosen === null;
    if (chosen === null) return;
    find("h3").textContent = rsus[chosen].name;
    find("dl").replaceChildren();
    const live = [["Open now", "", "open"], ["Back so far", "", "back"], ["Missed so far", "", "missed"]];
    for (const [label, value, kind] of [...live, ...rsus[chosen].figures]) {
      const pair = element("div", "", find("dl"));
      element("dt", label, pair);
      element("dd", value, pair).dataset.kind = kind ?? "";
    }
    draw();
  }

  function lookAt({ x, y }, zoom = view.zoom) {
    Object.assign(view, { x, y, zoom: Math.min(Math.max(zoom, 1 / 16), MOST_ZOOM) });
    layOut();
  }

  const pan = (right, down) => lookAt({ x: view.x + right / view.scale, y: view.y - down / view.scale });
  const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

  const buttons = rsus.map((rsu, number) => {
    const button = element("button", "", find(".rsus"));
    Object.assign(button, { type: "button", title: rsu.name, ariaLabel: rsu.name, ariaPressed: false });
    button.tabIndex = number < MOST_NUMBERED_RSUS ? 0 : -1; // the arrow keys reach the rest
    button.onclick = () => choose(chosen === number ? null : number);
    button.onfocus = () => isInView(rsu) || lookAt(rsu);
    button.onkeydown = (event) => {
      if (event.key === "Escape") choose(null);
      if (!(event.key in ARROWS)) return;
      event.preventDefault();
      const [right, down] = ARROWS[event.key];
      buttons.at((number + right + down) % buttons.length).focus();
    };
    return button;
  });

  canvas.onpointerdown = (event) => {
    let last = event;
    canvas.setPointerCapture(event.pointerId);
    canvas.onpointermove = (moved) => {
      pan(last.clientX - moved.clientX, last.clientY - moved.clientY);
      last = moved;
    };
  };
  canvas.onlostpointercapture = () => (canvas.onpointermove = null);
  canvas.onkeydown = (event) => {
    if (!(event.key in ARROWS)) return;
    event.preventDefault();
    pan(...ARROWS[event.key].map((direction) => 60 * direction));
  };
  for (const button of root.querySelectorAll("[data-zoom]")) {
    button.onclick = () => lookAt(rsus[chosen] ?? view, view.zoom * button.dataset.zoom);
  }
  find(".play").onclick = () => play(!playing);
  slider.max = data.ticks;
  slider.oninput = () => {
    now = slider.valueAsNumber;
    play(false);
    draw();
  };
  for (const factor of [0.25, 1, 4]) {
    const value = Number(((factor * data.ticks * data.tick) / SECONDS_TO_PLAY).toPrecision(2));
    speed.add(new Option(`${value}×`, value, false, factor === 1));
  }

  for (const [name, colour] of Object.entries(colours)) root.style.setProperty(`--${name}`, colour);
  root.hidden = false;
  lookAt({ x: (data.view[0] + data.view[2]) / 2, y: (data.view[1] + data.view[3]) / 2 });
  new ResizeObserver(layOut).observe(stage);
  play(!matchMedia("(prefers-reduced-motion: reduce)").matches);
}
