// When a prompt asks for work but names nothing to work on, points Claude to a skill that looks
// around and then asks. It blocks nothing, calls no model, and adds nothing to any other prompt.
import { readFileSync } from 'node:fs';

const SKILL = 'clarify-prompt';
/** A prompt that starts with one of these is left alone. */
const BYPASS_PREFIXES = ['*', '/', '#', '!'];

const words = (text) => new Set(text.split(/\s+/));
/** Work that has no end unless somebody names one. */
const OPEN_ENDED = words(`improve optimize optimise refactor clean cleanup tidy polish enhance
  modernize modernise simplify rewrite redesign better faster nicer cleaner prettier speed`);
const WORK = words(`fix add change update make implement write create debug handle finish remove
  broken wrong slow fails failing crashes work working bug error help`);
/** Words that point at nothing in particular. One word outside these lists makes a prompt specific. */
const GENERIC =
  words(`a an the some any all my our me i we you please can could would just now and to
  of in on with for up more less is are was be it its it's this that these those them not doesn't
  doesnt isn't don't won't does do need needs want should let's lets there look good new bit little
  code codebase app application project repo site website page ui ux design thing things stuff
  something everything bugs errors issue issues problem problems feature features function file
  test tests docs documentation performance quality security logging handling validation`);
/** In a conversation, these point at what has just been said. */
const POINTING = words("it its it's this that these those them the");

function hasConversation(transcript) {
  try {
    return readFileSync(transcript).includes('"type":"assistant"');
  } catch {
    return false;
  }
}

function isVague(prompt, transcript) {
  if (BYPASS_PREFIXES.some((prefix) => prompt.startsWith(prefix))) return false;
  const said = prompt
    .toLowerCase()
    .replaceAll('’', "'")
    .split(/[.,!?]*(?:\s+|$)/)
    .filter(Boolean);
  const saysAny = (list) => said.some((word) => list.has(word));
  if (!said.every((word) => OPEN_ENDED.has(word) || WORK.has(word) || GENERIC.has(word)))
    return false;
  if (hasConversation(transcript)) return saysAny(OPEN_ENDED) && !saysAny(POINTING);
  return saysAny(OPEN_ENDED) || saysAny(WORK);
}

function readInput() {
  try {
    return JSON.parse(readFileSync(0, 'utf8')) ?? {};
  } catch {
    return {};
  }
}

const { prompt, transcript_path: transcript } = readInput();
if (typeof prompt === 'string' && isVague(prompt.trim(), String(transcript))) {
  console.log(
    'This prompt names no file, symptom or goal. Unless the conversation makes plain what is ' +
      `meant, use the ${SKILL} skill before changing anything.`,
  );
}
