// What every page does, served or exported. Each part copes with a template that lacks its button.

import { root } from "../shared/site";
import { startArrowKeys } from "./arrow-keys";
import { startCodeButtons } from "./code-buttons";
import { startDrawer } from "./drawer";
import { startOutline } from "./outline";
import { startSchemeMenu } from "./scheme-menu";
import { startSchemes } from "./schemes";
import { startScrollRegions } from "./scroll-regions";
import { startSidebar } from "./sidebar";
import { startSource } from "./source";
import { startTabs } from "./tabs";
import { startUnfolding } from "./unfold";
import { startZoom } from "./zoom";

// Scripts written for mdBook find the site's files by this global.
Object.assign(window, { path_to_root: root.href });

startSchemes();
startSchemeMenu();
startDrawer();
startSidebar();
startTabs();
startCodeButtons();
startZoom();
startScrollRegions();
startOutline();
startUnfolding();
startSource();
startArrowKeys();
