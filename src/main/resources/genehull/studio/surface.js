// Makes the server's solids ready to shade.

/** @import { Model, Solid } from "./types.js" */
/** @typedef {{paint: string, points: number[][], normals: number[][]}} Triangle */

/** Faces that meet at more than this are shaded apart, so that a chine or a sheer stays sharp. */
const CREASE = Math.cos((32 * Math.PI) / 180);

/** @type {(a: number[], b: number[]) => number} */
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** @param {number[]} vector */
export function unit([x, y, z]) {
  const length = Math.sqrt(x * x + y * y + z * z) || 1;
  return [x / length, y / length, z / length];
}

/**
 * As long as twice the area.
 * @param {number[][]} points
 */
function normalOf([a, b, c]) {
  const u = [b[0] - a[0], b[1] - a[1], b[2] - a[2]];
  const v = [c[0] - a[0], c[1] - a[1], c[2] - a[2]];
  return [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
}

/**
 * @param {Solid} solid
 * @returns {Triangle[]}
 */
function triangles({ part, vertices, corners }) {
  const places = Array.from({ length: vertices.length / 3 }, (_, i) => vertices.slice(3 * i, 3 * i + 3));
  const faces = Array.from({ length: corners.length / 3 }, (_, i) => {
    const own = corners.slice(3 * i, 3 * i + 3);
    const points = own.map((corner) => places[corner]);
    const normal = normalOf(points);
    return { own, points, normal, facing: unit(normal) };
  });
  const around = places.map(() => /** @type {typeof faces} */ ([]));
  faces.forEach((face) => face.own.forEach((corner) => around[corner].push(face)));
  return faces.map(({ own, points, facing }) => ({
    paint: part === "hull" && facing[2] > 0.85 ? "deck" : part,
    points,
    normals: own.map((corner) => {
      const sum = [0, 0, 0];
      for (const other of around[corner]) {
        if (dot(other.facing, facing) > CREASE) for (let i = 0; i < 3; i++) sum[i] += other.normal[i];
      }
      return unit(sum);
    }),
  }));
}

/**
 * The triangles of one hull with its roof and foils.
 * @param {Model} model
 */
export const surfaceOf = (model) => model.solids.flatMap(triangles);
