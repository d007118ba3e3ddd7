import type { Message } from "./messages";

interface Client {
  /** Asked at each attempt, as it carries the versions that the tab has by then. */
  url(): URL;
  receive(message: Message): void;
  /** `again` is true after a gap, in which messages may have been missed. */
  opened(again: boolean): void;
  lost(): void;
}

const FIRST_DELAY_MS = 100;
const LONGEST_DELAY_MS = 1000;

/** Keeps a socket to the server open for as long as the page is, and returns a way to open it afresh. */
export function connect(client: Client): () => void {
  let socket: WebSocket | undefined;
  let timer: number | undefined;
  let delay = FIRST_DELAY_MS;
  let again = false;

  function open(): void {
    if (socket) return;
    clearTimeout(timer);
    socket = new WebSocket(client.url());
    socket.onopen = () => {
      delay = FIRST_DELAY_MS;
      client.opened(again);
    };
    socket.onmessage = ({ data }) => client.receive(JSON.parse(data));
    socket.onclose = () => {
      close();
      client.lost();
      timer = setTimeout(open, delay);
      delay = Math.min(delay * 2, LONGEST_DELAY_MS);
    };
  }

  function close(): void {
    clearTimeout(timer);
    again = true;
    if (!socket) return;
    socket.onclose = null;
    socket.close();
    socket = undefined;
  }

  function reopen(): void {
    close();
    open();
  }

  document.addEventListener("visibilitychange", () => {
    if (!document.hidden) open();
  });
  // After a change of network, a socket can look open and be dead.
  addEventListener("online", reopen);
  // An open socket would keep the page out of the back-forward cache.
  addEventListener("pagehide", close);
  addEventListener("pageshow", open);
  open();
  return reopen;
}
