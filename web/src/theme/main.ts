// What every page does, served or exported.

import { startDrawer } from "./drawer";
import { startScrollRegions } from "./scroll-regions";
import { startSidebar } from "./sidebar";

startDrawer();
startSidebar();
startScrollRegions();
