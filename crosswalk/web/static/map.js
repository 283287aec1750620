"use strict";
// The map has no tiles to load. Its points are painted on canvases, since a marker for each would be far too slow.

const STRIDE = 4; // numbers for each point: x, y, id and gravity
const REACH = 9; // pixels in which a click finds a point

const color = name => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);

// Leaflet would take a string for markup.
function textNode(text) {
  const node = document.createElement("span");
  node.textContent = text;
  return node;
}

const Dots = L.GridLayer.extend({
  points: new Float64Array(),

  // Degrees become shares of the world's width and height.
  show(buffer) {
    const points = this.points = new Float64Array(buffer);
    for (let at = 0; at < points.length; at += STRIDE) {
      points[at] = points[at] / 360 + 0.5;
      points[at + 1] = 0.5 - Math.asinh(Math.tan(points[at + 1] * Math.PI / 180)) / (2 * Math.PI);
    }
    this.redraw();
  },

  createTile({ x, y, z }) {
    const tile = document.createElement("canvas"), size = this.options.tileSize, world = 256 * 2 ** z;
    tile.width = tile.height = size * devicePixelRatio;
    const pen = tile.getContext("2d"), colors = ["pass", "warning", "error"].map(name => color(`dot-${name}`));
    const least = z > 16 ? 3 : z > 13 ? 2 : 1, taken = new Uint8Array((size + 2 * REACH) ** 2), { points } = this;
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.strokeStyle = "#1b2026";
    for (let at = 0; at < points.length; at += STRIDE) {
      const left = points[at] * world - x * size, top = points[at + 1] * world - y * size, gravity = points[at + 3];
      if (Math.min(left, top) < -REACH || Math.max(left, top) >= size + REACH) continue;
      const pixel = ((top + REACH) >> 1) * (size + 2 * REACH) + ((left + REACH) >> 1);
      if (taken[pixel] > gravity) continue;
      taken[pixel] = gravity + 1;
      pen.fillStyle = colors[gravity];
      pen.beginPath();
      pen.arc(left, top, least + 1.3 * gravity, 0, 2 * Math.PI); // the size tells too, for those who see no red
      pen.fill();
      if (gravity === 2) pen.stroke();
    }
    return tile;
  },

  nearest(map, place) {
    const world = 256 * 2 ** map.getZoom(), { x, y } = map.project(place), { points } = this;
    let best = null, least = REACH;
    for (let at = 0; at < points.length; at += STRIDE) {
      const distance = Math.hypot(points[at] * world - x, points[at + 1] * world - y);
      if (distance <= least) [best, least] = [at, distance];
    }
    if (best === null) return null;
    return { id: points[best + 2], distance: least, place: map.unproject([points[best] * world, points[best + 1] * world]) };
  },
});

class AddressMap {
  constructor({ bounds, outlines }, onFinding) {
    const options = { preferCanvas: true, attributionControl: false, maxZoom: 21, fadeAnimation: false, zoomSnap: 0.25 };
    const map = this.map = L.map("map", options).fitBounds([bounds.slice(0, 2), bounds.slice(2)]);
    const styles = { roads: { color: color("roads"), weight: 2 }, boundary: { color: color("boundary"), weight: 2 } };
    for (const [kind, name, lines] of outlines) {
      const line = L.polyline(L.GeoJSON.coordsToLatLngs(lines, 1), styles[kind]).addTo(map);
      if (name) line.bindTooltip(() => textNode(name), { sticky: true });
    }
    map.createPane("dots").style.cssText = "z-index: 450; pointer-events: none";
    [this.all, this.marks] = [1, 2].map(zIndex => new Dots({ pane: "dots", tileSize: 512, maxZoom: 21, zIndex }).addTo(map));
    this.ring = L.marker([0, 0], { icon: L.divIcon({ className: "ring", iconSize: 22 }), interactive: false, keyboard: false });
    map.on("click", guarded(async ({ latlng }) => {
      const mark = this.marks.nearest(map, latlng), point = this.all.nearest(map, latlng);
      if (mark && (!point || mark.distance < point.distance + 4)) return onFinding(mark.id);
      if (!point) return;
      const address = await (await ask("GET", "map/address", { id: point.id })).text();
      L.popup().setLatLng(point.place).setContent(textNode(address)).openOn(map);
    }));
  }

  point([longitude, latitude], zooms) {
    this.map.closePopup();
    if (latitude === undefined) return this.ring.remove();
    this.ring.setLatLng([latitude, longitude]).addTo(this.map);
    if (zooms) this.map.setView([latitude, longitude], Math.max(this.map.getZoom(), 16), { animate: false });
  }
}
