// Makes the server's solids ready to shade. Flat arrays keep that quick enough for a drag.

/** @import { Solid } from "./types.js" */
/**
 * @typedef {object} Surface
 * @property {number[]} vertices x, y and z of each
 * @property {number[]} corners three vertices for each triangle
 * @property {Float32Array} normals x, y and z for each corner
 * @property {string[]} paints one for each triangle
 */

/** Faces that meet at more than 32° are shaded apart, so that a chine or a sheer stays sharp. */
const CREASE = Math.cos((32 * Math.PI) / 180);
/** A face of the hull that looks up this much is painted as deck. */
const DECK = 0.85;

/**
 * Of two vectors, each of which may begin further on in a longer list.
 * @param {ArrayLike<number>} a
 * @param {ArrayLike<number>} b
 */
export const dot = (a, b, j = 0, i = 0) => a[i] * b[j] + a[i + 1] * b[j + 1] + a[i + 2] * b[j + 2];

/** @param {Float32Array} vectors */
function normalise(vectors) {
  for (let at = 0; at < vectors.length; at += 3) {
    const length = Math.sqrt(dot(vectors, vectors, at, at)) || 1;
    for (let i = at; i < at + 3; i++) vectors[i] /= length;
  }
  return vectors;
}

/**
 * For each triangle, as long as twice its area.
 * @param {Solid} solid
 */
function faceNormals({ vertices, corners }) {
  /** @type {(face: number, corner: number, axis: number) => number} */
  const side = (face, corner, axis) =>
    vertices[3 * corners[face + corner] + (axis % 3)] - vertices[3 * corners[face] + (axis % 3)];
  const normals = new Float32Array(corners.length);
  for (let face = 0; face < corners.length; face += 3) {
    for (let i = 0; i < 3; i++)
      normals[face + i] = side(face, 1, i + 1) * side(face, 2, i + 2) - side(face, 1, i + 2) * side(face, 2, i + 1);
  }
  return normals;
}

/**
 * @param {Solid} solid
 * @returns {Surface}
 */
export function surfaceOf(solid) {
  const { part, vertices, corners } = solid;
  const weighted = faceNormals(solid);
  const facing = normalise(weighted.slice());
  // The corners at each vertex, as a chain.
  const first = new Int32Array(vertices.length / 3).fill(-1);
  const next = new Int32Array(corners.length);
  corners.forEach((vertex, corner) => {
    next[corner] = first[vertex];
    first[vertex] = corner;
  });
  const normals = new Float32Array(3 * corners.length);
  corners.forEach((vertex, corner) => {
    for (let other = first[vertex]; other >= 0; other = next[other]) {
      const face = other - (other % 3);
      if (dot(facing, facing, face, corner - (corner % 3)) < CREASE) continue;
      for (let i = 0; i < 3; i++) normals[3 * corner + i] += weighted[face + i];
    }
  });
  const paints = Array.from({ length: corners.length / 3 }, (_, face) =>
    part === "hull" && facing[3 * face + 2] > DECK ? "deck" : part,
  );
  return { vertices, corners, normals: normalise(normals), paints };
}
