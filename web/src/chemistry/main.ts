// Gives KaTeX the commands \ce and \pu of mhchem.

import "katex/contrib/mhchem";
import { emit } from "../shared/events";
import { macros } from "./macro-collector";

emit("galley:chemistry", { macros });
