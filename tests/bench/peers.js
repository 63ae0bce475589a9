// The same work in npm's lindenmayer and drawille.
//
//     node peers.js dragon   prints generation 24 of the dragon curve, at 320x192 dots
//     node peers.js plant    prints the nanoseconds a symbol that rewriting the plant takes
'use strict';
const LSystem = require('lindenmayer');
const Canvas = require('drawille');

const WIDTH = 320;
const HEIGHT = 192;
const ACROSS = [1, 0, -1, 0];
const UP = [0, 1, 0, -1];

/**
 * @param {string} string
 * @param {(x: number, y: number) => void} visit
 */
function walk(string, visit) {
  let x = 0, y = 0, heading = 0;
  for (let i = 0; i < string.length; i++) {
    const symbol = string[i];
    if (symbol === '+') heading = (heading + 3) % 4;
    else if (symbol === '-') heading = (heading + 1) % 4;
    else if (symbol === 'F') visit((x += ACROSS[heading]), (y += UP[heading]));
  }
}

function dragon() {
  const string = new LSystem({ axiom: 'FX', productions: { X: 'X+YF+', Y: '-FX-Y' } }).iterate(24);
  let left = 0, bottom = 0, right = 0, top = 0;
  walk(string, (x, y) => {
    left = Math.min(left, x);
    right = Math.max(right, x);
    bottom = Math.min(bottom, y);
    top = Math.max(top, y);
  });
  const scale = Math.min((WIDTH - 1) / (right - left), (HEIGHT - 1) / (top - bottom));
  const canvas = new Canvas(WIDTH, HEIGHT);
  walk(string, (x, y) => canvas.set(0.5 + (x - left) * scale, 0.5 + (top - y) * scale));
  console.log(canvas.frame());
}

function plant() {
  const successors = [
    { weight: 33, successor: 'F[+F]F[-F]F' },
    { weight: 33, successor: 'F[+F]F' },
    { weight: 34, successor: 'F[-F]F' },
  ];
  const system = new LSystem({ axiom: 'F', productions: { F: { successors } } });
  const start = process.hrtime.bigint();
  const string = system.iterate(11);
  const nanoseconds = Number(process.hrtime.bigint() - start);
  console.log(nanoseconds / string.length, string.length, string.split('F').length - 1);
}

(process.argv[2] === 'dragon' ? dragon : plant)();
