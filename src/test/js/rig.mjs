// The real program and a browser on its page. PageTest sets the environment.

import { execFileSync, spawn } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { createInterface } from "node:readline";

/** @type {typeof import("playwright-core")} */
const { chromium } = createRequire(new URL("../../../tools/page/", import.meta.url))("playwright-core");
const { WORKBOOKS = "", JAVA = "java", CHROMIUM } = process.env;
const GENEHULL = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "genehull.cli.Main"];

/** @param {string} name */
export const workbook = (name) => join(WORKBOOKS, name);

/**
 * @param {string[]} words
 * @returns {{inputs: Record<string, number>, total: {displacement: number}, stability: {maxGz: number, curve: {gz: number}[]}, storedHulls: {name: string}[]}}
 */
export const compute = (...words) =>
  JSON.parse(execFileSync(JAVA, [...GENEHULL, "compute", ...words, "--json"], { encoding: "utf8", stdio: "pipe" }));

/** @param {string} file */
export async function startStudio(file) {
  const server = spawn(JAVA, [...GENEHULL, "studio", file, "--port", "0", "--no-open"]);
  process.on("exit", () => server.kill());
  let said = "";
  server.stderr.on("data", (text) => (said += text));
  for await (const line of createInterface(server.stdout)) {
    return { server, address: line.slice(line.indexOf("http")), said: () => said };
  }
  throw new Error(`The studio did not start: ${said}`);
}

export const startBrowser = () =>
  chromium.launch({
    executablePath: CHROMIUM,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
