import { busyEditMeasure, editMeasure, firstEditMeasure } from "./edit.js";
import { exportMeasure } from "./export.js";
import { growthMeasure } from "./growth.js";
import { javaMeasure } from "./java.js";
import { libraryMeasure } from "./library.js";
import { heapMeasure, memoryMeasure } from "./memory.js";
import { searchMeasure } from "./search.js";
import { soakMeasure } from "./soak.js";
import { socketsMeasure } from "./sockets.js";
import { startMeasure } from "./start.js";

export const MEASURES = [
  editMeasure,
  startMeasure,
  exportMeasure,
  firstEditMeasure,
  busyEditMeasure,
  javaMeasure,
  libraryMeasure,
  heapMeasure,
  memoryMeasure,
  soakMeasure,
  socketsMeasure,
  searchMeasure,
  growthMeasure,
];
