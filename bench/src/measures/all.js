import { busy, edit, first } from "./edit.js";
import { exporting } from "./export.js";
import { java } from "./java.js";
import { heap, memory } from "./memory.js";
import { search } from "./search.js";
import { soak } from "./soak.js";
import { sockets } from "./sockets.js";
import { start } from "./start.js";

export const MEASURES = [
  edit,
  start,
  exporting,
  first,
  busy,
  java,
  heap,
  memory,
  soak,
  sockets,
  search,
];
