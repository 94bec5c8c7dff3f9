// Asks servers about single URLs, without crowding any of them.
import { setTimeout as sleep } from 'node:timers/promises';
import { fetch, type Dispatcher } from 'undici';
import { cached } from '../../workspace/cached.ts';
import { BAD_PROXY, dispatcherFor, redirectOf } from '../../workspace/http.ts';
import { UserError } from '../../workspace/user-error.ts';
import { leadsToLocalHost, LocalAddress, publicLookup } from './addresses.ts';
import { Slots } from './slots.ts';

export interface ClientOptions {
  env: NodeJS.ProcessEnv;
  /** Each `host` or `host:port` that may be asked although it is local. */
  allowedHosts: readonly string[];
  limits?: Partial<typeof LIMITS>;
}

interface Reply {
  status: number;
  location: string | undefined;
  /** How long the server wants to be left alone. */
  pauseMs: number | undefined;
}

interface Host {
  slots: Slots;
  /** No request goes out before this time. */
  quietUntil: number;
}

const LIMITS = { inAll: 16, perHost: 2, requestMs: 10_000, pauseMs: 30_000, runMs: 300_000 };
const USUAL_PAUSE_MS = 2000;
// Some sites answer 404 to a request that does not ask for HTML.
const HEADERS = { 'user-agent': 'claire (link check)', accept: 'text/html, */*' };

export class Client {
  readonly #allowedHosts: readonly string[];
  readonly #limits: typeof LIMITS;
  readonly #deadline: number;
  readonly #slots: Slots;
  readonly #open: Dispatcher;
  readonly #guarded: Dispatcher;
  readonly #hosts = new Map<string, Host>();
  readonly #replies = new Map<string, Promise<Reply>>();

  constructor({ env, allowedHosts, limits }: ClientOptions) {
    const [open, guarded] = [dispatcherFor(env), dispatcherFor(env, publicLookup)];
    if (!open || !guarded) throw new UserError(`${BAD_PROXY}.`);
    this.#open = open;
    this.#guarded = guarded;
    this.#allowedHosts = allowedHosts.map((host) => host.toLowerCase());
    this.#limits = { ...LIMITS, ...limits };
    this.#deadline = Date.now() + this.#limits.runMs;
    this.#slots = new Slots(this.#limits.inAll);
  }

  /** Each URL is asked about once. It rejects when there is no reply. */
  ask(url: URL): Promise<Reply> {
    const host = cached(this.#hosts, url.hostname, () => ({
      slots: new Slots(this.#limits.perHost),
      quietUntil: 0,
    }));
    return cached(this.#replies, url.href, () => host.slots.run(() => this.#converse(url, host)));
  }

  isAllowed({ host, hostname }: URL): boolean {
    return this.#allowedHosts.some((allowed) => allowed === host || allowed === hostname);
  }

  async close(): Promise<void> {
    await Promise.all([this.#open.destroy(), this.#guarded.destroy()]);
  }

  /** Many servers refuse or drop a HEAD for a page that they have, so only a GET condemns one. */
  async #converse(url: URL, host: Host): Promise<Reply> {
    const head = await this.#sendInTurn('HEAD', url, host).catch((error: unknown) => {
      if (error instanceof LocalAddress) throw error;
    });
    return head && head.status < 400 ? head : this.#sendInTurn('GET', url, host);
  }

  async #sendInTurn(method: string, url: URL, host: Host): Promise<Reply> {
    const pause = host.quietUntil - Date.now();
    if (pause > this.#limits.pauseMs || host.quietUntil > this.#deadline)
      throw new Error('the server asked for a long pause');
    if (pause > 0) await sleep(pause);
    const reply = await this.#slots.run(() => this.#send(method, url));
    if (reply.pauseMs) host.quietUntil = Math.max(host.quietUntil, Date.now() + reply.pauseMs);
    return reply;
  }

  async #send(method: string, url: URL): Promise<Reply> {
    if (Date.now() >= this.#deadline) throw new Error('the time for checking links ran out');
    const isAllowed = this.isAllowed(url);
    if (!isAllowed && (await leadsToLocalHost(url))) throw new LocalAddress();
    const response = await fetch(url, {
      method,
      headers: HEADERS,
      redirect: 'manual',
      dispatcher: isAllowed ? this.#open : this.#guarded,
      signal: AbortSignal.timeout(this.#limits.requestMs),
    });
    await response.body?.cancel();
    const { status, headers } = response;
    const pauseMs = pauseAfter(status, headers.get('retry-after'));
    return { status, location: redirectOf(response), pauseMs };
  }
}

/** Retry-After holds seconds or a date. */
function pauseAfter(status: number, retryAfter: string | null): number | undefined {
  if (status !== 429 && status !== 503) return undefined;
  const written = retryAfter ?? '';
  const pause = /^\d+$/.test(written) ? Number(written) * 1000 : Date.parse(written) - Date.now();
  return Number.isNaN(pause) ? USUAL_PAUSE_MS : pause;
}
