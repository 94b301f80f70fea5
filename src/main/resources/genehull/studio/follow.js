import { NO_ANSWER, ask, messageOf } from "./api.js";
import { button, byId, say } from "./dom.js";

/** @import { Workbook } from "./types.js" */

const PAUSE = 500;

/**
 * @typedef {object} Follower
 * @property {(saved: Workbook) => boolean} wouldLose Whether following drops changes made on the page.
 * @property {(saved: Workbook) => Promise<void>} load
 * @property {() => void} resume Called when the server answers again.
 */

/**
 * Loads the workbook, and again after each save.
 * @param {Follower} page
 */
export async function follow(page) {
  let seen = "";
  let wasSilent = false;
  /** @param {Workbook} saved */
  const load = async (saved) => {
    await page.load(saved);
    byId("saved").hidden = true;
  };
  /** @param {boolean} isAsking */
  const offer = (isAsking) => {
    say(
      "saved-text",
      isAsking
        ? "The workbook was saved. Following it drops the changes made here."
        : "The page does not show the workbook's last save.",
    );
    button("keep").hidden = !isAsking;
    button("follow").classList.toggle("primary", isAsking);
    byId("saved").hidden = false;
  };
  button("keep").onclick = () => offer(false);

  for (;;) {
    try {
      /** @type {{revision: string, notice: string}} */
      const { revision, notice } = await ask("status");
      say("file-notice", notice && `The workbook as saved gives no boat, so the page stays as it is. ${notice}`);
      if (wasSilent) page.resume();
      wasSilent = false;
      if (revision !== seen) {
        /** @type {Workbook} */
        const saved = await ask("workbook");
        button("follow").onclick = () => load(saved).catch((error) => say("failure", messageOf(error)));
        if (page.wouldLose(saved)) offer(true);
        else await load(saved);
        seen = saved.revision;
      }
    } catch (error) {
      wasSilent = messageOf(error) === NO_ANSWER;
      say("failure", messageOf(error));
    }
    await new Promise((resolve) => setTimeout(resolve, PAUSE));
  }
}
